// Type, surfaces and buttons. The controls that hold a value are in control.c.
#include "ui/widgets/widget.h"

#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"

#define DISABLED_OPACITY 0.4f
#define HOVER_LIGHT 0.14f
#define HELD_SHADE 0.15f
#define LARGEST_ICON 22.0f

enum {
    RING_WIDTH = 2,
    TALL_BUTTON = 48,
};

LabelStyle widget_type(const Ui *ui, TypeRole role)
{
    static const struct {
        float size;
        bool bold;
        bool dim;
    } roles[] = {
        [TYPE_TITLE] = {28, true, false},  [TYPE_HEADING] = {20, true, false},
        [TYPE_STRONG] = {15, true, false}, [TYPE_BODY] = {15, false, false},
        [TYPE_NOTE] = {13, false, true},   [TYPE_CAPTION] = {12, true, true},
    };
    const Theme *theme = gfx_theme(ui_gfx(ui));
    return (LabelStyle){.size = roles[role].size,
                        .bold = roles[role].bold,
                        .color = roles[role].dim ? theme->text_dim : theme->text};
}

void widget_panel(Ui *ui, Rect rect)
{
    shape_round(ui_gfx(ui), rect, PANEL_RADIUS, gfx_theme(ui_gfx(ui))->panel);
    ui_cover(ui, rect);
}

void widget_focus_ring(Ui *ui, Rect rect, Touch touch)
{
    if (touch.focused) {
        shape_outline(ui_gfx(ui), rect_inset(rect, -RING_WIDTH - 1), CARD_RADIUS + RING_WIDTH + 1,
                      RING_WIDTH, gfx_theme(ui_gfx(ui))->text);
    }
}

Touch widget_card(Ui *ui, const char *name, Rect rect, bool selected, TouchFlags flags)
{
    Gfx *gfx = ui_gfx(ui);
    const Theme *theme = gfx_theme(gfx);
    Touch touch = ui_touch(ui, name, rect, flags);
    bool lit = (touch.hovered && !touch.held) || touch.focused;
    shape_round(gfx, rect, CARD_RADIUS, lit ? theme->card_hover : theme->card);
    if (selected) {
        shape_outline(gfx, rect, CARD_RADIUS, RING_WIDTH, theme->gold);
    }
    widget_focus_ring(ui, rect, touch);
    return touch;
}

static Color button_fill(const Theme *theme, Button button, Touch touch)
{
    if (button.disabled) {
        return theme->card;
    }
    bool lit = touch.hovered || touch.focused;
    Color fill = lit ? theme->card_hover : theme->card;
    if (button.on || button.look == BUTTON_PRIMARY) {
        fill =
            color_mix(button.on ? theme->accent : theme->gold, COLOR_WHITE, lit ? HOVER_LIGHT : 0);
    }
    return touch.held ? color_mix(fill, COLOR_BLACK, HELD_SHADE) : fill;
}

static Color button_ink(const Theme *theme, Button button)
{
    if (button.disabled) {
        return color_fade(theme->text, DISABLED_OPACITY);
    }
    if (button.on || button.look == BUTTON_PLAIN) {
        return theme->text;
    }
    return button.look == BUTTON_PRIMARY ? theme->text_dark : theme->bad;
}

static void draw_button_face(Ui *ui, Rect rect, Button button)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.color = button_ink(gfx_theme(gfx), button);
    style.align = ALIGN_CENTRE;
    style.size += rect.h >= TALL_BUTTON ? 2 : 0;
    float icon = button.icon ? fminf(fminf(rect.w, rect.h) * 0.55f, LARGEST_ICON) : 0;
    float gap = button.icon && button.label ? GAP : 0;
    float text = button.label ? label_width(gfx, button.label, style) + 1 : 0;
    Rect rest = layout_centre(rect, fminf(icon + gap + text, rect.w - GAP), rect.h);
    if (button.icon) {
        sprite_icon(gfx, button.icon, layout_left(&rest, icon, gap), style.color);
    }
    if (button.label) {
        label_fit(gfx, button.label, rest, style);
    }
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
    shape_round(ui_gfx(ui), rect, CARD_RADIUS, button_fill(gfx_theme(ui_gfx(ui)), button, touch));
    draw_button_face(ui, rect, button);
    widget_focus_ring(ui, rect, touch);
    if (button.tip && (touch.hovered || touch.focused)) {
        offer_tip(ui, rect, button);
    }
    return !button.disabled && (touch.clicked || input_take(ui_input(ui), button.action));
}

void widget_meter(Ui *ui, Rect rect, float share, Color color)
{
    Gfx *gfx = ui_gfx(ui);
    shape_round(gfx, rect, rect.h / 2, gfx_theme(gfx)->line);
    if (share > 0) {
        rect.w = fmaxf(rect.h, rect.w * fminf(share, 1));
        shape_round(gfx, rect, rect.h / 2, color);
    }
}

void widget_stars(Ui *ui, Rect box, int32_t stars)
{
    Gfx *gfx = ui_gfx(ui);
    float side = fminf(box.h, box.w / MAX_STARS);
    Rect row = layout_centre(box, side * MAX_STARS, side);
    for (int32_t i = 0; i < MAX_STARS; i++) {
        Color color = i < stars ? COLOR_WHITE : color_fade(gfx_theme(gfx)->text_dim, 0.6f);
        sprite_icon(gfx, i < stars ? "star" : "star_empty", layout_column(row, i, MAX_STARS, 0),
                    color);
    }
}
