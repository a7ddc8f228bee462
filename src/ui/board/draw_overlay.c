#include "ui/board/draw_overlay.h"

#include <stdio.h>

#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"

#define PILL_TEXT 14.0f // logical units, as are the next four
#define PILL_PADDING 11.0f
#define PILL_ICON 16.0f
#define PILL_GAP 6.0f
#define PILL_WIDEST 420.0f
#define HATCH_FROM 8.0f // logical units to a cell; smaller ones are filled

// It grows lighter as well as warmer, so that it reads without colour.
static Color heat_color(float heat)
{
    const Color cold = COLOR_HEX(0x7a2a9c);
    const Color warm = COLOR_HEX(0xf2622a);
    const Color hot = COLOR_HEX(0xfff3a0);
    return heat < 0.5f ? color_mix(cold, warm, 2 * heat) : color_mix(warm, hot, 2 * heat - 1);
}

static void draw_heat(const BoardFrame *frame)
{
    const Tally *deaths = &frame->game->state.deaths;
    const Camera *camera = frame->camera;
    int64_t most = 1;
    for (int32_t i = 0; i < deaths->count; i++) {
        most = max64(most, deaths->items[i].amount);
    }
    shape_rect(frame->gfx, camera_board(camera), color_fade(INK, 0.5f));
    for (int32_t i = 0; i < deaths->count; i++) {
        Cell cell = map_cell(&frame->game->level->map, deaths->items[i].key);
        float heat = sqrtf((float)deaths->items[i].amount / (float)most);
        Rect rect = rect_inset(camera_cell_rect(camera, cell), camera->cell * 0.22f * (1 - heat));
        shape_round(frame->gfx, rect, 0.2f * camera->cell, heat_color(heat));
    }
}

static void draw_hatching(const BoardFrame *frame, const CellList *cells)
{
    for (int32_t i = 0; i < cells->count; i++) {
        Cell cell = cells->items[i];
        if (frame->camera->cell < HATCH_FROM) {
            shape_rect(frame->gfx, camera_cell_rect(frame->camera, cell), frame->theme->bad);
        } else if (board_frame_shows(frame, place_of_cell(cell), 1)) {
            // Such a cell is always on the route, whose colour is close to that of a warning.
            shape_rect(frame->gfx, camera_cell_rect(frame->camera, cell), color_fade(INK, 0.4f));
            board_frame_prop(frame, PROP_HATCH, place_of_cell(cell),
                             (SpriteStyle){.size = 1, .tint = frame->theme->bad});
        }
    }
}

void draw_overlay_below(const BoardFrame *frame, const Overlay *overlay)
{
    const Camera *camera = frame->camera;

    if (overlay->blocking != NULL) {
        draw_hatching(frame, overlay->blocking);
    }
    if (overlay->range > overlay->min_range) {
        board_frame_ring(
            frame, place_of_point(overlay->range_centre), (float)overlay->range / MILLI,
            (float)(overlay->range - overlay->min_range) / MILLI, color_fade(COLOR_WHITE, 0.15f));
    }
    if (overlay->hover.shown) {
        shape_round(frame->gfx, camera_cell_rect(camera, overlay->hover.cell), 0.14f * camera->cell,
                    color_fade(COLOR_WHITE, 0.22f));
    }
}

static void draw_hints(const BoardFrame *frame, const CellList *cells)
{
    const Catalog *catalog = &frame->game->level->catalog;
    const Camera *camera = frame->camera;
    for (int32_t i = 0; i < cells->count; i++) {
        Rect rect = camera_cell_rect(camera, cells->items[i]);
        char number[ID_SIZE];
        snprintf(number, sizeof number, "%d", i + 1);
        sprite_tower(frame->gfx, &catalog->towers.items[catalog->wall], rect, 0.4f);
        shape_outline(
            frame->gfx, rect_inset(rect, 1), 0.14f * camera->cell, 2,
            color_fade(frame->theme->gold, 0.8f + 0.2f * cosf(4 * board_frame_beat(frame))));
        board_frame_text(frame, number, place_of_cell(cells->items[i]), 0.42f, frame->theme->gold);
    }
}

static void draw_ghost(const BoardFrame *frame, const Overlay *overlay)
{
    const TowerKind *kind = &frame->game->level->catalog.towers.items[overlay->ghost_kind];
    Rect rect = camera_cell_rect(frame->camera, overlay->ghost.cell);
    float radius = 0.14f * frame->camera->cell;
    sprite_tower(frame->gfx, kind, rect, overlay->ghost_refused ? 0.35f : 0.7f);
    if (overlay->ghost_refused) {
        shape_round(frame->gfx, rect, radius, color_fade(frame->theme->bad, 0.55f));
        board_frame_prop(frame, PROP_CROSS, place_of_cell(overlay->ghost.cell),
                         (SpriteStyle){.size = 0.55f});
    }
    shape_outline(frame->gfx, rect, radius, 2,
                  overlay->ghost_refused ? frame->theme->bad : COLOR_WHITE);
}

// With a dark edge, to show on snow.
static void draw_range(const BoardFrame *frame, Point centre, Milli range, Color color)
{
    if (range > 0) {
        Vec at = camera_place(frame->camera, place_of_point(centre));
        float radius = (float)range / MILLI * frame->camera->cell;
        shape_ring(frame->gfx, at, radius + 1, 3.6f, color_fade(INK, 0.28f));
        shape_ring(frame->gfx, at, radius, 1.6f, color);
    }
}

