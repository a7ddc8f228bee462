// Shares the levels out among the cores. Games have nothing in common, so no result depends on it.
#pragma once

#include "balance/measure.h"

typedef void LevelJob(Measures *level, const void *context);

// Returns once the job has been done for every level. The last are begun first, as they take
// longest.
void parallel_for_levels(MeasuresList *levels, LevelJob *job, const void *context);
