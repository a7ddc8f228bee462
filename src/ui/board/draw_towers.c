#include "ui/board/draw_towers.h"

#include <stdio.h>

#include "sim/query.h"
#include "ui/board/health_bar.h"

#define TURN_HASTE 22.0f
#define RECOIL_SECONDS 0.2f
#define RECOIL_DEPTH 0.1f    // cells
#define TRACKING_SECONDS 1.5 // that a head follows its target after a shot
#define POP_SECONDS 0.24
#define DETAIL_FROM 10.0f // logical units to a cell
#define WARDEN_SIZE 1.05f

void draw_towers_free(TowerLayer *layer)
{
    free(layer->poses);
    *layer = (TowerLayer){0};
}

static Pose *pose_at(TowerLayer *layer, const Map *map, Cell cell)
{
    if (layer->pose_count != map_size(map)) {
        free(layer->poses);
        layer->pose_count = map_size(map);
        layer->poses = mem_alloc(layer->pose_count, sizeof *layer->poses);
    }
    return &layer->poses[map_index(map, cell)];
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
    static const float sizes[] = {0.6f, 0.85f, 1.1f, 1.2f, 1.1f};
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

static void draw_head(const BoardFrame *frame, const Tower *tower, Pose *pose)
{
    const TowerKind *kind = &frame->game->level->catalog.towers.items[tower->weapon.kind];
    Picture picture = sprite_find_tower(frame->gfx, kind);
    Vec place = place_of_cell(tower->cell);
    SpriteStyle style = {.size = HEAD_SIZE * pop_size(frame, pose)};
    float recoil = kick(frame, pose);
    Vec shift = {0, -0.6f * RECOIL_DEPTH * recoil};
    if (kind->turns) {
        track(frame, pose, &tower->weapon, place);
        style.angle = pose->angle;
        shift = vec_polar(pose->angle, -RECOIL_DEPTH * recoil);
    } else if (recoil > 0) {
        Color color = sprite_color(frame->gfx, picture);
        board_frame_prop(frame, PROP_GLOW, place, (SpriteStyle){1.3f, 0, color, 1 - recoil});
    }
    bool is_jammed = tower->weapon.jammed_until > frame->game->state.tick;
    if (is_jammed) {
        style.tint = color_fade(INK, 0.55f);
    }
    board_frame_sprite(frame, picture, vec_add(place, shift), style);
    const Weapon *weapon = &tower->weapon;
    if (is_jammed) {
        board_frame_prop(frame, PROP_JAMMED, place, (SpriteStyle){.size = 0.62f});
    } else if (kind->rate > 0 &&
               (weapon->boost_damage > 0 || weapon->boost_rate > 0 || weapon->boost_range > 0)) {
        Vec corner = vec_add(place, (Vec){0.33f, -0.33f});
        board_frame_prop(frame, PROP_UPGRADE, corner, (SpriteStyle){.size = 0.36f, .tint = INK});
        board_frame_prop(frame, PROP_UPGRADE, corner,
                         (SpriteStyle){.size = 0.27f, .tint = frame->theme->gold});
    }
}

static bool stands(const BoardFrame *frame, Cell cell, int32_t across, int32_t down)
{
    return query_tower(frame->game, (Cell){cell.x + across, cell.y + down}) != NULL;
}

// Nothing walks between two towers that touch at a corner, so those are joined too.
static void draw_links(const BoardFrame *frame, Cell cell)
{
    static const Cell layer[] = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
    for (int32_t i = 0; i < COUNT_OF(layer); i++) {
        Cell way = layer[i];
        bool is_diagonal = way.x != 0 && way.y != 0;
        if (!stands(frame, cell, way.x, way.y) ||
            (is_diagonal && (stands(frame, cell, way.x, 0) || stands(frame, cell, 0, way.y)))) {
            continue;
        }
        Vec half = vec_scale(place_of_cell(way), 0.5f);
        board_frame_prop(frame, is_diagonal ? PROP_WALL_BRACE : PROP_WALL_LINK,
                         vec_add(place_of_cell(cell), half),
                         (SpriteStyle){.size = 1, .angle = vec_angle(half)});
    }
}

typedef enum {
    STOREY_SHADOWS,
    STOREY_LINKS,
    STOREY_BLOCKS,
    STOREY_HEADS,
} Storey;

// One storey of every tower at a time, since shadows, links and barrels reach over their
// neighbours.
static void draw_storey(TowerLayer *layer, const BoardFrame *frame, Storey storey)
{
    const Level *level = frame->game->level;
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        Vec place = place_of_cell(tower->cell);
        if (!board_frame_shows(frame, place, 1)) {
            continue;
        }
        const TowerKind *kind = &level->catalog.towers.items[tower->weapon.kind];
        Pose *pose = pose_at(layer, &level->map, tower->cell);
        if (storey == STOREY_SHADOWS) {
            board_frame_prop(frame, PROP_WALL_SHADOW, vec_add(place, (Vec){0.07f, 0.11f}),
                             (SpriteStyle){.size = 1});
        } else if (storey == STOREY_LINKS) {
            draw_links(frame, tower->cell);
        } else if (storey == STOREY_BLOCKS) {
            Picture block = kind->tier > 0 ? sprite_find_plinth(frame->gfx, kind->tier)
                                           : sprite_find_tower(frame->gfx, kind);
            board_frame_sprite(frame, block, place, (SpriteStyle){.size = pop_size(frame, pose)});
        } else if (kind->tier > 0) {
            draw_head(frame, tower, pose);
        }
    }
}

