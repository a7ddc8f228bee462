#include "ui/board/fight/draw_enemies.h"

#include <string.h>

#include "sim/query.h"
#include "ui/board/fight/creature.h"
#include "ui/board/fight/health_bar.h"

#define CLIMB_HEIGHT 0.45f // cells
#define TURN_HASTE 14.0f
#define FLASH_SECONDS 0.07
#define FLASH_GAP 0.3    // so that an enemy under steady fire is not always white
#define ELBOW_ROOM 0.42f // cells
#define BADGE_SIZE 0.27f
#define BADGES_FROM 14.0f // logical units to a cell

enum {
    STEPS_PER_CELL = 8,
    FLAP_TICKS = TICKS_PER_SECOND / 8,
    EMERGING_TICKS = 5,
    MAX_ANNOTATED = 120,
    THRONG = 500, // enemies, from which those that would barely show are left out
};

void draw_enemies_free(EnemyLayer *layer)
{
    free(layer->shown.items);
    memset(layer, 0, sizeof *layer);
}

void draw_enemies_observe(EnemyLayer *layer, const Event *event, double now)
{
    if (event->type == EVENT_HIT) {
        Bearing *bearing = &layer->bearings[event->enemy % REMEMBERED_ENEMIES];
        if (bearing->id == event->enemy && now - bearing->hit_at > FLASH_GAP) {
            bearing->hit_at = now;
        }
    }
}

// Each keeps a little to one side of the route, the small ones most, so a swarm is not one sprite.
static Vec scatter(const Enemy *enemy, const EnemyKind *kind)
{
    uint32_t bits = (uint32_t)enemy->id * 0x9e3779b9u;
    float room = kind->flies ? 0.55f : float_clamp(0.8f - (float)kind->size / MILLI, 0.15f, 0.4f);
    Vec chance = {(float)(bits >> 24) / 255 - 0.5f, (float)(bits >> 13 & 255) / 255 - 0.5f};
    return vec_scale(chance, room);
}

static int32_t step_of(const BoardFrame *frame, const Enemy *enemy, const EnemyKind *kind)
{
    Ticks tick = frame->game->state.tick;
    if (frame->calm || enemy->stun_until > tick) {
        return 0;
    }
    if (enemy->flies || kind->stands) {
        return (tick / FLAP_TICKS + enemy->id % CREATURE_STEPS) % CREATURE_STEPS;
    }
    // By the ground covered, so that legs slow down with their owner.
    const Motion *motion = &enemy->motion;
    int32_t covered = max32(abs(motion->at.x - motion->from.x), abs(motion->at.y - motion->from.y));
    return (covered * STEPS_PER_CELL / MILLI + enemy->id % CREATURE_STEPS) % CREATURE_STEPS;
}

static const Bearing *steer(EnemyLayer *layer, const BoardFrame *frame, const Enemy *enemy)
{
    Bearing *bearing = &layer->bearings[enemy->id % REMEMBERED_ENEMIES];
    Vec way = vec_sub(place_of_point(enemy->motion.to), place_of_point(enemy->motion.from));
    float heading = way.x != 0 || way.y != 0 ? vec_angle(way) : bearing->angle;
    if (bearing->id != enemy->id) {
        *bearing = (Bearing){.id = enemy->id, .angle = heading};
    }
    bearing->angle = board_frame_turn(frame, bearing->angle, heading, TURN_HASTE);
    return bearing;
}

// In a crush, bars and badges would hide the enemies. So of those that stand close together only
// the oldest has them; and a boss always does.
static void choose_annotated(EnemyLayer *layer)
{
    Vec chosen[MAX_ANNOTATED];
    int32_t count = 0;
    for (int32_t i = 0; i < layer->shown.count; i++) {
        ShownEnemy *shown = &layer->shown.items[i];
        bool has_room = count < MAX_ANNOTATED;
        for (int32_t other = count - 1; has_room && other >= 0; other--) {
            Vec gap = vec_sub(shown->place, chosen[other]);
            has_room = gap.x * gap.x + gap.y * gap.y > ELBOW_ROOM * ELBOW_ROOM;
        }
        if (has_room) {
            chosen[count++] = shown->place;
        }
        shown->is_annotated = has_room || shown->kind->boss;
    }
}

