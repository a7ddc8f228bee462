#include "ui/board/fight/draw_powers.h"

#include <stdio.h>

#include "sim/query.h"

static const PowerKind *kind_of(const BoardFrame *frame, const Cast *cast)
{
    return &frame->game->level->catalog.powers.items[cast->power];
}

// It pales in its last moments, as a warning.
static float fade_of(const BoardFrame *frame, const Cast *cast)
{
    return cast->until - frame->game->state.tick < 2 * TICKS_PER_SECOND ? 0.4f : 0;
}

static void draw_mire(const BoardFrame *frame, const Cast *cast)
{
    Milli radius = kind_of(frame, cast)->radius;
    Box seen = camera_visible(frame->camera, 1);
    int32_t reach = radius / MILLI;
    Box box = {
        {max32(cast->cell.x - reach, seen.low.x), max32(cast->cell.y - reach, seen.low.y)},
        {min32(cast->cell.x + reach, seen.high.x), min32(cast->cell.y + reach, seen.high.y)}};
    for (Cell cell = box.low; cell.y <= box.high.y; cell.y++) {
        for (cell.x = box.low.x; cell.x <= box.high.x; cell.x++) {
            if (grid_cost(query_ground(frame->game), cell) != COST_BLOCKED &&
                point_distance_squared(cell_centre(cast->cell), cell_centre(cell)) <=
                    (int64_t)radius * radius) {
                board_frame_loop(frame, ANIMATION_MIRE, place_of_cell(cell), cell.x + 2 * cell.y,
                                 (SpriteStyle){.size = 1.6f, .fade = fade_of(frame, cast)});
            }
        }
    }
}

void draw_powers_ground(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->casts.count; i++) {
        const Cast *cast = &state->casts.items[i];
        const PowerKind *kind = kind_of(frame, cast);
        if (cast->until > 0 && kind->mud_cost > 0) {
            draw_mire(frame, cast);
        } else if (cast->until > 0 && kind->radius > 0) {
            board_frame_ring(frame, place_of_cell(cast->cell), (float)kind->radius / MILLI, 0.06f,
                             color_fade(frame->theme->gold, 0.7f - fade_of(frame, cast)));
        }
    }
}

static void draw_cast(const BoardFrame *frame, const Cast *cast)
{
    const PowerKind *kind = kind_of(frame, cast);
    Vec place = place_of_cell(cast->cell);
    float fade = fade_of(frame, cast);
    if (kind->wall) {
        board_frame_stand(frame, frame->props[PROP_BARRICADE], place,
                          (SpriteStyle){.size = 1, .fade = fade});
    }
    if (kind->lure) {
        board_frame_loop(frame, ANIMATION_LURE, place, 0,
                         (SpriteStyle){.size = 2.8f, .fade = fade});
    }
    if (kind->boost_damage > 0 || kind->boost_rate > 0) {
        board_frame_loop(frame, ANIMATION_RALLY, place, 0,
                         (SpriteStyle){.size = 3.5f, .fade = fade});
    }
}

void draw_powers_standing(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->casts.count; i++) {
        if (state->casts.items[i].until > 0) {
            draw_cast(frame, &state->casts.items[i]);
        }
    }
    for (int32_t i = 0; i < state->prizes.count; i++) {
        const Prize *prize = &state->prizes.items[i];
        Vec place = place_of_point(prize->at);
        board_frame_loop(frame, ANIMATION_PRIZE, place, i, (SpriteStyle){.size = 0.9f});
        if (prize->lives > 1) {
            char lives[ID_SIZE];
            snprintf(lives, sizeof lives, "%d", prize->lives);
            board_frame_text(frame, lives, vec_add(place, (Vec){0.3f, 0.25f}), 0.32f, COLOR_WHITE);
        }
    }
}
