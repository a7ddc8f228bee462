#include "ui/board/fight/draw_towers.h"

#include <stdio.h>

#include "sim/query.h"
#include "ui/board/fight/creature.h"
#include "ui/board/fight/health_bar.h"
#include "ui/board/fight/rampart.h"

#define TURN_HASTE 22.0f
#define RECOIL_SECONDS 0.2f
#define RECOIL_DEPTH 0.05f   // cells
#define TRACKING_SECONDS 1.5 // that a head follows its target after a shot
#define POP_SECONDS 0.24
#define TOWER_SCALE 1.16f // so that it stands out from the walls
#define WARDEN_SIZE 0.85f
#define IDLE_RATE 6.0f // frames a second

enum {
    TOP_FRAMES = 3,
    POSES_A_PAGE = 64,
};

void draw_towers_free(TowerLayer *layer)
{
    for (int32_t i = 0; i < layer->pages.count; i++) {
        free(layer->pages.items[i]);
    }
    free(layer->pages.items);
    free(layer->shown.items);
    *layer = (TowerLayer){0};
}

static Pose *pose_at(TowerLayer *layer, const Map *map, Cell cell)
{
    int32_t index = map_index(map, cell);
    while (layer->pages.count <= index / POSES_A_PAGE) {
        LIST_PUSH(&layer->pages, NULL); // NOLINT(bugprone-sizeof-expression): a list of pointers
    }
    Pose **page = &layer->pages.items[index / POSES_A_PAGE];
    *page = *page != NULL ? *page : mem_alloc(POSES_A_PAGE, sizeof **page);
    return &(*page)[index % POSES_A_PAGE];
}

void draw_towers_observe(TowerLayer *layer, const Game *game, const Event *event, double now)
{
    const Level *level = game->level;
    if (event->type == EVENT_BUILT || event->type == EVENT_UPGRADED) {
        pose_at(layer, &level->map, point_cell(event->at))->built_at = now;
        layer->built_at = now;
    } else if (event->type == EVENT_FIRED) {
        bool is_warden = event->kind == level->catalog.warden;
        Pose *pose =
            is_warden ? &layer->warden : pose_at(layer, &level->map, point_cell(event->at));
        if (!point_equal(event->at, event->to)) {
            pose->aim = vec_angle(vec_sub(place_of_point(event->to), place_of_point(event->at)));
            // Most of the way at once, so that the shot leaves the barrel and not its side.
            pose->angle = pose->aim - remainderf(pose->aim - pose->angle, TURN) / 4;
        }
        pose->fired_at = now;
    }
}

// From 1 at the shot to 0 at rest.
static float kick(const BoardFrame *frame, const Pose *pose)
{
    float left = 1 - (float)(frame->now - pose->fired_at) / RECOIL_SECONDS;
    return frame->calm || left < 0 ? 0 : left * left;
}

// A few fixed sizes, since each is rasterised and kept.
static float pop_size(const BoardFrame *frame, const Pose *pose)
{
    static const float sizes[] = {0.8f, 1.1f};
    double step = (frame->now - pose->built_at) / POP_SECONDS * COUNT_OF(sizes);
    return frame->calm || step >= COUNT_OF(sizes) ? 1 : sizes[(int32_t)step];
}

static void track(const BoardFrame *frame, Pose *pose, const Weapon *weapon, Vec place)
{
    if (pose->fired_at == 0) {
        pose->aim = pose->angle = RESTING_ANGLE;
    } else if (frame->now - pose->fired_at < TRACKING_SECONDS) {
        const Enemy *enemy = state_find_enemy(&frame->game->state, weapon->target);
        if (enemy != NULL) {
            pose->aim = vec_angle(vec_sub(place_of_point(enemy->motion.at), place));
        }
    }
    pose->angle = board_frame_turn(frame, pose->angle, pose->aim, TURN_HASTE);
}

static const TowerKind *kind_of(const BoardFrame *frame, int32_t kind)
{
    return &frame->game->level->catalog.towers.items[kind];
}

static int back_to_front(const void *a, const void *b)
{
    Cell first = ((const Tower *)a)->cell;
    Cell second = ((const Tower *)b)->cell;
    return first.y != second.y ? first.y - second.y : first.x - second.x;
}