static int back_to_front(const void *a, const void *b)
{
    const ShownEnemy *first = a;
    const ShownEnemy *second = b;
    if (first->place.y != second->place.y) {
        return first->place.y < second->place.y ? -1 : 1;
    }
    return second->enemy->id - first->enemy->id;
}

// Whether it is all but covered by the one of its kind that was shown last. The two move alike, so
// the answer seldom changes from frame to frame.
static bool is_covered(const ShownEnemy *twin, const Enemy *enemy, Vec place)
{
    Vec gap = vec_sub(place, twin->place);
    float near = twin->size / 3;
    return gap.x * gap.x + gap.y * gap.y < near * near && enemy->carrying == 0;
}

void draw_enemies_prepare(EnemyLayer *layer, const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    // Both strides of each kind, counted from 1 so that 0 is not yet found.
    Picture pictures[MAX_KINDS][2] = {{0}};
    const ShownEnemy *latest[MAX_KINDS] = {0};
    LIST_RESERVE(&layer->shown, state->enemies.count + 1);
    layer->shown.count = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        const EnemyKind *kind = &frame->game->level->catalog.enemies.items[enemy->kind];
        float size = (float)kind->size / MILLI;
        Vec place = vec_add(board_frame_between(frame, enemy->motion.was_at, enemy->motion.at),
                            scatter(enemy, kind));
        const ShownEnemy *twin = state->enemies.count >= THRONG ? latest[enemy->kind] : NULL;
        if (!board_frame_shows(frame, place, size + 1) ||
            (twin && is_covered(twin, enemy, place))) {
            continue;
        }
        latest[enemy->kind] = &layer->shown.items[layer->shown.count];
        int32_t step = step_of(frame, enemy, kind);
        bool striding = step >= CREATURE_STEPS / 2;
        Picture *picture = &pictures[enemy->kind][striding];
        if (*picture == 0) {
            *picture = 1 + sprite_find_enemy(frame->gfx, kind, striding);
        }
        const Bearing *bearing = steer(layer, frame, enemy);
        bool is_flashing = !frame->calm && frame->now - bearing->hit_at < FLASH_SECONDS;
        layer->shown.items[layer->shown.count++] = (ShownEnemy){
            enemy, kind, *picture - 1, place, size, bearing->angle, step, is_flashing, false};
    }
    choose_annotated(layer);
    qsort(layer->shown.items, (size_t)layer->shown.count, sizeof(ShownEnemy), back_to_front);
}

// A climber rises as it nears the middle of a tower's cell.
static float climbed(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Motion *motion = &shown->enemy->motion;
    if (shown->kind->costs.climb_cost == COST_BLOCKED) {
        return 0;
    }
    float share = motion->length > 0 ? (float)motion->paces / (float)motion->length : 1;
    float leaving = query_tower(frame->game, point_cell(motion->from)) != NULL ? 1.0f : 0.0f;
    float reaching = query_tower(frame->game, point_cell(motion->to)) != NULL ? 1.0f : 0.0f;
    return float_mix(leaving, reaching, share);
}

static Vec body_place(const BoardFrame *frame, const ShownEnemy *shown)
{
    float height = shown->enemy->flies ? FLYING_HEIGHT : CLIMB_HEIGHT * climbed(frame, shown);
    return (Vec){shown->place.x, shown->place.y - height};
}

static void draw_body(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    Ticks tick = frame->game->state.tick;
    SpriteStyle style = {.size = shown->size, .angle = shown->kind->stands ? 0 : shown->angle};
    if (shown->is_flashing) {
        style.tint = (Color){255, 255, 255, 110};
    } else if (enemy->slow_until > tick && enemy->slow > 0) {
        style.tint = (Color){130, 215, 255, 70};
    }
    if (tick - enemy->born < EMERGING_TICKS) {
        style.fade = 0.5f;
    }
    // A boss is lit from behind, to stand out from the crowd and the towers.
    if (shown->kind->boss) {
        board_frame_prop(frame, PROP_GLOW,
                         vec_add(body_place(frame, shown), (Vec){0, -0.25f * shown->size}),
                         (SpriteStyle){.size = 2 * shown->size, .tint = frame->theme->gold});
    }
    creature_draw(frame, shown->picture, body_place(frame, shown), shown->step, style);
}

