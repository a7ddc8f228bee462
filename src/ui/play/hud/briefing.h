// The card that opens a level the first time: its story, its question, and what is new in it. It
// holds nothing up, since whatever the player does next closes it.
#pragma once

#include "ui/play/flow/play_state.h"

// Call before the controls, from which it keeps the keys that only close it.
void briefing_answer(Play *play);
void briefing_frame(Play *play, Rect field);
