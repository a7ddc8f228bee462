// Tells in the window what `check` would warn of.
#pragma once

#include "ui/widgets/ui.h"

// A toast of the first warning that is not in `told`, so that an old one never hides a new one.
// The two reports then change places.
void warnings_tell(Ui *ui, Report *report, Report *told);