void draw_overlay_among(const BoardFrame *frame, const Overlay *overlay)
{
    if (overlay->heat_map) {
        draw_heat(frame);
    }
    if (overlay->hints != NULL) {
        draw_hints(frame, overlay->hints);
    }
    if (overlay->ghost.shown) {
        draw_ghost(frame, overlay);
    }
    draw_range(frame, overlay->range_centre, overlay->range, COLOR_WHITE);
    draw_range(frame, overlay->range_centre, overlay->min_range, frame->theme->bad);
    if (overlay->next_range != overlay->range) {
        draw_range(frame, overlay->range_centre, overlay->next_range, frame->theme->gold);
    }
}

// Four corners, so that it is not mistaken for the selection.
static void draw_cursor(const BoardFrame *frame, Cell cell)
{
    float side = fmaxf(frame->camera->cell, 10);
    float half = side * (0.54f + 0.025f * sinf(5 * board_frame_beat(frame)));
    Vec centre = camera_place(frame->camera, place_of_cell(cell));
    Stroke arms[8];
    for (int32_t i = 0; i < COUNT_OF(arms); i++) {
        Vec out = {i & 1 ? half : -half, i & 2 ? half : -half};
        Vec back = i & 4 ? (Vec){out.x / 2, out.y} : (Vec){out.x, out.y / 2};
        arms[i] = (Stroke){vec_add(centre, out), vec_add(centre, back)};
    }
    float width = fmaxf(0.07f * side, 2);
    shape_strokes(frame->gfx, arms, COUNT_OF(arms), width + 2.5f, INK);
    shape_strokes(frame->gfx, arms, COUNT_OF(arms), width, COLOR_WHITE);
}

// To the right of the cell if there is room, else to the left, else above or below.
static Rect place_pill(const Camera *camera, Cell cell, Vec size)
{
    Rect room = rect_inset(camera->view, PILL_GAP);
    Rect beside = rect_inset(camera_cell_rect(camera, cell), -PILL_GAP);
    Rect pill = {beside.x + beside.w, beside.y - size.y / 3, size.x, size.y};
    if (pill.x + pill.w > room.x + room.w) {
        pill.x = beside.x - pill.w;
    }
    if (pill.x < room.x) {
        pill.x = rect_centre(beside).x - pill.w / 2;
        pill.y = beside.y - pill.h >= room.y ? beside.y - pill.h : beside.y + beside.h;
    }
    pill.x = float_clamp(pill.x, room.x, room.x + room.w - pill.w);
    pill.y = float_clamp(pill.y, room.y, room.y + room.h - pill.h);
    return pill;
}

static void draw_pill(const BoardFrame *frame, const Overlay *overlay)
{
    const Theme *theme = frame->theme;
    Gfx *gfx = frame->gfx;
    bool is_bad = overlay->label_tone == TONE_BAD;
    LabelStyle style = {PILL_TEXT, !is_bad,
                        overlay->label_tone == TONE_GOLD ? theme->gold : theme->text,
                        .align = ALIGN_LEFT};
    float indent = PILL_PADDING + (is_bad ? PILL_ICON + PILL_GAP : 0);
    float widest = fminf(PILL_WIDEST, frame->camera->view.w - 2 * PILL_GAP) - indent - PILL_PADDING;
    float width = fminf(label_width(gfx, overlay->label, style) + 1, widest);
    float height = label_wrap_height(gfx, overlay->label, width, style);
    Rect pill = place_pill(frame->camera, overlay->label_cell,
                           (Vec){indent + width + PILL_PADDING, height + 8});
    shape_round(gfx, pill, 13.5f, color_fade(theme->background, 0.93f));
    if (is_bad) {
        shape_outline(gfx, pill, 13.5f, 1.5f, theme->bad);
        sprite_icon(gfx, "warning", (Rect){pill.x + PILL_PADDING, pill.y, PILL_ICON, pill.h},
                    theme->bad);
    }
    label_wrap(gfx, overlay->label, (Rect){pill.x + indent, pill.y + 4, width, height}, style);
}

void draw_overlay_above(const BoardFrame *frame, const Overlay *overlay)
{
    const Camera *camera = frame->camera;
    const Warden *warden = &frame->game->state.warden;
    if (overlay->selection.shown) {
        Rect rect = rect_inset(camera_cell_rect(camera, overlay->selection.cell), -3);
        shape_outline(frame->gfx, rect_inset(rect, -1), 0.2f * camera->cell + 1, 5, INK);
        shape_outline(frame->gfx, rect, 0.2f * camera->cell, 3, frame->theme->gold);
    }
    if (overlay->warden_selected && warden->health > 0) {
        Vec place = board_frame_between(frame, warden->motion.was_at, warden->motion.at);
        board_frame_ring(frame, place, 0.6f, 0.08f, frame->theme->gold);
    }
    if (overlay->cursor.shown) {
        draw_cursor(frame, overlay->cursor.cell);
    }
    if (overlay->label != NULL && overlay->label[0] != '\0') {
        draw_pill(frame, overlay);
    }
}
