#include "ui/board/fight/draw_powers.h"

#include <stdio.h>

#include "sim/query.h"
#include "ui/gfx/shape.h"

#define TIMER_RADIUS 0.27f   // cells
#define SMALLEST_TIMER 10.0f // logical units

enum {
    TIMER_SEGMENTS = 24
};

static const PowerKind *kind_of(const BoardFrame *frame, const Cast *cast)
{
    return &frame->game->level->catalog.powers.items[cast->power];
}

static bool rallies(const PowerKind *kind)
{
    return kind->boost_damage > 0 || kind->boost_rate > 0;
}

// It pales in its last moments, as a warning.
static float fade_of(const BoardFrame *frame, const Cast *cast)
{
    return cast->until - frame->game->state.tick < 2 * TICKS_PER_SECOND ? 0.4f : 0;
}

CellList draw_powers_mud_cells(const BoardFrame *frame, const PowerKind *kind, Cell centre)
{
    CellList cells = {0};
    Box seen = camera_visible(frame->camera, 1);
    int32_t reach = kind->mud_cost > 0 ? kind->radius / MILLI : -1;
    Box box = {{max32(centre.x - reach, seen.low.x), max32(centre.y - reach, seen.low.y)},
               {min32(centre.x + reach, seen.high.x), min32(centre.y + reach, seen.high.y)}};
    for (Cell cell = box.low; cell.y <= box.high.y; cell.y++) {
        for (cell.x = box.low.x; cell.x <= box.high.x; cell.x++) {
            if (grid_cost(query_ground(frame->game), cell) != COST_BLOCKED &&
                query_power_covers(kind, centre, cell)) {
                LIST_PUSH(&cells, cell);
            }
        }
    }
    return cells;
}

static void draw_mire(const BoardFrame *frame, const Cast *cast)
{
    CellList cells = draw_powers_mud_cells(frame, kind_of(frame, cast), cast->cell);
    for (int32_t i = 0; i < cells.count; i++) {
        Cell cell = cells.items[i];
        board_frame_loop(frame, ANIMATION_MIRE, place_of_cell(cell), cell.x + 2 * cell.y,
                         (SpriteStyle){.size = 1.6f, .fade = fade_of(frame, cast)});
    }
    free(cells.items);
}

// A ring runs in to a lure, and out from anything else.
static void draw_reach(const BoardFrame *frame, const Cast *cast)
{
    const PowerKind *kind = kind_of(frame, cast);
    Vec place = place_of_cell(cast->cell);
    float radius = (float)kind->radius / MILLI;
    float gone = fmodf(board_frame_beat(frame), 1);
    Color color = color_fade(frame->theme->gold, 0.9f - fade_of(frame, cast));
    board_frame_ring(frame, place, radius, radius, color_fade(color, 0.18f));
    board_frame_ring(frame, place, radius, 0.07f, color);
    board_frame_ring(frame, place, radius * (kind->lure ? 1 - gone : gone), 0.1f,
                     color_fade(color, 2 * gone * (1 - gone)));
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
            draw_reach(frame, cast);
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
    if (rallies(kind)) {
        board_frame_loop(frame, ANIMATION_RALLY, place, 0,
                         (SpriteStyle){.size = 3.5f, .fade = fade});
    }
}

void draw_powers_standing(const BoardFrame *frame, int32_t row)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->casts.count; i++) {
        if (state->casts.items[i].until > 0 && state->casts.items[i].cell.y == row) {
            draw_cast(frame, &state->casts.items[i]);
        }
    }
}

static void draw_timer(const BoardFrame *frame, const Cast *cast)
{
    Ticks left = cast->until - frame->game->state.tick;
    float share = (float)left / (float)max32(kind_of(frame, cast)->duration, 1);
    Vec place = vec_add(place_of_cell(cast->cell), (Vec){0.42f, 0.36f});
    Vec centre = camera_place(frame->camera, place);
    float radius = fmaxf(TIMER_RADIUS * frame->camera->cell, SMALLEST_TIMER);
    Vec arc[TIMER_SEGMENTS + 1];
    for (int32_t i = 0; i < COUNT_OF(arc); i++) {
        arc[i] =
            vec_add(centre, vec_polar((share * (float)i / TIMER_SEGMENTS - 0.25f) * TURN, radius));
    }
    shape_disc(frame->gfx, centre, 1.25f * radius, INK);
    shape_path(frame->gfx, arc, COUNT_OF(arc), radius / 4,
               fade_of(frame, cast) > 0 ? frame->theme->bad : frame->theme->gold);
    char seconds[ID_SIZE];
    snprintf(seconds, sizeof seconds, "%d", (left + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND);
    board_frame_text(frame, seconds, place, 1.1f * TIMER_RADIUS, COLOR_WHITE);
}

// A spark rises from each tower that it drives on.
static void draw_rallied(const BoardFrame *frame, const Cast *cast)
{
    const State *state = &frame->game->state;
    float risen = fmodf(1.5f * board_frame_beat(frame), 1);
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        if (frame->game->level->catalog.towers.items[tower->weapon.kind].rate > 0 &&
            query_power_covers(kind_of(frame, cast), cast->cell, tower->cell)) {
            Vec place = vec_add(place_of_cell(tower->cell), (Vec){0, -0.75f - 0.4f * risen});
            board_frame_prop(frame, PROP_UPGRADE, place, (SpriteStyle){0.52f, .tint = INK});
            board_frame_prop(frame, PROP_UPGRADE, place,
                             (SpriteStyle){0.4f, .tint = frame->theme->gold});
        }
    }
}

void draw_powers_marks(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    for (int32_t i = 0; i < state->casts.count; i++) {
        const Cast *cast = &state->casts.items[i];
        if (cast->until > 0 && rallies(kind_of(frame, cast))) {
            draw_rallied(frame, cast);
        }
        if (cast->until > 0) {
            draw_timer(frame, cast);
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