static void find_shown(TowerLayer *layer, const BoardFrame *frame, int32_t least_tier)
{
    const State *state = &frame->game->state;
    LIST_RESERVE(&layer->shown, state->towers.count + 1);
    layer->shown.count = 0;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        if (kind_of(frame, tower->weapon.kind)->tier >= least_tier &&
            board_frame_shows(frame, place_of_cell(tower->cell), 2)) {
            layer->shown.items[layer->shown.count++] = *tower;
        }
    }
    qsort(layer->shown.items, (size_t)layer->shown.count, sizeof(Tower), back_to_front);
}

void draw_towers_prepare(TowerLayer *layer, const BoardFrame *frame)
{
    find_shown(layer, frame, 1);
}

// The style's size is 1 for its natural size, here and in the next.
static void draw_body(const BoardFrame *frame, const TowerKind *kind, Vec place, SpriteStyle style)
{
    Picture picture = sprite_find_tower(frame->gfx, kind);
    if (kind->tier == 0) {
        board_frame_sprite(frame, picture, place, style);
        return;
    }
    style.size *= TOWER_SCALE;
    Picture body = sprite_tower_body(frame->gfx, picture);
    board_frame_stand(frame, body != NO_PICTURE ? body : sprite_find_plinth(frame->gfx, kind->tier),
                      place, style);
}

static void draw_top(const BoardFrame *frame, const TowerKind *kind, Vec place, SpriteStyle style)
{
    Picture picture = sprite_find_tower(frame->gfx, kind);
    style.size *= TOWER_SCALE;
    if (sprite_tower_body(frame->gfx, picture) == NO_PICTURE) {
        place.y -= HEAD_LIFT * style.size;
        style.size *= HEAD_SIZE;
        board_frame_sprite(frame, picture, place, style);
        return;
    }
    // One that does not turn flickers instead, out of step with its neighbours.
    int32_t idle = (int32_t)(board_frame_beat(frame) * IDLE_RATE + fabsf(place.x + 2 * place.y));
    int32_t top = kind->turns ? (int32_t)creature_facing(style.angle) : idle % TOP_FRAMES;
    bool is_mirrored = cosf(style.angle) < 0;
    style.angle = 0;
    board_frame_stand(frame, sprite_frame(frame->gfx, picture, 1 + top, is_mirrored), place, style);
}

void draw_towers_top(TowerLayer *layer, const BoardFrame *frame, const Tower *tower)
{
    const Weapon *weapon = &tower->weapon;
    const TowerKind *kind = kind_of(frame, weapon->kind);
    Pose *pose = pose_at(layer, &frame->game->level->map, tower->cell);
    Vec place = rampart_footing(frame, tower->cell);
    Vec head = {place.x, place.y - HEAD_LIFT};
    SpriteStyle style = {.size = pop_size(frame, pose)};
    float recoil = kick(frame, pose);
    if (kind->turns) {
        track(frame, pose, weapon, place_of_cell(tower->cell));
        style.angle = pose->angle;
        place = vec_add(place, vec_polar(pose->angle, -RECOIL_DEPTH * recoil));
    } else if (recoil > 0) {
        Color color = sprite_color(frame->gfx, sprite_find_tower(frame->gfx, kind));
        board_frame_prop(frame, PROP_GLOW, head, (SpriteStyle){1.3f, 0, color, 1 - recoil});
    }
    bool is_jammed = weapon->jammed_until > frame->game->state.tick;
    if (is_jammed) {
        style.tint = color_fade(INK, 0.55f);
    }
    draw_top(frame, kind, place, style);
    if (is_jammed) {
        board_frame_prop(frame, PROP_JAMMED, head, (SpriteStyle){.size = 0.55f});
    } else if (kind->rate > 0 &&
               (weapon->boost_damage > 0 || weapon->boost_rate > 0 || weapon->boost_range > 0)) {
        Vec corner = vec_add(head, (Vec){0.33f, 0.55f});
        board_frame_prop(frame, PROP_UPGRADE, corner, (SpriteStyle){.size = 0.34f, .tint = INK});
        board_frame_prop(frame, PROP_UPGRADE, corner,
                         (SpriteStyle){.size = 0.25f, .tint = frame->theme->gold});
    }
}

// A level that has drawn a wall of its own has no ramparts.
static bool has_ramparts(const BoardFrame *frame)
{
    const TowerKind *wall = kind_of(frame, frame->game->level->catalog.wall);
    return text_same(wall->picture, "wall") &&
           sprite_is_built_in(frame->gfx, sprite_find_tower(frame->gfx, wall));
}

