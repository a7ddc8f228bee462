#include "ui/play/hud/level_plaques.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"

#define WARDEN_COLOR ((Color)COLOR_HEX(0x4c88c0))

enum {
    PLAQUE_GAP = 4,
    LINE_PLAQUE = 28,
    TALL_PLAQUE = 44,
    RAID_WIDTH = 180, // in a strip, as is the next
    LIMIT_WIDTH = 150,
    ICON_SIZE = 18,
    METER_HEIGHT = 9,
    NAME_SIZE_IN_PLAQUE = 15,
};

Rect level_plaques_place(const Ui *ui, Rect *strip, Rect *column, Vec size)
{
    return strip->w >= size.x ? layout_left(strip, size.x, PLAQUE_GAP)
                              : layout_top(column, ui_target(ui, size.y), PLAQUE_GAP);
}

static Touch plaque_frame(Ui *ui, const char *name, Rect box, TouchFlags flags)
{
    widget_plaque(ui, box);
    Touch touch = ui_touch(ui, name, box, flags);
    widget_focus_ring(ui, box, touch);
    return touch;
}

static void draw_line(Ui *ui, Rect box, const char *icon, const char *text, Color color)
{
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.size = NAME_SIZE_IN_PLAQUE;
    style.color = color;
    box = layout_centre(box, box.w - PADDING, box.h);
    sprite_icon(ui_gfx(ui), icon, layout_left(&box, ICON_SIZE, GAP - 2), color);
    label_fit(ui_gfx(ui), text, box, style);
}

static void draw_warden(Ui *ui, Rect rest, const Game *game)
{
    Gfx *gfx = ui_gfx(ui);
    const Warden *warden = &game->state.warden;
    WardenLevel level = query_warden_level(game);
    float share = level.needed > 0 ? (float)level.experience / (float)level.needed : 1;
    widget_meter(ui, layout_bottom(&rest, METER_HEIGHT, 2), share, gfx_theme(gfx)->gold);

    const char *aside =
        level.needed > 0 ? ui_format(ui, "%d / %d", level.experience, level.needed) : "";
    if (warden->health <= 0) {
        aside = ui_format(ui, "back in %d s",
                          (warden->back_at - game->state.tick) / TICKS_PER_SECOND + 1);
    }
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_RIGHT;
    layout_right(&rest, label_fit(gfx, aside, rest, style), PLAQUE_GAP);
    style = widget_type(ui, TYPE_NAME);
    style.size = NAME_SIZE_IN_PLAQUE;
    // TRANSLATORS: The warden's level of experience.
    label_fit(gfx, ui_format(ui, "Level %d", level.number), rest, style);
}

static void warden_frame(Play *play, Rect box)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    Rect portrait = {box.x, box.y, box.h, box.h};
    Rect plaque = {box.x + box.h / 2, box.y + 2, box.w - box.h / 2, box.h - 4};
    Touch touch = {.hovered = ui_input(ui)->finger == FINGER_LINGERS &&
                              rect_contains(box, ui_input(ui)->pointer)};
    if (!ui_is_compact(ui)) {
        touch = plaque_frame(ui, "warden-level", plaque, TOUCH_NO_FOCUS);
        layout_left(&box, box.h - 2, 0);
        draw_warden(ui, rect_inset(box, GAP), game);
    }

    Button button = {.name = "warden",
                     .tip = ui_text(ui, "Send the warden"),
                     .action = ACTION_WARDEN,
                     .look = BUTTON_ROUND,
                     .color = WARDEN_COLOR,
                     .on = play->hand.grip == GRIP_WARDEN,
                     .disabled = play->replay != NULL};
    if (widget_button(ui, portrait, button) || (touch.clicked && !play->replay)) {
        hand_take_warden(&play->hand);
        play->in_panels = false;
    }
    const Warden *warden = &game->state.warden;
    sprite_tower(ui_gfx(ui), &game->level->catalog.towers.items[warden->weapon.kind],
                 rect_inset(portrait, GAP - 2), warden->health > 0 ? 1 : 0.4f);
    if (touch.hovered) {
        play->peek = (Peek){.type = PEEK_WARDEN};
    }
}

