#include "ui/board/draw_overlay.h"

#include <stdio.h>
#include <string.h>

#include "ui/board/draw_aim.h"
#include "ui/board/draw_shortcuts.h"
#include "ui/board/fight/draw_towers.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"

#define PILL_TEXT 15.0f // logical units, as are the next four
#define PILL_PADDING 11.0f
#define PILL_ICON 16.0f
#define PILL_GAP 6.0f
#define PILL_WIDEST 420.0f
#define CROSS_FROM 12.0f // logical units to a cell; smaller ones are shaded
#define PAPER ((Color)COLOR_HEX(0xf8ebc8))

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
    shape_rect(frame->gfx, camera->view, color_fade(INK, 0.3f));
    for (int32_t i = 0; i < deaths->count; i++) {
        Cell cell = map_cell(&frame->game->level->map, deaths->items[i].key);
        float heat = sqrtf((float)deaths->items[i].amount / (float)most);
        Rect rect = rect_inset(camera_cell_rect(camera, cell), camera->cell * 0.22f * (1 - heat));
        shape_round(frame->gfx, rect, 0.2f * camera->cell, heat_color(heat));
    }
}

// In a good maze that is most of the road, so it must not look like a mistake: the marks are
// faint, but for those near the hand.
static void draw_blocking(const BoardFrame *frame, const CellList *cells, Spot hand)
{
    Color ink = color_fade(COLOR_OUTLINE, 0.5f);
    for (int32_t i = 0; i < cells->count; i++) {
        Cell cell = cells->items[i];
        if (frame->camera->cell < CROSS_FROM) {
            shape_rect(frame->gfx, camera_cell_rect(frame->camera, cell), ink);
        } else {
            Vec place = place_of_cell(cell);
            bool is_near =
                hand.shown && vec_length(vec_sub(place, place_of_cell(hand.cell))) < 2.5f;
            board_frame_prop(
                frame, PROP_BLOCKED, place,
                (SpriteStyle){.size = is_near ? 0.36f : 0.28f, .fade = is_near ? 0 : 0.55f});
        }
    }
}

static const ShortcutList *shown_shortcuts(const Overlay *overlay)
{
    return overlay->next_shortcuts != NULL ? overlay->next_shortcuts : overlay->shortcuts;
}

static bool is_paved(const Map *map, Cell cell)
{
    return map_contains(map, cell) && map_terrain(map, cell)->look == TERRAIN_PAVING;
}

// The one cell of a paved road that can be built on decides a level, and the road would hide it.
static void draw_plots(const BoardFrame *frame)
{
    const Camera *camera = frame->camera;
    const Map *map = query_map(frame->game);
    Box seen = camera_visible(camera, 0);
    for (int32_t y = seen.low.y; y <= seen.high.y && camera->cell >= CROSS_FROM; y++) {
        for (int32_t x = seen.low.x; x <= seen.high.x; x++) {
            Cell cell = {x, y};
            bool is_in_road =
                (is_paved(map, (Cell){x - 1, y}) && is_paved(map, (Cell){x + 1, y})) ||
                (is_paved(map, (Cell){x, y - 1}) && is_paved(map, (Cell){x, y + 1}));
            if (is_in_road && query_is_free(frame->game, cell)) {
                sprite_draw(frame->gfx, sprite_find(frame->gfx, "masonry/plot"),
                            rect_centre(camera_cell_rect(camera, cell)),
                            (SpriteStyle){.size = camera->cell});
            }
        }
    }
}

