// How a game goes on in the window: ticks, what follows from their events, and the ways in which
// one game gives way to another.
#pragma once

#include "ui/play/flow/play_state.h"

// Starts showing a session, which the screen then owns unless its replay does.
void flow_begin(Play *play, Session *session);
// Saves, and frees all that belongs to the session.
void flow_end(Play *play);
// Plays the ticks that are due.
void flow_update(Play *play, float seconds);
// Whether the game has ended, and long enough ago for the end screen.
bool flow_is_finished(const Play *play);
// Whether a seek or a reload is under way. The clock waits for it.
bool flow_is_busy(const Play *play);
// The work that must go on under a menu too: that, writing saves and watching files. True if the
// game was replaced.
bool flow_tend_files(Play *play, float seconds);

void flow_call_wave(Play *play);
// Until the next wave is called for the player, or -1 if it will not be.
Ticks flow_auto_call_left(const Play *play);
void flow_restart(Play *play);
// To just before that wave, from 1, in the frames that follow. A game forgets what came after, and
// a replay does not.
void flow_rewind(Play *play, int32_t wave);
