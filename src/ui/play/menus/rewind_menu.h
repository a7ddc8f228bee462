// The waves so far, to go back to one.
#pragma once

#include "ui/play/flow/play_state.h"

// At least one wave must have come.
void rewind_menu_open(Play *play);
