// What is pressed: buttons and cards. The controls that hold a value are in control.c.
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/skins.h"
#include "ui/widgets/widget.h"

#define DISABLED_OPACITY 0.45f
#define DISABLED_LIGHT (-0.25f)
#define PARCHMENT_LIGHT_SHARE 0.3f // it is nearly white already
#define TEXT_SHARE 0.43f           // of a button's height
#define ICON_SHARE 0.55f
#define GREEN_OUTLINE ((Color)COLOR_HEX(0x24480f))
#define SELECTED_GLOW ((Color)COLOR_HEX(0xffd860))

enum {
    RING_WIDTH = 2,
    LEAST_RIMMED_HEIGHT = 36, // a smaller button has no room for brass
    LEAST_STUDDED_HEIGHT = 48,
    STUD_SIDE = 8,
    SMALLEST_TEXT = 15,
    LARGEST_TEXT = 32,
    LARGEST_ICON = 28,
    DETAIL_HEIGHT = 16,
    NAME_PLAQUE_HEIGHT = 30,
    NAME_PLAQUE_OVERLAP = 6,
};

// White within a dark line, so that it shows on wood, on parchment and on the board.
static void draw_ring(Ui *ui, Rect rect, float radius)
{
    Gfx *gfx = ui_gfx(ui);
    shape_outline(gfx, rect_inset(rect, -RING_WIDTH - 2), radius + RING_WIDTH + 2, RING_WIDTH + 2,
                  COLOR_OUTLINE);
    shape_outline(gfx, rect_inset(rect, -RING_WIDTH - 1), radius + RING_WIDTH + 1, RING_WIDTH,
                  COLOR_WHITE);
}

void widget_focus_ring(Ui *ui, Rect rect, Touch touch)
{
    if (touch.focused) {
        draw_ring(ui, rect, CARD_RADIUS);
    }
}

Touch widget_card(Ui *ui, const char *name, Rect rect, bool selected, TouchFlags flags)
{
    Gfx *gfx = ui_gfx(ui);
    Touch touch = ui_touch(ui, name, rect, flags);
    bool on_parchment = gfx_backing(gfx, rect_inset(rect, rect.h / 2 - 1)) == BACKING_LIGHT;
    SkinStyle style = {.light = skins_light(touch) * PARCHMENT_LIGHT_SHARE};
    skins_draw_styled(ui, on_parchment && !selected ? SKIN_INSET : SKIN_CARD, rect, style);
    if (selected && on_parchment) {
        shape_outline(gfx, rect, CARD_RADIUS - 1, RING_WIDTH + 1, COLOR_RIBBON);
    } else if (selected) {
        shape_outline(gfx, rect_inset(rect, -4), CARD_RADIUS + 3, 2,
                      color_fade(SELECTED_GLOW, 0.35f));
        shape_outline(gfx, rect_inset(rect, -2.5f), CARD_RADIUS + 1, 2.5f, SELECTED_GLOW);
    }
    widget_focus_ring(ui, touch.focused && selected ? rect_inset(rect, -1) : rect, touch);
    return touch;
}

static SkinId button_skin(Ui *ui, Rect rect, Button button)
{
    if (button.look == BUTTON_FLAT && gfx_backing(ui_gfx(ui), rect) == BACKING_LIGHT) {
        return button.on ? SKIN_PLAQUE : SKIN_INSET;
    }
    if (button.on) {
        return SKIN_TILE_GOLD;
    }
    if (!button.disabled && (button.look == BUTTON_PRIMARY || button.look == BUTTON_DANGER)) {
        return button.look == BUTTON_PRIMARY ? SKIN_BUTTON_GREEN : SKIN_BUTTON_RED;
    }
    return button.look != BUTTON_FLAT && rect.h >= LEAST_RIMMED_HEIGHT ? SKIN_BUTTON : SKIN_TILE;
}

static void draw_slab(Ui *ui, Rect rect, Button button, Touch touch)
{
    SkinId skin = button_skin(ui, rect, button);
    float light = button.disabled ? DISABLED_LIGHT : skins_light(touch);
    bool is_pale = skin == SKIN_INSET || skin == SKIN_TILE_GOLD;
    skins_draw_styled(ui, skin, rect,
                      (SkinStyle){.light = is_pale ? light * PARCHMENT_LIGHT_SHARE : light});
    if (skin >= SKIN_BUTTON && rect.h >= LEAST_STUDDED_HEIGHT && rect.w > 2 * rect.h) {
        float y = rect_centre(rect).y;
        skins_draw(ui, SKIN_STUD, rect_around((Vec){rect.x + 2, y}, STUD_SIDE, STUD_SIDE));
        skins_draw(ui, SKIN_STUD, rect_around((Vec){rect.x + rect.w - 2, y}, STUD_SIDE, STUD_SIDE));
    }
    if (touch.focused) {
        draw_ring(ui, rect, skin >= SKIN_BUTTON ? PANEL_RADIUS - 1 : CARD_RADIUS - 1);
    }
}

