#include "ui/board/fight/rampart.h"

#include "sim/query.h"
#include "ui/board/land/ground.h"

#define HIGH_GROUND_LIFT 0.2f // cells
#define SHADOWS_FROM 10.0f    // logical units to a cell

static const SpriteStyle natural = {.size = 1};

Vec rampart_footing(const BoardFrame *frame, Cell cell)
{
    const Map *map = &frame->game->level->map;
    bool is_high = map_contains(map, cell) && map_terrain(map, cell)->look == TERRAIN_HIGH;
    return vec_add(place_of_cell(cell), (Vec){0, is_high ? -HIGH_GROUND_LIFT : 0});
}

static bool stands(const BoardFrame *frame, Cell cell, int32_t across, int32_t down)
{
    return query_tower(frame->game, (Cell){cell.x + across, cell.y + down}) != NULL;
}

static int32_t joins_of(const BoardFrame *frame, Cell cell)
{
    int32_t joins = 0;
    for (int32_t i = 0; i < COUNT_OF(ground_sides); i++) {
        joins |= stands(frame, cell, ground_sides[i].x, ground_sides[i].y) << i;
    }
    return joins;
}

static void draw_block(const BoardFrame *frame, const Tower *tower, Prop prop)
{
    int32_t joins = joins_of(frame, tower->cell);
    bool is_wall = tower->weapon.kind == frame->game->level->catalog.wall;
    Vec place = rampart_footing(frame, tower->cell);
    if (is_wall || joins != 0) {
        board_frame_stand(frame, sprite_frame(frame->gfx, frame->props[prop], joins, false), place,
                          natural);
    } else if (prop == PROP_RAMPART_SHADOW) {
        board_frame_prop(frame, PROP_SHADOW, vec_add(place, (Vec){0.12f, 0.2f}),
                         (SpriteStyle){.size = 1.1f});
    }
}

// At its two upper corners. Nothing walks between two towers that touch there, so they are joined.
static void draw_corners(const BoardFrame *frame, Cell cell)
{
    for (int32_t across = -1; across <= 1; across += 2) {
        if (!stands(frame, cell, across, -1)) {
            continue;
        }
        Vec corner = vec_add(rampart_footing(frame, cell), (Vec){0.5f * (float)across, -0.5f});
        int32_t beside = stands(frame, cell, across, 0) + stands(frame, cell, 0, -1);
        if (beside == 0) {
            Prop brace = across < 0 ? PROP_RAMPART_FALLING : PROP_RAMPART_RISING;
            board_frame_stand(frame, frame->props[brace], corner, natural);
        } else if (beside == 2 && across < 0) {
            board_frame_stand(frame, frame->props[PROP_RAMPART_FILL], corner, natural);
        }
    }
}

void rampart_draw(const BoardFrame *frame, const Tower *towers, int32_t count)
{
    for (int32_t i = 0; i < count && frame->camera->cell >= SHADOWS_FROM; i++) {
        draw_block(frame, &towers[i], PROP_RAMPART_SHADOW);
    }
    for (int32_t i = 0; i < count; i++) {
        draw_block(frame, &towers[i], PROP_RAMPART);
        draw_corners(frame, towers[i].cell);
    }
}
