#include "ui/play/widgets/lesson.h"

#include "ui/gfx/shape.h"
#include "ui/play/widgets/banner.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    LESSON_HEIGHT = 58,
    NARROW_LESSON = 820, // below this width, a lesson needs another line
    LESSON_LINE = 18,
};

void lesson_draw(Ui *ui, const Tutorial *tutorial, const Game *game, int32_t steps, Rect *rest)
{
    Text text = {0};
    tutorial_describe(tutorial, game, steps, ui_language(ui), &text);
    Banner banner = {tutorial_title(tutorial, ui_language(ui)), text_string(&text), "hint", NULL,
                     gfx_theme(ui_gfx(ui))->good};
    float height = rest->w < NARROW_LESSON ? LESSON_HEIGHT + LESSON_LINE : LESSON_HEIGHT;
    banner_draw(ui, &banner, layout_top(rest, height, GAP), 1);
    text_free(&text);
}

void lesson_point_at(const App *app, const Game *game, Rect widget)
{
    bool still = app->profile->settings.of[SETTING_REDUCED_MOTION] != 0;
    float beat = (float)(game->state.tick % TICKS_PER_SECOND) / TICKS_PER_SECOND;
    float opacity = still ? 1 : 0.75f + 0.25f * cosf(beat * TURN);
    shape_outline(app->gfx, rect_inset(widget, -4), PANEL_RADIUS, 3,
                  color_fade(gfx_theme(app->gfx)->good, opacity));
}