void draw_towers_masonry(TowerLayer *layer, const BoardFrame *frame)
{
    if (frame->camera->cell >= DETAIL_FROM) {
        draw_storey(layer, frame, STOREY_SHADOWS);
        draw_storey(layer, frame, STOREY_LINKS);
    }
    draw_storey(layer, frame, STOREY_BLOCKS);
}

bool draw_towers_are_popping(const TowerLayer *layer, const BoardFrame *frame)
{
    return frame->now - layer->built_at <= POP_SECONDS;
}

void draw_towers_heads(TowerLayer *layer, const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->rubble.count; i++) {
        board_frame_prop(frame, PROP_RUBBLE, place_of_cell(state->rubble.items[i].cell),
                         (SpriteStyle){.size = 1});
    }
    draw_storey(layer, frame, STOREY_HEADS);
}

// A ghost at its post, counting down.
static void draw_fallen_warden(const BoardFrame *frame, Picture picture)
{
    const State *state = &frame->game->state;
    Vec home = place_of_cell(frame->game->level->map.home);
    char seconds[ID_SIZE];
    snprintf(seconds, sizeof seconds, "%d",
             max32(state->warden.back_at - state->tick, 0) / TICKS_PER_SECOND + 1);
    board_frame_sprite(frame, picture, home, (SpriteStyle){WARDEN_SIZE, 0, COLOR_WHITE, 0.6f});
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
    float sway = is_walking && !frame->calm ? 0.13f * sinf((place.x + 1.3f * place.y) * TURN) : 0;
    board_frame_prop(frame, PROP_SHADOW, place, (SpriteStyle){.size = 1.1f});
    board_frame_ring(frame, place, 0.5f, 0.06f, frame->theme->accent);
    board_frame_sprite(frame, picture,
                       vec_add(place, vec_polar(pose->angle, -RECOIL_DEPTH * kick(frame, pose))),
                       (SpriteStyle){.size = WARDEN_SIZE, .angle = pose->angle + sway});
    health_bar_draw(frame, vec_add(place, (Vec){0, -0.6f}),
                    (HealthBar){.width = 0.9f,
                                .is_heavy = true,
                                .health = (float)warden->health / (float)kind->health});
}
