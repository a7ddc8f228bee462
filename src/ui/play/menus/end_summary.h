// The face of the end screen: a victory with its stars and what the next needs, or a defeat with
// what caused it.
#pragma once

#include "ui/play/flow/play_state.h"

// How the score stands beside the player's record; may be "".
const char *end_summary_standing(const Play *play);
// `seconds` is how long it has been shown.
void end_summary_draw(const Play *play, Rect area, float seconds);
// With the banner and the story beside the sheet, for want of height.
void end_summary_draw_compact(const Play *play, Rect area, float seconds);
