// Live reload: when a level's files are saved, the player's commands so far are played again on
// them.
#pragma once

#include "ui/play/flow/play_state.h"

// Watches the files as they are now, whatever the session holds, so a game that was continued from
// a save stays as it is until they are next edited.
void live_reload_start(Play *play);
void live_reload_stop(Play *play);
// Call with the time that has passed. True if the session was replaced.
bool live_reload_poll(Play *play, float seconds);
