// Live reload: when a level's files are saved, the player's commands so far are played again on
// them, and what `check` would warn of is told.
#pragma once

#include "ui/play/flow/play_state.h"

// Watches the files as they are now, whatever the session holds, so a game that was continued from
// a save stays as it is until they are next edited.
void live_reload_start(Play *play);
void live_reload_stop(Play *play);
// Call with the time that has passed. It may begin a reload, which the caller moves on.
void live_reload_poll(Play *play, float seconds);
// Says how a reload has ended, and empties its report.
void live_reload_tell(Play *play, Report *report);
// A new game on the files as they now are. NULL if there are none, or they have errors.
Session *live_reload_restart(Play *play);
