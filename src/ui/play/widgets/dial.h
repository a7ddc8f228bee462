// A countdown on a medallion: a bright arc round its rim, and the seconds left at its foot.
#pragma once

#include "ui/widgets/ui.h"

// The arc runs clockwise from the top, for `share` of the way round.
void dial_draw(Ui *ui, Rect medallion, float share, Ticks left);
