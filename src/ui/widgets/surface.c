// What is only looked at: type, panels, ribbons, meters and the like.
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/skins.h"
#include "ui/widgets/widget.h"

#define RIBBON_TEXT_SHARE 0.62f // of its height
#define RIBBON_TEXT_RISE 0.04f  // to make room for descenders
#define RIBBON_OUTLINE ((Color)COLOR_HEX(0x4a1212))
#define TRACK_ON_WOOD ((Color)COLOR_HEX(0x1d110a))
#define TRACK_ON_PARCHMENT ((Color)COLOR_HEX(0xcdb27c))

enum {
    PARCHMENT_INSET = 14,
    LEAST_GILDED_RIBBON = 44,
    RIBBON_RISE = 10,      // above the top of a window
    RIBBON_TAIL = 30,      // of a window's ribbon
    SHORTEST_RIBBON = 280, // of those, if the window is wide enough
    LEAST_OUTLINED_METER = 6,
};

LabelStyle widget_type(const Ui *ui, TypeRole role)
{
    const Theme *theme = gfx_theme(ui_gfx(ui));
    static const struct {
        float size;
        bool bold;
        bool serif;
    } roles[] = {
        [TYPE_TITLE] = {32, true, true},   [TYPE_HEADING] = {22, true, true},
        [TYPE_NAME] = {17, true, true},    [TYPE_CAPTION] = {14, true, true},
        [TYPE_FIGURE] = {20, true, false}, [TYPE_STRONG] = {15, true, false},
        [TYPE_BODY] = {15, false, false},  [TYPE_NOTE] = {13, false, false},
    };
    LabelStyle style = {roles[role].size, roles[role].bold, theme->text,
                        .serif = roles[role].serif};
    if (role == TYPE_TITLE) {
        style.outline = COLOR_OUTLINE;
        style.gilded = true;
    } else if (role == TYPE_CAPTION || role == TYPE_NOTE) {
        style.color = role == TYPE_CAPTION ? theme->caption : theme->text_dim;
    }
    return style;
}

static bool is_on_parchment(Ui *ui, Rect rect)
{
    return gfx_backing(ui_gfx(ui), rect) == BACKING_LIGHT;
}

void widget_backdrop(Ui *ui)
{
    skins_draw(ui, SKIN_PLANKS, gfx_bounds(ui_gfx(ui)));
}

void widget_panel(Ui *ui, Rect rect)
{
    skins_draw(ui, SKIN_PANEL, rect);
    ui_cover(ui, rect);
}

Rect widget_parchment(Ui *ui, Rect rect)
{
    skins_draw(ui, SKIN_PARCHMENT, rect);
    ui_cover(ui, rect);
    return rect_inset(rect, PARCHMENT_INSET);
}

static LabelStyle ribbon_type(const Ui *ui, float height)
{
    LabelStyle style = widget_type(ui, TYPE_TITLE);
    style.size = height * RIBBON_TEXT_SHARE;
    style.align = ALIGN_CENTRE;
    style.outline = RIBBON_OUTLINE;
    style.gilded = height >= LEAST_GILDED_RIBBON;
    return style;
}

Rect widget_window(Ui *ui, Rect rect, const char *title)
{
    skins_draw(ui, SKIN_FRAME, rect);
    ui_cover(ui, rect);
    Rect inside = rect_inset(rect, WINDOW_INSET);
    if (title) {
        float text = label_width(ui_gfx(ui), title, ribbon_type(ui, RIBBON_HEIGHT));
        float width = fminf(fmaxf(text + 4 * PADDING, SHORTEST_RIBBON), rect.w - RIBBON_TAIL);
        widget_ribbon(
            ui, (Rect){rect_centre(rect).x - width / 2, rect.y - RIBBON_RISE, width, RIBBON_HEIGHT},
            title);
        layout_top(&inside, WINDOW_TITLE_ROOM, 0);
    }
    return inside;
}

void widget_plaque(Ui *ui, Rect rect)
{
    skins_draw(ui, SKIN_PLAQUE, rect);
}