void draw_enemies_shadows(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (shown->is_annotated) {
            Vec shift = {0.05f, shown->enemy->flies ? 0.3f : 0.1f};
            board_frame_prop(frame, PROP_SHADOW, vec_add(shown->place, shift),
                             (SpriteStyle){.size = shown->size, .fade = 0.35f});
        }
    }
}

static bool is_on_top(const ShownEnemy *shown)
{
    return shown->enemy->flies || shown->kind->boss;
}

int32_t draw_enemies_walking(const EnemyLayer *layer, const BoardFrame *frame, int32_t first,
                             float y)
{
    int32_t i = first;
    for (; i < layer->shown.count && layer->shown.items[i].place.y < y; i++) {
        if (!is_on_top(&layer->shown.items[i])) {
            draw_body(frame, &layer->shown.items[i]);
        }
    }
    return i;
}

void draw_enemies_on_top(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        if (is_on_top(&layer->shown.items[i])) {
            draw_body(frame, &layer->shown.items[i]);
        }
    }
}

// Only the one that matters most, so that the enemy stays in sight; PROP_COUNT for none.
static Prop ailment_of(const BoardFrame *frame, const Enemy *enemy)
{
    Ticks tick = frame->game->state.tick;
    if (enemy_is_raging(enemy)) {
        return PROP_RAGING;
    }
    if (enemy->grounded) {
        return PROP_GROUNDED;
    }
    if (enemy->silenced_until > tick) {
        return PROP_SILENCED;
    }
    if (enemy->burn_until > tick) {
        bool is_poison =
            enemy->burn_kind < FIRST_POWER_SOURCE &&
            frame->game->level->catalog.towers.items[enemy->burn_kind].look == LOOK_VENOM;
        return is_poison ? PROP_POISONED : PROP_BURNING;
    }
    if (enemy->brittle_until > tick && enemy->brittle > 0) {
        return PROP_BRITTLE;
    }
    return enemy->slow_until > tick && enemy->slow > 0 ? PROP_SLOWED : PROP_COUNT;
}

static Vec head_place(const BoardFrame *frame, const ShownEnemy *shown)
{
    return vec_add(body_place(frame, shown), (Vec){0, 0.1f - 0.85f * shown->size});
}

static void draw_badges(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    const SpriteStyle badge = {.size = BADGE_SIZE};
    Vec head = head_place(frame, shown);
    Vec side = {0.12f + 0.36f * shown->size, 0};
    Prop ailment = ailment_of(frame, enemy);
    if (ailment != PROP_COUNT) {
        board_frame_prop(frame, ailment, vec_add(head, side), badge);
    }
    if (shown->kind->rank != RANK_COMMON) {
        board_frame_prop(frame, shown->kind->rank == RANK_VETERAN ? PROP_VETERAN : PROP_CHAMPION,
                         vec_sub(head, side), badge);
    }
    if (enemy->stun_until > frame->game->state.tick) {
        board_frame_loop(frame, ANIMATION_STARS, vec_add(head, (Vec){0, 0.12f}), 0,
                         (SpriteStyle){.size = 0.8f});
    }
}

static void draw_health(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    bool is_boss = shown->kind->boss;
    if (!is_boss && enemy->health >= enemy->max_health && enemy->shield >= enemy->max_shield) {
        return;
    }
    HealthBar bar = {
        .width = is_boss ? 1.2f : float_clamp(0.7f * shown->size, 0.35f, 0.7f),
        .is_heavy = is_boss,
        .health = (float)enemy->health / (float)max64(enemy->max_health, 1),
        .shield = (float)enemy->shield / (float)max64(enemy->max_shield, 1),
    };
    health_bar_draw(frame, head_place(frame, shown), bar);
}

void draw_enemies_health_bars(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (shown->enemy->carrying > 0) {
            board_frame_loop(frame, ANIMATION_PRIZE,
                             vec_add(head_place(frame, shown), (Vec){0, -0.35f}), 0,
                             (SpriteStyle){.size = 0.75f});
        }
        if (shown->is_annotated) {
            draw_health(frame, shown);
        }
        if (shown->is_annotated && frame->camera->cell >= BADGES_FROM) {
            draw_badges(frame, shown);
        }
    }
}
