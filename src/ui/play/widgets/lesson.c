#include "ui/play/widgets/lesson.h"

#include "ui/gfx/shape.h"
#include "ui/play/widgets/banner.h"
#include "ui/widgets/widget.h"

void lesson_draw(Ui *ui, const Tutorial *tutorial, const Game *game, int32_t steps, Rect box)
{
    Text text = {0};
    tutorial_describe(tutorial, game, steps, ui_language(ui), &text);
    Banner banner = {tutorial_title(tutorial, ui_language(ui)), text_string(&text), "hint",
                     gfx_theme(ui_gfx(ui))->good};
    banner_draw(ui, &banner, box);
    ui_cover(ui, box);
    text_free(&text);
}

void lesson_point_at(const App *app, const Game *game, Rect widget)
{
    bool still = app->profile->settings.of[SETTING_REDUCED_MOTION] != 0;
    float beat = (float)(game->state.tick % TICKS_PER_SECOND) / TICKS_PER_SECOND;
    float opacity = still ? 1 : 0.75f + 0.25f * cosf(beat * TURN);
    float radius = widget.w == widget.h ? widget.w : PANEL_RADIUS;
    shape_outline(app->gfx, rect_inset(widget, -6), radius + 1, 6, COLOR_OUTLINE);
    shape_outline(app->gfx, rect_inset(widget, -5), radius, 4,
                  color_fade(gfx_theme(app->gfx)->good, opacity));
}
