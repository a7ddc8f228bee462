// A session and whoever is watching it. A game keeps the events of its last action only, so the
// watcher is told after each command.
#pragma once

#include "session/session.h"

typedef struct {
    Session *session;
    void (*commanded)(void *watcher, const Command *command, Refusal refusal);
    void *watcher;
} Match;

static inline Refusal match_apply(const Match *match, const Command *command)
{
    Refusal refusal = session_apply(match->session, command);
    match->commanded(match->watcher, command, refusal);
    return refusal;
}
