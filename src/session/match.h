// A session and whoever is watching it. A game keeps the events of its last action only, so the
// watcher is told after each command.
#pragma once

#include "session/session.h"

// What came of giving a command to a copy of the game as it stands.
typedef struct {
    Game *game; // NULL once the match has taken it
    Command command;
    Refusal refusal;
} Rehearsal;

typedef struct {
    Session *session;
    void (*commanded)(void *watcher, const Command *command, Refusal refusal);
    void *watcher;
    Rehearsal *rehearsal; // may be NULL; if it is of the command given, it spares the searches
} Match;

// Only a purchase can be.
bool match_is_rehearsed(const Rehearsal *rehearsal, const Command *command);
Refusal match_apply(const Match *match, const Command *command);
