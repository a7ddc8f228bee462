#include "ui/play/model/subject.h"

#include "sim/query.h"

static const Enemy *enemy_on(const Game *game, Cell cell)
{
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        if (cell_equal(point_cell(game->state.enemies.items[i].motion.at), cell)) {
            return &game->state.enemies.items[i];
        }
    }
    return NULL;
}

// With an empty hand: what is under the cursor, or else the wave to prepare for.
static Subject choose_pointed(const Hand *hand, bool paused)
{
    const Game *game = hand_game(hand);
    // On a running field the card would flicker with every enemy that passed.
    const Enemy *enemy = hand->on_board && paused ? enemy_on(game, hand->cursor) : NULL;
    const TerrainKind *ground = map_terrain(query_map(game), hand->cursor);
    if (enemy) {
        return (Subject){SUBJECT_ENEMY, .index = enemy->id};
    }
    if (hand->on_board && query_tower(game, hand->cursor)) {
        return (Subject){SUBJECT_TOWER, .cell = hand->cursor};
    }
    if (hand->on_board && (ground->clear_cost > 0 || ground->boost_range > 0)) {
        return (Subject){SUBJECT_GROUND, .cell = hand->cursor};
    }
    bool is_lull = game->state.enemies.count == 0 && game->state.spawners.count == 0;
    return (Subject){is_lull || paused ? SUBJECT_WAVE : SUBJECT_NONE,
                     .index = game->state.wave + 1};
}

static Subject choose_held(const Hand *hand, bool paused)
{
    if (hand_selection(hand)) {
        return (Subject){SUBJECT_TOWER, .cell = hand->selected};
    }
    if (hand_has_trees(hand)) {
        return (Subject){SUBJECT_GROUND, .cell = hand->selected};
    }
    switch (hand->grip) {
    case GRIP_BUILD:
        return (Subject){SUBJECT_OFFER, .index = hand->kind};
    case GRIP_POWER:
        return (Subject){SUBJECT_POWER, .index = hand->power};
    case GRIP_WARDEN:
        return (Subject){.type = SUBJECT_WARDEN};
    default:
        return choose_pointed(hand, paused);
    }
}

Subject subject_choose(const Hand *hand, Peek peek, bool paused)
{
    static const SubjectType of_peek[] = {
        [PEEK_TOWER] = SUBJECT_OFFER,         [PEEK_UPGRADE] = SUBJECT_UPGRADE,
        [PEEK_POWER] = SUBJECT_POWER,         [PEEK_WAVE] = SUBJECT_WAVE,
        [PEEK_BOSS] = SUBJECT_ENEMY,          [PEEK_WARDEN] = SUBJECT_WARDEN,
        [PEEK_MODIFIERS] = SUBJECT_MODIFIERS,
    };
    Subject subject = {of_peek[peek.type], peek.index, hand->selected};
    if (subject.type == SUBJECT_NONE) {
        subject = choose_held(hand, paused);
    }
    return subject_exists(subject, hand_game(hand)) ? subject : (Subject){0};
}

bool subject_exists(Subject subject, const Game *game)
{
    const Level *level = game->level;
    switch (subject.type) {
    case SUBJECT_OFFER:
        return subject.index < level->catalog.towers.count;
    case SUBJECT_TOWER:
    case SUBJECT_UPGRADE:
        return query_tower(game, subject.cell) && subject.index < level->catalog.towers.count;
    case SUBJECT_GROUND:
        return map_contains(&level->map, subject.cell);
    case SUBJECT_POWER:
        return subject.index < level->catalog.powers.count;
    case SUBJECT_ENEMY:
        return state_find_enemy(&game->state, subject.index) != NULL;
    case SUBJECT_WAVE:
        return subject.index <= level->waves.count;
    case SUBJECT_WARDEN:
        return level->map.has_warden;
    default:
        return subject.type == SUBJECT_MODIFIERS;
    }
}
