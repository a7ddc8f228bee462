// What a balanced campaign must satisfy; docs/balance.md gives the reasons.
#pragma once

#include "balance/measure.h"

// Prints a verdict on each criterion, with the levels that it counted. True if all hold.
bool criteria_judge(const MeasuresList *levels, const UsageTotals *usage);
