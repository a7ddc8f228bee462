// The buttons that drive the search lens.
#pragma once

#include "ui/lens/lens.h"
#include "ui/widgets/ui.h"

// It takes what it needs from the bottom of `rest`.
void lens_buttons_frame(Ui *ui, Rect *rest, Lens *lens, const Map *map);
