#include "ui/play/panel/power_bar.h"

#include <stdio.h>

#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/dial.h"
#include "ui/widgets/layout.h"

enum {
    PLATE_HEIGHT = 28,
    LARGEST_MEDALLION = 66,
    NAME_TEXT = 13,
    SWAP_ICON = 12,
    PICKER_WIDTH = 300,
    PICKER_MARGIN = 12,
    PICKER_TITLE = 22,
    SPARE_HEIGHT = 62,
    LOW_SPARE_HEIGHT = 30,
    KEYED_POWERS = ACTION_POWER_4 - ACTION_POWER_1 + 1,
};

typedef struct {
    char text[2 * ID_SIZE];
} WidgetName;

static const PowerKind *kind_of(const Play *play, int32_t power)
{
    return &play_level(play)->catalog.powers.items[power];
}

static WidgetName name_for(const char *role, const PowerKind *kind)
{
    WidgetName name;
    snprintf(name.text, sizeof name.text, "%s-%s", role, kind->id);
    return name;
}

static void draw_power(Ui *ui, Rect box, const PowerKind *kind)
{
    widget_medallion(ui, box, COLOR_WOOD);
    sprite_power(ui_gfx(ui), kind, rect_inset(box, 0.04f * box.w), 1);
}

static void draw_recharge(Ui *ui, Rect box, const Game *game, int32_t power)
{
    const Cast *cast = query_cast(game, power);
    Ticks left = cast ? max32(cast->recharge, cast->until - game->state.tick) : 0;
    if (left > 0) {
        const PowerKind *kind = &game->level->catalog.powers.items[power];
        shape_disc(ui_gfx(ui), rect_centre(box), box.w / 2 - 4, color_fade(COLOR_OUTLINE, 0.55f));
        dial_draw(ui, box, 1 - (float)left / (float)max32(kind->recharge, kind->duration), left);
    }
}

static void medallion_frame(Play *play, Rect box, int32_t slot)
{
    Ui *ui = play->app->ui;
    Hand *hand = &play->hand;
    int32_t power = hand->loadout.powers[slot];
    const PowerKind *kind = kind_of(play, power);
    Touch touch = ui_touch(ui, name_for("power", kind).text, box, TOUCH_PLAIN);
    bool is_held = hand->grip == GRIP_POWER && hand->power == power;
    draw_power(ui, rect_inset(box, touch.hovered ? -1 : 0), kind);
    draw_recharge(ui, box, play_game(play), power);
    if (is_held || touch.focused) {
        shape_ring(ui_gfx(ui), rect_centre(box), box.w / 2 + 3, 4,
                   touch.focused ? COLOR_WHITE : gfx_theme(ui_gfx(ui))->gold);
    }
    if (slot < KEYED_POWERS && !play->replay) {
        widget_key_cap(ui, ui_key_name(ui, (Action)(ACTION_POWER_1 + slot)).text,
                       (Vec){box.x + box.w + 2, box.y + GAP + 1}, ALIGN_RIGHT);
    }
    if (touch.hovered || touch.focused) {
        play->peek = (Peek){PEEK_POWER, power};
    }
    if (touch.clicked && !play->replay) {
        hand_take_power(hand, slot);
        play->in_panels = false;
    }
}

static void open_picker(Play *play, int32_t slot)
{
    HudState *hud = &play->hud;
    hud->picker_open = !hud->picker_open || hud->picker_slot != slot;
    hud->picker_slot = slot;
    if (hud->picker_open) {
        int32_t first = loadout_spare(&play->hand.loadout, play_game(play), 0);
        ui_focus(play->app->ui, name_for("take", kind_of(play, first)).text);
    }
}

static const char *swap_tip(const Play *play)
{
    return play->hud.picker_open
               ? NULL
               : ui_text(play->app->ui, "Swap it for another, until you first cast it");
}

// While a power can be swapped, its name is the button for that.
static void name_frame(Play *play, Rect box, int32_t slot)
{
    Ui *ui = play->app->ui;
    const PowerKind *kind = kind_of(play, play->hand.loadout.powers[slot]);
    if (!play->replay && loadout_can_swap(&play->hand.loadout, play_game(play), slot)) {
        WidgetName name = name_for("swap", kind);
        Button button = {.name = name.text,
                         .tip = swap_tip(play),
                         .look = BUTTON_FLAT,
                         .on = play->hud.picker_open && play->hud.picker_slot == slot};
        if (widget_button(ui, box, button)) {
            open_picker(play, slot);
        }
        box = rect_inset(box, 2);
        sprite_icon(ui_gfx(ui), "swap", layout_right(&box, SWAP_ICON, 0),
                    gfx_theme(ui_gfx(ui))->gold);
    }
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.size = NAME_TEXT;
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), name_of_power(ui_language(ui), kind), box, style);
}

// There is no room for names, so the power in hand gets a button beside the rail for swapping.
static void rail_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    const Hand *hand = &play->hand;
    int32_t columns = (int32_t)((area.w + GAP) / FINGER_PITCH);
    for (int32_t slot = 0; slot < hand->loadout.count; slot++) {
        Rect box = layout_grid(area, slot, columns, FINGER_SIZE, FINGER_GAP);
        medallion_frame(play, box, slot);
        if (hand->grip != GRIP_POWER || hand->power != hand->loadout.powers[slot] ||
            !loadout_can_swap(&hand->loadout, play_game(play), slot)) {
            continue;
        }
        WidgetName name = name_for("swap", kind_of(play, hand->power));
        Button swap = {.name = name.text, .icon = "swap", .tip = swap_tip(play)};
        box.x = area.x - FINGER_PITCH;
        if (widget_button(ui, box, swap)) {
            open_picker(play, slot);
        }
    }
}