static void draw_disc(Ui *ui, Rect rect, Button button, Touch touch)
{
    Color color = button.color.a > 0 ? button.color : COLOR_WOOD;
    skins_draw_medallion(ui, rect, color, button.disabled ? DISABLED_LIGHT : skins_light(touch));
    float side = fminf(rect.w, rect.h);
    if (button.on) {
        shape_ring(ui_gfx(ui), rect_centre(rect), side / 2 + 3, 3, SELECTED_GLOW);
    }
    if (touch.focused) {
        draw_ring(ui, rect_inset(layout_centre(rect, side, side), button.on ? -3.0f : 0), side);
    }
}

static LabelStyle button_type(Ui *ui, float height, Button button)
{
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    style.size = float_clamp(roundf(height * TEXT_SHARE), SMALLEST_TEXT, LARGEST_TEXT);
    if (button.disabled) {
        style.color = color_fade(style.color, DISABLED_OPACITY);
    } else if (button.look == BUTTON_PRIMARY && !button.on) {
        style.color = COLOR_WHITE;
        style.outline = GREEN_OUTLINE;
    }
    return style;
}

static void draw_face(Ui *ui, Rect rect, Button button)
{
    Gfx *gfx = ui_gfx(ui);
    Rect room = layout_centre(rect, rect.w - (float)(rect.w > 2 * rect.h ? PADDING : GAP), rect.h);
    LabelStyle style = button_type(ui, rect.h - (button.detail ? DETAIL_HEIGHT / 2.0f : 0), button);
    if (button.detail) {
        LabelStyle small = style;
        small.size = widget_type(ui, TYPE_NOTE).size;
        small.serif = false;
        room = rect_inset(room, GAP - 1);
        label_fit(gfx, button.detail, layout_bottom(&room, DETAIL_HEIGHT, 0), small);
    }
    float icon = button.icon ? fminf(rect.w, rect.h) * ICON_SHARE : 0;
    if (button.look != BUTTON_ROUND) {
        icon = fminf(icon, button.label ? fminf(style.size + 3, LARGEST_ICON) : LARGEST_ICON);
    }
    float gap = button.icon && button.label ? GAP : 0;
    float text = button.label ? label_width(gfx, button.label, style) + 1 : 0;
    if (icon + gap + text > room.w && text > 0) {
        style.size = fmaxf(floorf(style.size * (room.w - icon - gap) / text),
                           fminf(style.size, SMALLEST_TEXT));
    }
    room = layout_centre(room, icon + gap + text, room.h);
    if (button.icon) {
        sprite_icon(gfx, button.icon, layout_left(&room, icon, gap), style.color);
    }
    if (button.label) {
        label_fit(gfx, button.label, room, style);
    }
}

// Returns the room above the plaque, which the medallion takes.
static Rect draw_named_disc(Ui *ui, Rect rect, Button button, Touch touch)
{
    Rect plaque = layout_bottom(&rect, NAME_PLAQUE_HEIGHT, -NAME_PLAQUE_OVERLAP);
    draw_disc(ui, rect, button, touch);
    skins_draw_styled(ui, touch.focused ? SKIN_TILE_GOLD : SKIN_PLAQUE, plaque,
                      (SkinStyle){.light = touch.focused ? 0 : skins_light(touch)});
    widget_focus_ring(ui, plaque, touch);
    label_fit(ui_gfx(ui), button.detail, rect_inset(plaque, GAP - 1),
              button_type(ui, plaque.h, button));
    return rect;
}

static void offer_tip(Ui *ui, Rect rect, Button button)
{
    KeyName key = ui_key_name(ui, button.action);
    // TRANSLATORS: what a button does, and its key
    ui_tip(ui, rect, key.text[0] ? ui_format(ui, "%s  (%s)", button.tip, key.text) : button.tip);
}

bool widget_button(Ui *ui, Rect rect, Button button)
{
    TouchFlags risk = button.look == BUTTON_DANGER ? TOUCH_RISKY : TOUCH_PLAIN;
    Touch touch = ui_touch(ui, button.name, rect, button.flags | risk);
    Rect face = rect;
    if (button.look == BUTTON_ROUND && button.detail) {
        face = draw_named_disc(ui, rect, button, touch);
        button.detail = NULL;
    } else if (button.look == BUTTON_ROUND) {
        draw_disc(ui, rect, button, touch);
    } else {
        draw_slab(ui, rect, button, touch);
    }
    face.y += touch.held && !button.disabled ? 1.0f : 0;
    draw_face(ui, face, button);
    if (button.tip && (touch.hovered || touch.focused)) {
        offer_tip(ui, rect, button);
    }
    return !button.disabled && (touch.clicked || input_take(ui_input(ui), button.action));
}
