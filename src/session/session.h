// A game with its history: the texts it came from, every command, and a mark at each wave. That is
// enough to save it, rewind it, replay it, or play it again on edited files.
#pragma once

#include "level/sources.h"
#include "sim/game.h"

// The moment just before a wave came.
typedef struct {
    int32_t wave;
    Ticks tick;
    int32_t commands; // how many had been given
    uint64_t hash;
    int32_t lives;
    int32_t gold;
    State *state; // kept so that rewinding is quick; long games keep only some
} Mark;

typedef LIST(Mark) MarkList;

// A command that an edit of the files has made impossible. It is tried again at each reload.
typedef struct {
    TimedCommand timed;
    int32_t before; // the index of the command in the script that it came before
} Misfit;

typedef struct {
    char id[NAME_SIZE]; // the key for progress, chosen by whoever starts the game
    Sources sources;
    Level *level;
    Game *game;    // replaced by a rewind
    Script script; // the commands that were accepted
    MarkList marks;
    LIST(Misfit) misfits;
    Ticks reached; // how far the game had got, if an edit has made it end sooner
    bool rewound;
    bool unranked; // edited, or taken over from a replay: it earns no stars
} Session;

// Copies the sources. NULL if they have errors.
Session *session_create(const Sources *sources, GameOptions options, const char *id,
                        Report *report);
void session_free(Session *session);

// A copy for another thread, which is quick to make because it has no level and no board: its
// history and its game's state can be read, and it can be saved.
Session *session_copy_record(const Session *session);
// Gives such a copy those two, so that it can be played.
void session_complete(Session *copy);

// As game_apply and game_step, and recorded.
Refusal session_apply(Session *session, const Command *command);
void session_step(Session *session);

// Goes back to just before that wave, from 1 to marks.count, and forgets what came after.
void session_rewind(Session *session, int32_t wave);

// The same in steps, since a late wave may be far from the last state that was kept. The session
// stays as it is until the finish. All zeros is none.
typedef struct {
    Game *game;
    int32_t wave;
    int32_t next; // the index of the next command
} Rewind;

Rewind session_rewind_begin(const Session *session, int32_t wave);
// Gives one command or plays one tick. False, doing nothing, once it is there.
bool session_rewind_advance(const Session *session, Rewind *rewind);
// Does what is left, and empties the Rewind.
void session_rewind_finish(Session *session, Rewind *rewind);