void draw_towers_masonry(TowerLayer *layer, const BoardFrame *frame)
{
    find_shown(layer, frame, 0);
    const Tower *towers = layer->shown.items;
    bool is_joined = has_ramparts(frame);
    if (is_joined) {
        rampart_draw(frame, towers, layer->shown.count);
    }
    for (const Tower *tower = towers; tower < towers + layer->shown.count; tower++) {
        const TowerKind *kind = kind_of(frame, tower->weapon.kind);
        if (kind->tier > 0 || !is_joined) {
            Pose *pose = pose_at(layer, &frame->game->level->map, tower->cell);
            draw_body(frame, kind, rampart_footing(frame, tower->cell),
                      (SpriteStyle){.size = pop_size(frame, pose)});
        }
    }
}

bool draw_towers_are_popping(const TowerLayer *layer, const BoardFrame *frame)
{
    return frame->now - layer->built_at <= POP_SECONDS;
}

void draw_towers_rubble(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->rubble.count; i++) {
        board_frame_stand(frame, frame->props[PROP_RUBBLE],
                          rampart_footing(frame, state->rubble.items[i].cell),
                          (SpriteStyle){.size = 1});
    }
}

void draw_towers_ghost(const BoardFrame *frame, int32_t kind, Cell cell, float opacity)
{
    const TowerKind *row = kind_of(frame, kind);
    Vec place = rampart_footing(frame, cell);
    SpriteStyle style = {.size = 1, .fade = 1 - opacity};
    if (row->tier == 0 && has_ramparts(frame)) {
        board_frame_stand(frame, sprite_frame(frame->gfx, frame->props[PROP_RAMPART], 0, false),
                          place, style);
        return;
    }
    draw_body(frame, row, place, style);
    if (row->tier > 0) {
        draw_top(frame, row, place, style);
    }
}

// A ghost at its post, counting down.
static void draw_fallen_warden(const BoardFrame *frame, Picture picture)
{
    const State *state = &frame->game->state;
    Vec home = place_of_cell(frame->game->level->map.home);
    char seconds[ID_SIZE];
    snprintf(seconds, sizeof seconds, "%d",
             max32(state->warden.back_at - state->tick, 0) / TICKS_PER_SECOND + 1);
    creature_draw(frame, picture, home, 0, (SpriteStyle){WARDEN_SIZE, 0, COLOR_WHITE, 0.6f});
    board_frame_text(frame, seconds, home, 0.45f, COLOR_WHITE);
}

void draw_towers_warden(TowerLayer *layer, const BoardFrame *frame)
{
    const Level *level = frame->game->level;
    if (!level->map.has_warden || level->catalog.warden == NO_KIND) {
        return;
    }
    const Warden *warden = &frame->game->state.warden;
    const TowerKind *kind = &level->catalog.towers.items[level->catalog.warden];
    Picture picture = sprite_find_tower(frame->gfx, kind);
    if (warden->health <= 0) {
        draw_fallen_warden(frame, picture);
        return;
    }
    const Motion *motion = &warden->motion;
    Pose *pose = &layer->warden;
    Vec place = board_frame_between(frame, motion->was_at, motion->at);
    bool is_walking = !point_equal(motion->was_at, motion->at);
    if (is_walking && frame->now - pose->fired_at > 2 * RECOIL_SECONDS) {
        pose->aim = vec_angle(vec_sub(place_of_point(motion->at), place_of_point(motion->was_at)));
    }
    pose->angle = board_frame_turn(frame, pose->angle, pose->aim, TURN_HASTE / 2);
    int32_t step = is_walking && !frame->calm ? (int32_t)(fabsf(place.x + place.y) * 6) : 0;
    WardenLevel rank = query_warden_level(frame->game);
    board_frame_prop(frame, PROP_SHADOW, place, (SpriteStyle){.size = 0.9f});
    board_frame_ring(frame, place, 0.45f, 0.06f, frame->theme->accent);
    creature_draw(frame, picture,
                  vec_add(place, vec_polar(pose->angle, -2 * RECOIL_DEPTH * kick(frame, pose))),
                  step % CREATURE_STEPS, (SpriteStyle){.size = WARDEN_SIZE, .angle = pose->angle});
    health_bar_draw(
        frame, vec_add(place, (Vec){0, -0.85f}),
        (HealthBar){.width = 0.9f,
                    .is_heavy = true,
                    .health = (float)warden->health / (float)max64(rank.max_health, 1)});
}
