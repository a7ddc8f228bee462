// Tells what kind of file a path holds, and checks it with the reader that the game would use.
#pragma once

#include "base/report.h"

// If there is no error, `summary` says what the file is: "a script of 12 commands".
void checker_check(const char *path, Text *summary, Report *report);