void draw_overlay_below(const BoardFrame *frame, const Overlay *overlay)
{
    const Camera *camera = frame->camera;
    draw_plots(frame);
    if (overlay->shortcuts != NULL && overlay->next_shortcuts != NULL) {
        draw_shortcuts_outdated(frame, overlay->shortcuts);
    }
    if (overlay->shortcuts != NULL) {
        draw_shortcuts_lines(frame, shown_shortcuts(overlay));
    }
    if (overlay->blocking != NULL) {
        draw_blocking(frame, overlay->blocking,
                      overlay->cursor.shown ? overlay->cursor : overlay->hover);
    }
    if (overlay->range > overlay->min_range) {
        board_frame_ring(
            frame, place_of_point(overlay->range_centre), (float)overlay->range / MILLI,
            (float)(overlay->range - overlay->min_range) / MILLI, color_fade(COLOR_WHITE, 0.15f));
    }
    if (overlay->aim.effect != NULL) {
        draw_aim_ground(frame, &overlay->aim);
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
        draw_towers_ghost(frame, catalog->wall, cells->items[i], 0.4f);
        shape_outline(
            frame->gfx, rect_inset(rect, 1), 0.14f * camera->cell, 2,
            color_fade(frame->theme->gold, 0.8f + 0.2f * cosf(4 * board_frame_beat(frame))));
        board_frame_text(frame, number, place_of_cell(cells->items[i]), 0.42f, frame->theme->gold);
    }
}

// Four corners, so that it is not mistaken for the selection.
static void draw_corners(const BoardFrame *frame, Cell cell, Color color)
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
    shape_strokes(frame->gfx, arms, COUNT_OF(arms), width + 2.5f, COLOR_OUTLINE);
    shape_strokes(frame->gfx, arms, COUNT_OF(arms), width, color);
}

static void draw_ghost(const BoardFrame *frame, const Overlay *overlay)
{
    Rect rect = camera_cell_rect(frame->camera, overlay->ghost.cell);
    float radius = 0.14f * frame->camera->cell;
    draw_towers_ghost(frame, overlay->ghost_kind, overlay->ghost.cell,
                      overlay->ghost_refused ? 0.35f : 0.7f);
    if (overlay->ghost_refused) {
        shape_round(frame->gfx, rect, radius, color_fade(frame->theme->bad, 0.4f));
        board_frame_prop(frame, PROP_CROSS, place_of_cell(overlay->ghost.cell),
                         (SpriteStyle){.size = 0.55f});
    }
    draw_corners(frame, overlay->ghost.cell,
                 overlay->ghost_refused ? frame->theme->bad
                                        : color_mix(frame->theme->good, COLOR_WHITE, 0.5f));
}

// With a dark edge, to show on snow.
static void draw_range(const BoardFrame *frame, Point centre, Milli range, Color color)
{
    if (range > 0) {
        Vec at = camera_place(frame->camera, place_of_point(centre));
        float radius = (float)range / MILLI * frame->camera->cell;
        shape_ring(frame->gfx, at, radius + 1.3f, 4.6f,
                   color_fade(COLOR_OUTLINE, 0.6f * (float)color.a / SDL_ALPHA_OPAQUE));
        shape_ring(frame->gfx, at, radius, 2, color);
    }
}

void draw_overlay_among(const BoardFrame *frame, const Overlay *overlay)
{
    if (overlay->heat_map) {
        draw_heat(frame);
    }
    if (overlay->shortcuts != NULL) {
        draw_shortcuts_badges(frame, shown_shortcuts(overlay));
    }
    if (overlay->hints != NULL) {
        draw_hints(frame, overlay->hints);
    }
    if (overlay->ghost.shown) {
        draw_ghost(frame, overlay);
    }
    draw_range(frame, overlay->range_centre, overlay->range, COLOR_WHITE);
    draw_range(frame, overlay->range_centre, overlay->min_range, frame->theme->bad);
    if (overlay->plain_range != overlay->range) {
        draw_range(frame, overlay->range_centre, overlay->plain_range,
                   color_fade(COLOR_WHITE, 0.35f));
    }
    if (overlay->next_range != overlay->range) {
        draw_range(frame, overlay->range_centre, overlay->next_range, frame->theme->gold);
    }
}

