#include "ui/play/widgets/showcase.h"

#include "ui/board/land/radiance.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    NAME_HEIGHT = 40,
    ABOUT_HEIGHT = 56,
    NOTE_HEIGHT = 34,
};

static const Color blue_sky = COLOR_HEX(0x1f4488);
static const Color skylight = COLOR_HEX(0x8fe0f0);
static const Color sunlight = COLOR_HEX(0xfff6c8);
// As shares of the stage.
static const Rect twinkles[] = {{0.16f, 0.2f, .w = 0.14f},
                                {0.3f, 0.09f, .w = 0.07f},
                                {0.8f, 0.15f, .w = 0.1f},
                                {0.86f, 0.48f, .w = 0.14f},
                                {0.12f, 0.56f, .w = 0.08f}};

void showcase_draw_stage(Gfx *gfx, Rect box, Color sky)
{
    Vec centre = rect_centre(box);
    Rect outer = gfx_clip(gfx, box);
    shape_rect(gfx, box, sky);
    radiance_draw_glow(gfx, centre, 0.8f * box.w, skylight);
    radiance_draw_rays(gfx, centre, 0.85f * box.w, 0, color_fade(sunlight, 0.9f));
    shape_disc(gfx, (Vec){centre.x, box.y + 0.8f * box.h + 2 * box.w}, 2 * box.w,
               color_mix(sky, COLOR_BLACK, 0.3f));
    for (int32_t i = 0; i < COUNT_OF(twinkles); i++) {
        Vec at = {box.x + twinkles[i].x * box.w, box.y + twinkles[i].y * box.h};
        sprite_draw(gfx, sprite_find(gfx, "effects/twinkle"), at,
                    (SpriteStyle){.size = twinkles[i].w * box.w});
    }
    gfx_unclip(gfx, outer);
    shape_outline(gfx, rect_inset(box, -3), CARD_RADIUS, 5, COLOR_OUTLINE);
    shape_outline(gfx, rect_inset(box, -2), CARD_RADIUS - 1, 2.5f, COLOR_BRASS);
}

void showcase_draw(Ui *ui, Rect card, const char *title, const Catalog *catalog,
                   const Novelty *shown, const char *note)
{
    Gfx *gfx = ui_gfx(ui);
    NoveltyWords words = novelty_view_words(ui, catalog, shown);
    Rect rest = widget_window(ui, card, title);
    Rect foot = layout_bottom(&rest, NOTE_HEIGHT, 0);
    Rect about = layout_bottom(&rest, ABOUT_HEIGHT, 0);
    Rect name = layout_bottom(&rest, NAME_HEIGHT, GAP);
    showcase_draw_stage(gfx, rect_inset(rest, 3), blue_sky);
    novelty_view_draw(gfx, catalog, shown, rect_inset(rest, 3 + GAP));

    LabelStyle style = widget_type(ui, TYPE_HEADING);
    style.align = ALIGN_CENTRE;
    style.size = widget_type(ui, TYPE_TITLE).size;
    label_fit(gfx, words.name, name, style);
    style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    label_wrap(gfx, words.about, about, style);
    widget_inset(ui, foot);
    style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    label_fit(gfx, note, rect_inset(foot, GAP / 2.0f), style);
}
