#include "ui/play/hud/notices.h"

#include "ui/play/hud/row_progress.h"
#include "ui/play/widgets/banner.h"
#include "ui/widgets/layout.h"

enum {
    WARNING_WIDTH = 620,
};

// It never takes a click from the board.
static void show_warning(const Play *play, Rect *area, const char *title, const char *text)
{
    Gfx *gfx = play->app->gfx;
    Banner banner = {title, text, "warning", gfx_theme(gfx)->bad};
    Vec size = banner_size(play->app->ui, &banner, fminf(WARNING_WIDTH, area->w));
    Rect box = layout_centre(layout_top(area, size.y, GAP), size.x, size.y);
    GfxLayer outer =
        gfx_begin_layer(gfx, (Vec){0, 0}, banner_opacity(box, &play->camera, &play->hand));
    banner_draw(play->app->ui, &banner, box);
    gfx_end_layer(gfx, outer);
}

static void show_warnings(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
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
}

void notices_draw(Play *play, Rect field, Rect *column)
{
    Ui *ui = play->app->ui;
    show_warnings(play, rect_inset(field, GAP));
    if (play->is_playtest && play_game(play)->state.wave == 0) {
        KeyName key = ui_key_name(ui, ACTION_PLAYTEST);
        banner_note(ui, column, "brush",
                    key.text[0] ? ui_format(ui, "Playtest. %s goes back to the editor.", key.text)
                                : ui_text(ui, "Playtest. The menu goes back to the editor."));
    }
    if (play->clock.paused && !ui_is_compact(ui) &&
        play_game(play)->state.result == RESULT_RUNNING) {
        banner_note(ui, column, "pause",
                    play->replay ? ui_text(ui, "Paused")
                                 : ui_text(ui, "Paused. You can still act."));
    }
    if (play->shown_hint.thinking) {
        banner_note(ui, column, "hint", ui_text(ui, "Looking for a longer way…"));
    }
    if (play->cards.waiting.count > 0 && !play->lens && !play->story.is_briefing) {
        cards_draw(&play->cards, ui, column, play_level(play));
        play->idle = 0;
    }
}
