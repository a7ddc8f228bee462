#include "ui/widgets/skins.h"

#include "ui/widgets/layout.h"

#define HOVER_LIGHT 0.2f
#define HELD_LIGHT (-0.12f)
#define BALL_LIGHT 0.2f // makes up for the grey that its colour is multiplied by

static const Skin skins[SKIN_COUNT] = {
    [SKIN_PLANKS] = {"planks", SKIN_REPEATS, 288, {0, 0}, 0, BACKING_DARK},
    [SKIN_PANEL] = {"panel", SKIN_REPEATS, 176, {8, 8}, 20, BACKING_DARK},
    [SKIN_FRAME] = {"frame", SKIN_REPEATS, 304, {12, 12}, 44, BACKING_LIGHT},
    [SKIN_PARCHMENT] = {"parchment", SKIN_REPEATS, 216, {8, 8}, 20, BACKING_LIGHT},
    [SKIN_CARD] = {"card", SKIN_STRETCHES, 72, {4, 4}, 8, BACKING_LIGHT},
    [SKIN_INSET] = {"inset", SKIN_STRETCHES, 68, {2, 2}, 9, BACKING_LIGHT},
    [SKIN_WELL] = {"well", SKIN_STRETCHES, 68, {2, 2}, 9, BACKING_DARK},
    [SKIN_PLAQUE] = {"plaque", SKIN_STRETCHES, 72, {4, 4}, 10, BACKING_DARK},
    [SKIN_TILE] = {"tile", SKIN_STRETCHES, 68, {2, 2}, 8, BACKING_DARK},
    [SKIN_TILE_GOLD] = {"tile_gold", SKIN_STRETCHES, 68, {2, 2}, 8, BACKING_LIGHT},
    [SKIN_BUTTON] = {"button", SKIN_STRETCHES, 56, {4, 4}, 13, BACKING_DARK},
    [SKIN_BUTTON_GREEN] = {"button_green", SKIN_STRETCHES, 56, {4, 4}, 13, BACKING_DARK},
    [SKIN_BUTTON_RED] = {"button_red", SKIN_STRETCHES, 56, {4, 4}, 13, BACKING_DARK},
    [SKIN_RIBBON] = {"ribbon", SKIN_SCALES, 62, {26, 11}, 24, BACKING_DARK},
    [SKIN_KEY] = {"key", SKIN_SCALES, 18, {0, 0}, 6, BACKING_DARK},
    [SKIN_STUD] = {"stud", SKIN_SCALES, 24, {2, 2}, 10, BACKING_NONE},
    [SKIN_RING] = {"ring", SKIN_SCALES, 76, {6, 6}, 32, BACKING_NONE},
    [SKIN_BALL] = {"ball", SKIN_SCALES, 76, {6, 6}, 32, BACKING_DARK},
    [SKIN_BAR] = {"bar", SKIN_SCALES, 16, {0, 0}, 7, BACKING_NONE},
};

void skins_draw(Ui *ui, SkinId id, Rect rect)
{
    skins_draw_styled(ui, id, rect, (SkinStyle){0});
}

void skins_draw_styled(Ui *ui, SkinId id, Rect rect, SkinStyle style)
{
    skin_draw(ui_gfx(ui), &skins[id], rect, style);
}

float skins_light(Touch touch)
{
    return touch.held ? HELD_LIGHT : touch.hovered || touch.focused ? HOVER_LIGHT : 0;
}

void skins_draw_medallion(Ui *ui, Rect rect, Color color, float light)
{
    float side = fminf(rect.w, rect.h);
    Rect box = layout_centre(rect, side, side);
    skins_draw_styled(ui, SKIN_BALL, box, (SkinStyle){color, BALL_LIGHT + light});
    skins_draw_styled(ui, SKIN_RING, box, (SkinStyle){.light = light / 2});
}
