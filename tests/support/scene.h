// Small games for tests, made from text. They use the tables in tests/sim, whose numbers stay put
// however the real ones are tuned.
#pragma once

#include "base/random.h"
#include "session/session.h"
#include "sim/query.h"

// `waves` are rows of "wave,enemy,count,interval,delay", without the header.
Sources scene_sources(const char *map, const char *waves);
Session *scene_create(const char *map, const char *waves);

// A command as a script writes it, without the tick. scene_do fails the test on a refusal.
Refusal scene_try(Session *scene, const char *command);
void scene_do(Session *scene, const char *command);
void scene_run(Session *scene, Ticks ticks);
// Plays to the end, and fails the test if that takes over ten minutes of game time.
void scene_finish(Session *scene);
// Plays, and counts the events of one type.
int32_t scene_count(Session *scene, EventType type, Ticks ticks);

// Fails the test if it is not on the field.
const Enemy *scene_enemy(const Session *scene, int32_t id);

// A copy made by saving and loading. Fails the test unless the copy saves to the same text.
Session *scene_through_a_save(const Session *session);

// Any sort of command, often one that the game will allow.
Command scene_random_command(const Game *game, Random *random);
