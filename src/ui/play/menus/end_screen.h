// What opens over a game that is won or lost: the score, the charts and what to do next.
#pragma once

#include "ui/play/flow/play_state.h"

void end_screen_open(Play *play);
