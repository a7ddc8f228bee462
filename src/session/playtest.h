// A game that starts part of the way through its level, for trying out a late wave.
#pragma once

#include "session/session.h"

// Drops the waves before that one, from 1, from a session that has not begun, and adds the gold
// they would have paid. Returns how many were dropped. The session no longer matches its sources,
// so it cannot be saved.
int32_t playtest_skip_to(Session *session, int32_t wave);