void power_bar_frame(Play *play, Rect area)
{
    int32_t count = play->hand.loadout.count;
    if (count == 0) {
        return;
    }
    if (ui_is_compact(play->app->ui)) {
        rail_frame(play, area);
        return;
    }
    Rect plate = layout_bottom(&area, PLATE_HEIGHT, 0);
    widget_plaque(play->app->ui, plate);
    ui_cover(play->app->ui, plate);
    for (int32_t slot = 0; slot < count; slot++) {
        Rect name = layout_column(rect_inset(plate, 3), slot, count, 1);
        float side = fminf(LARGEST_MEDALLION, name.w - 2);
        name_frame(play, name, slot);
        medallion_frame(
            play, (Rect){rect_centre(name).x - side / 2, plate.y + 2 - side, side, side}, slot);
    }
}

static void spare_frame(Play *play, Rect box, int32_t power)
{
    Ui *ui = play->app->ui;
    const PowerKind *kind = kind_of(play, power);
    Touch touch = widget_card(ui, name_for("take", kind).text, box, false, TOUCH_PLAIN);
    Rect rest = rect_inset(box, 4);
    draw_power(ui, layout_left(&rest, rest.h, GAP), kind);
    label_fit(ui_gfx(ui), name_of_power(ui_language(ui), kind), layout_top(&rest, 19, 0),
              widget_type(ui, TYPE_NAME));
    if (box.h >= SPARE_HEIGHT) {
        LabelStyle note = widget_type(ui, TYPE_NOTE);
        note.size--;
        label_wrap(ui_gfx(ui), about_power(ui_language(ui), kind), rest, note);
    }
    if (touch.hovered || touch.focused) {
        play->peek = (Peek){PEEK_POWER, power};
    }
    if (touch.clicked) {
        hand_swap_power(&play->hand, play->hud.picker_slot, power);
        play->hud.picker_open = false;
        ui_focus(ui, name_for("power", kind).text);
        ui_trace(ui, "picked %s", kind->id);
    }
}

// A long list has no room for descriptions, and a very long one needs more columns.
static void spares_frame(Play *play, Rect bar)
{
    Ui *ui = play->app->ui;
    int32_t spares[MAX_POWERS];
    int32_t count = 0;
    while (loadout_spare(&play->hand.loadout, play_game(play), count) != NO_KIND) {
        spares[count] = loadout_spare(&play->hand.loadout, play_game(play), count);
        count++;
    }
    Rect window = gfx_bounds(ui_gfx(ui));
    float frame = PICKER_TITLE + 2 * PICKER_MARGIN;
    float foot = ui_length(ui, bar.y, window.h);
    float room = foot - frame - 2 * GAP;
    bool is_long = (float)count * (SPARE_HEIGHT + 2) > room;
    float pitch = ui_target(ui, is_long ? LOW_SPARE_HEIGHT : SPARE_HEIGHT) + 2;
    int32_t columns = max32((int32_t)ceilf((float)count / floorf(room / pitch)), 1);
    int32_t rows = (count + columns - 1) / columns;
    float width = is_long ? (float)(columns + 1) * PICKER_WIDTH / 2 : PICKER_WIDTH;
    width = fminf(width, ui_length(ui, window.w - 2 * bar.x, bar.x - FINGER_PITCH - GAP));
    Rect box = {ui_length(ui, bar.x, bar.x - FINGER_PITCH - FINGER_GAP - width), 0, width,
                frame + (float)rows * pitch};
    box.y = foot - GAP - box.h;
    widget_panel(ui, box);
    Rect rest = rect_inset(box, PICKER_MARGIN);
    const PowerKind *old = kind_of(play, play->hand.loadout.powers[play->hud.picker_slot]);
    // TRANSLATORS: Over a list of powers. %s is the one that would be given up.
    widget_caption(ui, layout_top(&rest, PICKER_TITLE, 0),
                   ui_format(ui, "In place of %s", name_of_power(ui_language(ui), old)));
    for (int32_t i = 0; i < count; i++) {
        spare_frame(play, layout_grid(rest, i, columns, pitch - 2, 2), spares[i]);
    }
}

void power_bar_picker_frame(Play *play, Rect bar)
{
    HudState *hud = &play->hud;
    if (!loadout_can_swap(&play->hand.loadout, play_game(play), hud->picker_slot)) {
        hud->picker_open = false;
    } else if (slide_begin(play->app->ui, &hud->picker_slide, hud->picker_open,
                           (Vec){0, PADDING})) {
        spares_frame(play, bar);
        slide_end(play->app->ui, &hud->picker_slide);
    }
}

void power_bar_focus(Play *play)
{
    const Hand *hand = &play->hand;
    int32_t slot = loadout_slot_of(&hand->loadout, hand->power);
    bool swaps = slot >= 0 && loadout_can_swap(&hand->loadout, play_game(play), slot);
    ui_focus(play->app->ui, name_for(swaps ? "swap" : "power", kind_of(play, hand->power)).text);
}
