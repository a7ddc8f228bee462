#include "ui/board/draw_aim.h"

#include "ui/board/fight/draw_powers.h"
#include "ui/board/land/route_line.h"
#include "ui/describe/figure.h"
#include "ui/gfx/shape.h"

#define MUD ((Color)COLOR_HEX(0x4a2e18))

enum {
    MOST_FIGURES = 12,
    MOST_MARKS = 300,
};

static const PowerKind *kind_of(const BoardFrame *frame, const Aim *aim)
{
    return &frame->game->level->catalog.powers.items[aim->power];
}

static void draw_mud(const BoardFrame *frame, const Aim *aim)
{
    CellList cells = draw_powers_mud_cells(frame, kind_of(frame, aim), aim->cell);
    for (int32_t i = 0; i < cells.count; i++) {
        shape_round(frame->gfx, rect_inset(camera_cell_rect(frame->camera, cells.items[i]), 1),
                    0.2f * frame->camera->cell, color_fade(MUD, 0.5f));
    }
    free(cells.items);
}

void draw_aim_ground(const BoardFrame *frame, const Aim *aim)
{
    const PowerKind *kind = kind_of(frame, aim);
    Color color = aim->is_refused ? frame->theme->bad : frame->theme->gold;
    Vec centre = camera_place(frame->camera, place_of_cell(aim->cell));
    float radius = (float)kind->radius / MILLI * frame->camera->cell;
    if (kind->radius > 0) {
        shape_disc(frame->gfx, centre, radius, color_fade(color, 0.2f));
        shape_ring(frame->gfx, centre, radius + 1.5f, 5.5f, color_fade(COLOR_OUTLINE, 0.7f));
        shape_ring(frame->gfx, centre, radius, 2.5f, color);
    }
    draw_mud(frame, aim);
    for (int32_t i = 0; i < aim->effect->detours.count; i++) {
        route_line_draw_dots(frame->gfx, frame->camera, &aim->effect->detours.items[i], NULL,
                             color);
    }
}

static void draw_halo(const BoardFrame *frame, Vec place, float radius, Color color)
{
    Vec centre = camera_place(frame->camera, place);
    float size = fmaxf(radius * frame->camera->cell, 5);
    shape_ring(frame->gfx, centre, size + 1, 4, color_fade(COLOR_OUTLINE, 0.8f));
    shape_ring(frame->gfx, centre, size, 2, color);
}

// The places of the figures that have been drawn.
typedef struct {
    Vec places[MOST_FIGURES];
    int32_t count;
} Figures;

// One that would run into another is left out.
static void draw_harm(const BoardFrame *frame, Figures *figures, Vec place, BigMilli harm)
{
    bool has_room = figures->count < MOST_FIGURES;
    for (int32_t i = 0; i < figures->count && has_room; i++) {
        Vec gap = vec_sub(place, figures->places[i]);
        has_room = fabsf(gap.x) > 0.85f || fabsf(gap.y) > 0.32f;
    }
    if (has_room) {
        figures->places[figures->count++] = place;
        char *text = text_printf("−%s", figure_whole(harm).text);
        board_frame_text(frame, text, place, 0.32f, COLOR_WHITE);
        free(text);
    }
}

static void draw_touched(const BoardFrame *frame, TouchedEnemy touched, Figures *figures)
{
    const Enemy *enemy = state_find_enemy(&frame->game->state, touched.enemy);
    if (!enemy) {
        return;
    }
    Vec place = board_frame_between(frame, enemy->motion.was_at, enemy->motion.at);
    Vec over = vec_add(place, (Vec){0, -0.62f});
    place.y -= enemy->flies ? FLYING_HEIGHT : 0;
    draw_halo(frame, place, 0.42f, touched.outcome.dies ? frame->theme->bad : frame->theme->gold);
    if (touched.outcome.dies) {
        board_frame_prop(frame, PROP_SKULL, place, (SpriteStyle){0.56f, .tint = COLOR_OUTLINE});
        board_frame_prop(frame, PROP_SKULL, place, (SpriteStyle){.size = 0.46f});
    } else if (touched.outcome.harm > 0) {
        draw_harm(frame, figures, over, touched.outcome.harm);
    }
}

void draw_aim_marks(const BoardFrame *frame, const Aim *aim)
{
    const PowerEffect *effect = aim->effect;
    Rect cell = camera_cell_rect(frame->camera, aim->cell);
    sprite_power(frame->gfx, kind_of(frame, aim), rect_inset(cell, 0.1f * cell.w),
                 aim->is_refused ? 0.4f : 0.8f);
    for (int32_t i = 0; i < effect->boosted.count; i++) {
        Vec place = place_of_cell(effect->boosted.items[i]);
        draw_halo(frame, place, 0.52f, frame->theme->gold);
        board_frame_prop(frame, PROP_UPGRADE, vec_add(place, (Vec){0.36f, -0.36f}),
                         (SpriteStyle){0.4f, .tint = frame->theme->gold});
    }
    Figures figures = {0};
    for (int32_t i = 0; i < min32(effect->enemies.count, MOST_MARKS); i++) {
        draw_touched(frame, effect->enemies.items[i], &figures);
    }
}
