#include "ui/board/fight/draw_enemies.h"

#include <string.h>

#include "sim/query.h"
#include "ui/board/fight/creature.h"
#include "ui/board/fight/crowd.h"
#include "ui/board/land/ground.h"

#define CLIMB_HEIGHT 0.45f // cells
#define TURN_HASTE 14.0f
#define RAGE_TINT ((Color){255, 50, 10, 90})
#define FLINCH_SECONDS 0.14f
#define FLINCH_DEPTH 0.09f // cells
#define FLINCH_GAP 0.4     // seconds, so that an enemy under steady fire does not shiver
#define SWIM_DEPTH 0.2f    // of its size
#define WIDEST_RING 2.6f   // cells, of what lies round its feet
#define WATERLINE 0.1f     // cells below its place

enum {
    STEPS_PER_CELL = 8,
    FLAP_TICKS = TICKS_PER_SECOND / 8,
    EMERGING_TICKS = 5,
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
        if (bearing->id == event->enemy && now - bearing->hit_at > FLINCH_GAP) {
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

static Bearing *steer(EnemyLayer *layer, const BoardFrame *frame, const Enemy *enemy)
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
    float near = 0.42f * twin->size;
    return gap.x * gap.x + gap.y * gap.y < near * near && enemy->carrying == 0;
}

// A climber rises as it nears the middle of a tower's cell.
static float climbed(const BoardFrame *frame, const Motion *motion)
{
    float share = motion->length > 0 ? (float)motion->paces / (float)motion->length : 1;
    float leaving = query_tower(frame->game, point_cell(motion->from)) != NULL ? 1.0f : 0.0f;
    float reaching = query_tower(frame->game, point_cell(motion->to)) != NULL ? 1.0f : 0.0f;
    return float_mix(leaving, reaching, share);
}

static float height_of(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    const WalkCosts *costs = &shown->kind->costs;
    if (enemy->flies) {
        return FLYING_HEIGHT;
    }
    if (costs->swim_cost != COST_BLOCKED &&
        ground_look(&frame->game->level->map, point_cell(enemy->motion.at)) == TERRAIN_WATER) {
        return -SWIM_DEPTH * shown->size;
    }
    bool climbs = costs->climb_cost != COST_BLOCKED || enemy_is_raging(enemy);
    return climbs ? CLIMB_HEIGHT * climbed(frame, &enemy->motion) : 0;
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
        Vec place = vec_add(board_frame_between(frame, enemy->motion.was_at, enemy->motion.at),
                            scatter(enemy, kind));
        const ShownEnemy *twin = latest[enemy->kind];
        if (!board_frame_shows(frame, place, (float)kind->size / MILLI + 1) ||
            (twin && frame->is_thronged && is_covered(twin, enemy, place))) {
            continue;
        }
        ShownEnemy *shown = &layer->shown.items[layer->shown.count++];
        *shown = (ShownEnemy){enemy, kind, steer(layer, frame, enemy),
                              .step = step_of(frame, enemy, kind)};
        bool striding = shown->step >= CREATURE_STEPS / 2;
        Picture *picture = &pictures[enemy->kind][striding];
        if (*picture == 0) {
            *picture = 1 + sprite_find_enemy(frame->gfx, kind, striding);
        }
        shown->picture = *picture - 1;
        shown->size = twin ? twin->size : creature_size(frame, shown->picture, kind);
        shown->place = frame->is_thronged ? place : vec_add(place, shown->bearing->shove);
        shown->height = height_of(frame, shown);
        latest[enemy->kind] = shown;
    }
    crowd_choose_marked(layer, frame);
    qsort(layer->shown.items, (size_t)layer->shown.count, sizeof(ShownEnemy), back_to_front);
    crowd_ease_apart(layer, frame);
}

// It is knocked back, since a flash would wash out the outline that parts it from its neighbours.
static Vec flinch(const BoardFrame *frame, const ShownEnemy *shown)
{
    float left = 1 - (float)(frame->now - shown->bearing->hit_at) / FLINCH_SECONDS;
    bool flinches = left > 0 && !frame->calm && !shown->kind->boss;
    return flinches ? vec_polar(shown->bearing->angle, -FLINCH_DEPTH * left) : (Vec){0};
}

static void draw_body(const BoardFrame *frame, const ShownEnemy *shown)
{
    SpriteStyle style = {shown->size, shown->kind->stands ? 0 : shown->bearing->angle,
                         enemy_is_raging(shown->enemy) ? RAGE_TINT : (Color){0},
                         frame->game->state.tick - shown->enemy->born < EMERGING_TICKS ? 0.5f : 0};
    Vec place = vec_add(shown->place, flinch(frame, shown));
    place.y -= shown->height;
    if (shown->height >= 0) {
        creature_draw(frame, shown->picture, place, shown->step, style);
        return;
    }
    Vec surface = vec_add(shown->place, (Vec){0, WATERLINE});
    board_frame_loop(frame, ANIMATION_RIPPLE, surface, shown->enemy->id % CREATURE_STEPS,
                     (SpriteStyle){.size = fminf(1.9f * shown->size, WIDEST_RING)});
    Rect above = frame->camera->view;
    above.h = camera_place(frame->camera, surface).y + 0.08f * frame->camera->cell - above.y;
    Rect outer = gfx_clip(frame->gfx, above);
    creature_draw(frame, shown->picture, place, shown->step, style);
    gfx_unclip(frame->gfx, outer);
}

void draw_enemies_shadows(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (shown->kind->boss && shown->height >= 0) {
            board_frame_prop(frame, PROP_MENACE, vec_add(shown->place, (Vec){0, 0.05f}),
                             (SpriteStyle){.size = fminf(1.45f * shown->size, WIDEST_RING)});
        } else if (shown->is_annotated && shown->height >= 0) {
            Vec shift = {0.05f, shown->enemy->flies ? 0.3f : 0.1f};
            bool is_slowed =
                shown->enemy->slow_until > frame->game->state.tick && shown->enemy->slow > 0;
            board_frame_prop(frame, is_slowed ? PROP_FROST : PROP_SHADOW,
                             vec_add(shown->place, shift),
                             is_slowed ? (SpriteStyle){.size = 1.3f}
                                       : (SpriteStyle){.size = shown->size, .fade = 0.2f});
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
        const ShownEnemy *shown = &layer->shown.items[i];
        if (is_on_top(shown)) {
            draw_body(frame, shown);
        }
    }
}