static void raid_frame(Ui *ui, Rect box, const State *state)
{
    Gfx *gfx = ui_gfx(ui);
    int32_t dropped = 0;
    for (int32_t i = 0; i < state->prizes.count; i++) {
        dropped += state->prizes.items[i].lives;
    }
    const struct {
        const char *caption;
        int32_t lives;
        Color color;
    } counts[] = {
        // TRANSLATORS: This and the next two say where the player's lives are during a raid.
        {ui_text(ui, "At home"), state->lives - state->lives_away, gfx_theme(gfx)->text},
        {ui_text(ui, "Carried"), state->lives_away - dropped, gfx_theme(gfx)->bad},
        {ui_text(ui, "Dropped"), dropped, gfx_theme(gfx)->gold},
    };
    if (plaque_frame(ui, "raid", box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, ui_text(ui, "A life is lost only when a raider carries it out."));
    }
    for (int32_t i = 0; i < COUNT_OF(counts); i++) {
        Rect cell = layout_column(rect_inset(box, PLAQUE_GAP + 1), i, COUNT_OF(counts), 2);
        LabelStyle style = widget_type(ui, TYPE_CAPTION);
        style.align = ALIGN_CENTRE;
        label_fit(gfx, counts[i].caption, layout_top(&cell, cell.h / 2, 0), style);
        style = widget_type(ui, TYPE_STRONG);
        style.color = counts[i].lives > 0 ? counts[i].color : gfx_theme(gfx)->text_dim;
        sprite_icon(gfx, "heart", layout_left(&cell, cell.w / 2 - 2, 2),
                    color_fade(COLOR_WHITE, counts[i].lives > 0 ? 1 : 0.35f));
        label_fit(gfx, ui_format(ui, "%d", counts[i].lives), cell, style);
    }
}

static void limit_frame(Ui *ui, Rect box, const Game *game)
{
    const Theme *theme = gfx_theme(ui_gfx(ui));
    int32_t limit = game->level->map.tower_limit;
    int32_t count = 0;
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        count += game->state.towers.items[i].weapon.kind != game->level->catalog.wall;
    }
    if (plaque_frame(ui, "tower-limit", box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, ui_text(ui, "Walls do not count."));
    }
    draw_line(ui, box, "lock", ui_format(ui, "Towers: %d of %d", count, limit),
              count < limit ? theme->text : theme->bad);
}

static void modifiers_frame(Play *play, Rect *strip, Rect *column)
{
    Ui *ui = play->app->ui;
    const Catalog *catalog = &play_game(play)->plain_level->catalog;
    const char *name = NULL;
    int32_t count = 0;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        if (catalog->modifiers.items[i].in_force) {
            name = name_of_modifier(ui_language(ui), &catalog->modifiers.items[i]);
            count++;
        }
    }
    if (count == 0) {
        return;
    }
    Rect box = level_plaques_place(ui, strip, column, (Vec){FINGER_SIZE, LINE_PLAQUE});
    Touch touch = plaque_frame(ui, "modifiers", box, TOUCH_PLAIN);
    name = count == 1 ? name : ui_plural(ui, count, "%d modifier", "%d modifiers", count);
    if (box.w > box.h) {
        draw_line(ui, box, "scroll", name, gfx_theme(ui_gfx(ui))->text);
    } else {
        sprite_icon(ui_gfx(ui), "scroll", rect_inset(box, GAP), gfx_theme(ui_gfx(ui))->text);
    }
    if (touch.hovered || touch.focused) {
        play->peek = (Peek){.type = PEEK_MODIFIERS};
    }
}

void level_plaques_frame(Play *play, Rect *strip, Rect *column)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    const Map *map = &game->level->map;
    if (map->has_warden) {
        warden_frame(play,
                     level_plaques_place(ui, strip, column, (Vec){FINGER_SIZE, TALL_PLAQUE + 2}));
    }
    if (map->raid) {
        raid_frame(ui, level_plaques_place(ui, strip, column, (Vec){RAID_WIDTH, TALL_PLAQUE}),
                   &game->state);
    }
    if (map->tower_limit > 0) {
        limit_frame(ui, level_plaques_place(ui, strip, column, (Vec){LIMIT_WIDTH, LINE_PLAQUE}),
                    game);
    }
    modifiers_frame(play, strip, column);
}