// To the right of the cell if there is room, else to the left, else above or below.
// It keeps clear of all that a power would strike.
static Rect place_pill(const BoardFrame *frame, const Overlay *overlay, Rect room, Vec size)
{
    const Camera *camera = frame->camera;
    const PowerKind *powers = frame->game->level->catalog.powers.items;
    Milli radius = overlay->aim.effect != NULL ? powers[overlay->aim.power].radius : 0;
    float reach = fmaxf((float)radius / MILLI - 0.5f, 0) * camera->cell;
    Rect beside = rect_inset(camera_cell_rect(camera, overlay->label_cell), -PILL_GAP - reach);
    Rect pill = {beside.x + beside.w, beside.y - size.y / 2, size.x, size.y};
    if (pill.x + pill.w > room.x + room.w) {
        pill.x = beside.x - pill.w;
    }
    if (pill.x < room.x) {
        pill.x = rect_centre(beside).x - pill.w / 2;
        pill.y = beside.y - pill.h >= room.y ? beside.y - pill.h : beside.y + beside.h;
    }
    Rect panel = overlay->label_avoids;
    Rect hidden = rect_overlap(pill, panel);
    if (hidden.w > 0 && hidden.h > 0) {
        pill.x = rect_centre(panel).x - pill.w / 2;
        pill.y = panel.y - PILL_GAP - pill.h >= room.y ? panel.y - PILL_GAP - pill.h
                                                       : panel.y + panel.h + PILL_GAP;
    }
    pill.x = float_clamp(pill.x, room.x, room.x + room.w - pill.w);
    pill.y = float_clamp(pill.y, room.y, room.y + room.h - pill.h);
    return pill;
}

static float longest_line(Gfx *gfx, const char *text, LabelStyle style)
{
    float longest = 0;
    while (*text) {
        size_t length = strcspn(text, "\n");
        char *line = text_printf("%.*s", (int)length, text);
        longest = fmaxf(longest, label_width(gfx, line, style));
        free(line);
        text += length + (text[length] != '\0');
    }
    return longest;
}

static void draw_pill(const BoardFrame *frame, const Overlay *overlay, Rect room)
{
    const Theme *theme = frame->theme;
    const Color inks[] = {
        [TONE_PLAIN] = theme->text, [TONE_GOOD] = theme->good, [TONE_BAD] = theme->bad};
    Gfx *gfx = frame->gfx;
    bool is_bad = overlay->label_tone == TONE_BAD;
    LabelStyle style = {PILL_TEXT, true,
                        .color = theme_on_parchment(theme, inks[overlay->label_tone])};
    float indent = PILL_PADDING + (is_bad ? PILL_ICON + PILL_GAP : 0);
    float widest = fminf(PILL_WIDEST, room.w) - indent - PILL_PADDING;
    float width = fminf(longest_line(gfx, overlay->label, style) + 1, widest);
    float height = label_wrap_height(gfx, overlay->label, width, style);
    Rect pill = place_pill(frame, overlay, room, (Vec){indent + width + PILL_PADDING, height + 8});
    shape_round(gfx, (Rect){pill.x + 2, pill.y + 4, pill.w, pill.h}, 7,
                color_fade(COLOR_BLACK, 0.28f));
    shape_round(gfx, rect_inset(pill, -2), 8, COLOR_OUTLINE);
    shape_round(gfx, pill, 6, PAPER);
    if (is_bad) {
        sprite_icon(gfx, "warning", (Rect){pill.x + PILL_PADDING, pill.y, PILL_ICON, pill.h},
                    style.color);
    }
    label_wrap(gfx, overlay->label, (Rect){pill.x + indent, pill.y + 4, width, height}, style);
}

void draw_overlay_above(const BoardFrame *frame, const Overlay *overlay, Rect room)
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
    if (overlay->aim.effect != NULL) {
        draw_aim_marks(frame, &overlay->aim);
    }
    if (overlay->cursor.shown) {
        draw_corners(frame, overlay->cursor.cell, COLOR_WHITE);
    }
    if (overlay->label != NULL && overlay->label[0] != '\0') {
        draw_pill(frame, overlay, rect_inset(room, PILL_GAP));
    }
}
