#include "ui/board/draw_enemies.h"

#include <string.h>

#include "ui/board/health_bar.h"

#define LIMB_ROOM 0.14f // cells; a sprite leaves this much for legs and wings
#define TURN_HASTE 14.0f
#define FLASH_SECONDS 0.07
#define FLASH_GAP 0.3    // so that an enemy under steady fire is not always white
#define ELBOW_ROOM 0.42f // cells
#define BADGE_SIZE 0.3f
#define BADGES_FROM 14.0f // logical units to a cell

enum {
    STRIDES_PER_CELL = 4,
    FLAP_TICKS = 9,
    EMERGING_TICKS = 5,
    MAX_ANNOTATED = 120,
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
    float room = kind->flies ? 0.55f : float_clamp(0.85f - (float)kind->size / MILLI, 0.18f, 0.5f);
    Vec chance = {(float)(bits >> 24) / 255 - 0.5f, (float)(bits >> 13 & 255) / 255 - 0.5f};
    return vec_scale(chance, room);
}

static bool is_striding(const BoardFrame *frame, const Enemy *enemy, const EnemyKind *kind)
{
    Ticks tick = frame->game->state.tick;
    if (frame->calm || enemy->stun_until > tick) {
        return false;
    }
    if (kind->flies) {
        return (tick / FLAP_TICKS + enemy->id) % 2 == 1;
    }
    // By the ground covered, so that legs slow down with their owner.
    const Motion *motion = &enemy->motion;
    int32_t covered = max32(abs(motion->at.x - motion->from.x), abs(motion->at.y - motion->from.y));
    return ((covered * STRIDES_PER_CELL + enemy->id % 8 * MILLI / 4) / MILLI) % 2 == 1;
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
// the oldest, which is drawn on top, has them; and a boss always does.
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

void draw_enemies_prepare(EnemyLayer *layer, const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    // Both frames of each kind, counted from 1 so that 0 is not yet found.
    Picture pictures[MAX_KINDS][2] = {{0}};
    LIST_RESERVE(&layer->shown, state->enemies.count + 1);
    layer->shown.count = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        const EnemyKind *kind = &frame->game->level->catalog.enemies.items[enemy->kind];
        float size = LIMB_ROOM + (float)kind->size / MILLI;
        Vec place = vec_add(board_frame_between(frame, enemy->motion.was_at, enemy->motion.at),
                            scatter(enemy, kind));
        if (!board_frame_shows(frame, place, size + 1)) {
            continue;
        }
        bool striding = is_striding(frame, enemy, kind);
        Picture *picture = &pictures[enemy->kind][striding];
        if (*picture == 0) {
            *picture = 1 + sprite_find_enemy(frame->gfx, kind, striding);
        }
        const Bearing *bearing = steer(layer, frame, enemy);
        bool is_flashing = !frame->calm && frame->now - bearing->hit_at < FLASH_SECONDS;
        layer->shown.items[layer->shown.count++] = (ShownEnemy){
            enemy, kind, *picture - 1, place, size, bearing->angle, is_flashing, false};
    }
    choose_annotated(layer);
}

static void draw_body(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    Ticks tick = frame->game->state.tick;
    SpriteStyle style = {.size = shown->size, .angle = shown->angle};
    if (shown->is_flashing) {
        style.tint = (Color){255, 255, 255, 140};
    } else if (enemy->slow_until > tick && enemy->slow > 0) {
        style.tint = (Color){130, 215, 255, 90};
    }
    if (tick - enemy->born < EMERGING_TICKS) {
        style.fade = 0.5f;
    }
    if (shown->kind->boss) {
        board_frame_prop(frame, PROP_GLOW, shown->place,
                         (SpriteStyle){1.5f * shown->size, 0, frame->theme->bad, 0.2f});
    }
    board_frame_sprite(frame, shown->picture, shown->place, style);
    if (enemy->shield > 0 && shown->is_annotated) {
        board_frame_prop(frame, PROP_BUBBLE, shown->place,
                         (SpriteStyle){.size = 1.1f * shown->size});
    }
}

// From the newest to the oldest, so that the leaders are on top, and then the bosses over them.
static void draw_bodies(const EnemyLayer *layer, const BoardFrame *frame, bool flyers)
{
    for (int32_t bosses = 0; bosses <= 1; bosses++) {
        for (int32_t i = layer->shown.count - 1; i >= 0; i--) {
            const ShownEnemy *shown = &layer->shown.items[i];
            if (shown->kind->flies == flyers && shown->kind->boss == bosses) {
                draw_body(frame, shown);
            }
        }
    }
}

void draw_enemies_walking(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (!shown->kind->flies && shown->is_annotated) {
            board_frame_prop(frame, PROP_SHADOW, vec_add(shown->place, (Vec){0.03f, 0.08f}),
                             (SpriteStyle){.size = 0.9f * shown->size, .fade = 0.25f});
        }
    }
    draw_bodies(layer, frame, false);
}

void draw_enemies_flying(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (shown->kind->flies && shown->is_annotated) {
            board_frame_sprite(frame, shown->picture,
                               vec_add(shown->place, (Vec){FLYING_HEIGHT / 2, FLYING_HEIGHT}),
                               (SpriteStyle){0.85f * shown->size, shown->angle, INK, 0.7f});
        }
    }
    draw_bodies(layer, frame, true);
}

// Each ailment has its own shape and its own place on the body.
static void draw_badges(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    Ticks tick = frame->game->state.tick;
    float reach = 0.08f + 0.24f * shown->size;
    SpriteStyle badge = {.size = float_clamp(0.4f * shown->size, 0.7f * BADGE_SIZE, BADGE_SIZE)};
    if (enemy->slow_until > tick && enemy->slow > 0) {
        board_frame_prop(frame, PROP_SLOWED, vec_add(shown->place, (Vec){-reach, reach}), badge);
    }
    if (enemy->brittle_until > tick && enemy->brittle > 0) {
        board_frame_prop(frame, PROP_BRITTLE, vec_add(shown->place, (Vec){reach, reach}), badge);
    }
    if (enemy->burn_until > tick) {
        bool is_poison =
            frame->game->level->catalog.towers.items[enemy->burn_kind].look == LOOK_VENOM;
        float flicker = sinf(board_frame_beat(frame) * 17 + (float)(enemy->id % 7));
        board_frame_prop(frame, is_poison ? PROP_POISONED : PROP_BURNING,
                         vec_add(shown->place, (Vec){0.8f * reach, -reach / 2}),
                         (SpriteStyle){.size = 1.2f * badge.size, .angle = 0.2f * flicker});
    }
    if (enemy->stun_until > tick) {
        board_frame_prop(frame, PROP_STUNNED, shown->place,
                         (SpriteStyle){.size = 0.6f, .angle = 6 * board_frame_beat(frame)});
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
    Vec place = {shown->place.x, fmaxf(shown->place.y - 0.47f * shown->size, -0.25f)};
    health_bar_draw(frame, place, bar);
    if (is_boss) {
        Vec left = vec_add(place, (Vec){-bar.width / 2 - 0.1f, -0.06f});
        board_frame_ring(frame, left, 0.2f, 0.2f, INK);
        board_frame_prop(frame, PROP_SKULL, left, (SpriteStyle){.size = BADGE_SIZE});
    }
}

void draw_enemies_health_bars(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = layer->shown.count - 1; i >= 0; i--) {
        if (!layer->shown.items[i].is_annotated) {
            continue;
        }
        if (frame->camera->cell >= BADGES_FROM) {
            draw_badges(frame, &layer->shown.items[i]);
        }
        draw_health(frame, &layer->shown.items[i]);
    }
}
