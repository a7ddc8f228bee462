// Joins the screens to the app: the one place that knows them all.
#pragma once

#include "ui/app/screen_table.h"

extern const ScreenTable screens_table;
