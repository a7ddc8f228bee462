// The menu that opens over a game or a replay.
#pragma once

#include "ui/play/flow/play_state.h"

void pause_menu_open(Play *play);
