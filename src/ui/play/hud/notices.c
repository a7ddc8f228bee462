#include "ui/play/hud/notices.h"

#include "ui/gfx/shape.h"
#include "ui/play/hud/row_progress.h"
#include "ui/play/widgets/banner.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WARNING_WIDTH = 620,
    PILL_HEIGHT = 28,
};

static void show_pill(const Play *play, Rect *area, const char *text)
{
    Gfx *gfx = play->app->gfx;
    LabelStyle style = widget_type(play->app->ui, TYPE_CAPTION);
    Rect box = layout_centre(layout_top(area, PILL_HEIGHT, GAP),
                             label_width(gfx, text, style) + 2 * PADDING, PILL_HEIGHT);
    float opacity = banner_opacity(box, &play->camera, &play->hand);
    style.color = color_fade(gfx_theme(gfx)->text, opacity);
    style.align = ALIGN_CENTRE;
    shape_round(gfx, box, box.h / 2, color_fade(gfx_theme(gfx)->background, 0.85f * opacity));
    label_fit(gfx, text, box, style);
}

static void show_warning(const Play *play, Rect *area, const char *title, const char *text)
{
    Banner banner = {title, text, "warning", NULL, gfx_theme(play->app->gfx)->bad};
    Vec size = banner_size(play->app->ui, &banner, fminf(WARNING_WIDTH, area->w));
    Rect box = layout_centre(layout_top(area, size.y, GAP), size.x, size.y);
    banner_draw(play->app->ui, &banner, box, banner_opacity(box, &play->camera, &play->hand));
}

void notices_draw(Play *play)
{
    Ui *ui = play->app->ui;
    Rect area = rect_inset(play->camera.view, GAP);
    row_progress_frame(play, &area);
    if (play->live.error.length > 0) {
        show_warning(play, &area,
                     ui_text(ui, "The edit has an error, so the game goes on as it was"),
                     text_string(&play->live.error));
    }
    if (play->replay && play->replay->diverged_in >= 0) {
        const char *text = ui_format(ui, "From wave %d on, this is not the game that was recorded.",
                                     max32(play->replay->diverged_in, 1));
        show_warning(play, &area, ui_text(ui, "The replay has diverged"), text);
    }
    if (play->is_playtest && play_game(play)->state.wave == 0) {
        KeyName key = ui_key_name(ui, ACTION_PLAYTEST);
        show_pill(play, &area,
                  key.text[0] ? ui_format(ui, "PLAYTEST · %s GOES BACK TO THE EDITOR", key.text)
                              : ui_text(ui, "PLAYTEST · THE MENU GOES BACK TO THE EDITOR"));
    }
    if (play->clock.paused && play_game(play)->state.result == RESULT_RUNNING) {
        show_pill(play, &area,
                  play->replay ? ui_text(ui, "PAUSED")
                               : ui_text(ui, "PAUSED · YOU CAN STILL BUILD"));
    }
    if (play->shown_hint.thinking) {
        show_pill(play, &area, ui_text(ui, "LOOKING FOR A LONGER WAY…"));
    }
    if (play->cards.waiting.count > 0) {
        cards_draw(&play->cards, ui, area, &play->camera, &play->hand);
        play->idle = 0;
    }
}
