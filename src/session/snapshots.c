#include "session/snapshots.h"

#include <string.h>

enum {
    GRACE = 5 * TICKS_PER_SECOND,
    // Going back plays the ticks since again, within one frame, so a crowd shortens the grace. This
    // is the most ticks times enemies and towers.
    MOST_WORK = 100000,
    // Enemies and towers, in all but the latest snapshot.
    MOST_KEPT = 100000,
};

void snapshots_free(Snapshots *snapshots)
{
    for (int32_t i = 0; i < snapshots->count; i++) {
        state_free(&snapshots->items[i].state);
    }
    free(snapshots->items);
    *snapshots = (Snapshots){0};
}

static Snapshot *latest(const Snapshots *snapshots)
{
    return &snapshots->items[snapshots->count - 1];
}

static void drop_latest(Snapshots *snapshots)
{
    state_free(&latest(snapshots)->state);
    snapshots->count--;
}

static int32_t weight_of(const State *state)
{
    return 1 + state->enemies.count + state->towers.count;
}

static bool is_in_grace(const Snapshot *snapshot, const State *now)
{
    return now->tick - snapshot->state.tick <= min32(GRACE, MOST_WORK / weight_of(now));
}

static void drop_old(Snapshots *snapshots, const State *now)
{
    int32_t kept = 0;
    for (int32_t weight = 0; kept < snapshots->count; kept++) {
        const Snapshot *snapshot = latest(snapshots) - kept;
        weight += weight_of(&snapshot->state);
        if (weight > MOST_KEPT || !is_in_grace(snapshot, now)) {
            break;
        }
    }
    int32_t dropped = snapshots->count - kept;
    for (int32_t i = 0; i < dropped; i++) {
        state_free(&snapshots->items[i].state);
    }
    if (dropped > 0) {
        memmove(snapshots->items, snapshots->items + dropped, (size_t)kept * sizeof(Snapshot));
    }
    snapshots->count = kept;
}

void snapshots_prepare(Snapshots *snapshots, const Session *session, int32_t gesture)
{
    const State *now = &session->game->state;
    if (snapshots->count == 0 || latest(snapshots)->gesture != gesture) {
        drop_old(snapshots, now);
        LIST_PUSH(snapshots, (Snapshot){state_copy(now), gesture, session->script.count, 0});
    }
}

void snapshots_note_answer(Snapshots *snapshots, Refusal refusal)
{
    latest(snapshots)->count += refusal == REFUSAL_NONE;
    if (latest(snapshots)->count == 0) {
        drop_latest(snapshots);
    }
}

static bool is_kept(const TimedCommand *timed)
{
    return timed->command.type == COMMAND_MOVE;
}

bool snapshots_are_recent(const Snapshots *snapshots, const Session *session)
{
    const State *now = &session->game->state;
    if (snapshots->count == 0 || now->result != RESULT_RUNNING) {
        return false;
    }
    // A wave's mark holds the state as it was, with the commands.
    const Snapshot *snapshot = latest(snapshots);
    if (snapshot->state.wave != now->wave || !is_in_grace(snapshot, now)) {
        return false;
    }
    int32_t struck = 0;
    for (int32_t i = snapshot->first; i < session->script.count; i++) {
        struck += !is_kept(&session->script.items[i]);
    }
    return struck == snapshot->count;
}

static void play_until(Game *game, Ticks tick)
{
    while (game->state.tick < tick && game->state.result == RESULT_RUNNING) {
        game_step(game);
    }
}

// The present as it would be without the snapshot's commands. NULL if an order given since would
// have been refused.
static Game *play_without(const Snapshot *snapshot, const Session *session)
{
    Game *game = game_resume(session->level, &snapshot->state);
    for (int32_t i = snapshot->first; i < session->script.count; i++) {
        const TimedCommand *timed = &session->script.items[i];
        play_until(game, timed->tick);
        if (is_kept(timed) && game_apply(game, &timed->command) != REFUSAL_NONE) {
            game_free(game);
            return NULL;
        }
    }
    play_until(game, session->game->state.tick);
    return game;
}

// Of everything but what building and selling change by themselves.
static uint64_t hash_fight(const State *whole)
{
    State state = state_copy(whole);
    state.gold = 0;
    state.openings = 0;
    state.towers.count = 0;
    state.rubble.count = 0;
    for (Enemy *enemy = state.enemies.items; enemy < state.enemies.items + state.enemies.count;
         enemy++) {
        enemy->beyond = 0;
        enemy->whole_way = 0;
        enemy->openings_seen = 0;
    }
    uint64_t hash = state_hash(&state);
    state_free(&state);
    return hash;
}

static void strike_commands(Script *script, int32_t first)
{
    int32_t kept = first;
    for (int32_t i = first; i < script->count; i++) {
        if (is_kept(&script->items[i])) {
            script->items[kept++] = script->items[i];
        }
    }
    script->count = kept;
}

bool snapshots_go_back(Snapshots *snapshots, Session *session)
{
    const Snapshot *snapshot = latest(snapshots);
    const State *now = &session->game->state;
    Game *without = play_without(snapshot, session);
    // A spire changes flyers' plans at once, but until a tick is played nothing has come of it.
    bool is_same_tick = snapshot->state.tick == now->tick;
    if (!without || (!is_same_tick && hash_fight(&without->state) != hash_fight(now))) {
        game_free(without);
        return false;
    }
    game_become(session->game, without);
    strike_commands(&session->script, snapshot->first);
    drop_latest(snapshots);
    return true;
}