void widget_inset(Ui *ui, Rect rect)
{
    skins_draw(ui, is_on_parchment(ui, rect) ? SKIN_INSET : SKIN_WELL, rect);
}

void widget_slip(Ui *ui, Rect rect)
{
    skins_draw(ui, SKIN_CARD, rect);
}

void widget_ribbon(Ui *ui, Rect band, const char *text)
{
    skins_draw(ui, SKIN_RIBBON, band);
    if (text) {
        band.y -= band.h * RIBBON_TEXT_RISE;
        label_fit(ui_gfx(ui), text, layout_centre(band, band.w - band.h / 2, band.h),
                  ribbon_type(ui, band.h));
    }
}

void widget_medallion(Ui *ui, Rect rect, Color color)
{
    skins_draw_medallion(ui, rect, color, 0);
}

static LabelStyle small_type(const Ui *ui)
{
    return (LabelStyle){12, true, gfx_theme(ui_gfx(ui))->text, .align = ALIGN_CENTRE};
}

static Rect box_for(Ui *ui, const char *text, Vec at, Align align, float padding)
{
    float width = fmaxf(label_width(ui_gfx(ui), text, small_type(ui)) + padding, KEY_CAP_HEIGHT);
    Rect box = rect_around(at, width, KEY_CAP_HEIGHT);
    box.x += align == ALIGN_LEFT ? width / 2 : align == ALIGN_RIGHT ? -width / 2 : 0;
    return box;
}

float widget_key_cap(Ui *ui, const char *key, Vec at, Align align)
{
    if (!key[0]) {
        return 0;
    }
    Rect box = box_for(ui, key, at, align, GAP + 1);
    skins_draw(ui, SKIN_KEY, box);
    label_fit(ui_gfx(ui), key, box, small_type(ui));
    return box.w;
}

float widget_badge(Ui *ui, const char *text, Vec at, Align align, Color color)
{
    Rect box = box_for(ui, text, at, align, PADDING);
    skins_draw_styled(ui, SKIN_BAR, rect_inset(box, -1), (SkinStyle){.dye = color});
    LabelStyle style = small_type(ui);
    style.color = COLOR_WHITE;
    style.outline = color_mix(color, COLOR_BLACK, 0.55f);
    label_fit(ui_gfx(ui), text, box, style);
    return box.w;
}

void widget_rule(Ui *ui, Rect rect)
{
    bool upright = rect.h > rect.w;
    Rect line = upright ? layout_centre(rect, 1, rect.h) : layout_centre(rect, rect.w, 1);
    if (!is_on_parchment(ui, line)) {
        Rect shade = {line.x - (upright ? 1.0f : 0), line.y - (upright ? 0 : 1.0f), line.w, line.h};
        shape_rect(ui_gfx(ui), shade, TRACK_ON_WOOD);
    }
    shape_rect(ui_gfx(ui), line, gfx_theme(ui_gfx(ui))->line);
}

void widget_caption(Ui *ui, Rect rect, const char *text)
{
    layout_left(&rect, label_fit(ui_gfx(ui), text, rect, widget_type(ui, TYPE_CAPTION)), GAP);
    if (rect.w > rect.h) {
        widget_rule(ui, rect);
    }
}

void widget_meter(Ui *ui, Rect rect, float share, Color color)
{
    Color track = is_on_parchment(ui, rect) ? TRACK_ON_PARCHMENT : TRACK_ON_WOOD;
    Rect filled = {rect.x, rect.y, fmaxf(rect.h, rect.w * fminf(share, 1)), rect.h};
    if (rect.h < LEAST_OUTLINED_METER) {
        shape_round(ui_gfx(ui), rect, rect.h / 2, track);
        shape_round(ui_gfx(ui), share > 0 ? filled : (Rect){0}, rect.h / 2, color);
        return;
    }
    skins_draw_styled(ui, SKIN_BAR, rect, (SkinStyle){track, 0.15f});
    if (share > 0) {
        skins_draw_styled(ui, SKIN_BAR, filled, (SkinStyle){color, 0.15f});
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
