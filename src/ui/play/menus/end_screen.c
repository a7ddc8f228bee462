#include "ui/play/menus/end_screen.h"

#include "ui/app/launch.h"
#include "ui/play/flow/flow.h"
#include "ui/play/menus/end_details.h"
#include "ui/play/menus/end_summary.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/play/model/defeat.h"
#include "ui/play/widgets/celebration.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WIDTH = 1040,
    HEIGHT = 620,
    BUTTON_WIDTH = 170,
    BUTTON_HEIGHT = 48,
};

typedef struct {
    Play *play;
    bool has_next;
    int32_t worst_wave; // of a defeat, to go back to; or 0
    bool shows_details;
    float seconds; // since it opened
} EndScreen;

static bool is_won(const Play *play)
{
    return play_game(play)->state.result == RESULT_WON;
}

static Button choice(const char *name, const char *label, bool is_main)
{
    return (Button){.name = name,
                    .label = label,
                    .look = is_main ? BUTTON_PRIMARY : BUTTON_PLAIN,
                    .flags = is_main ? TOUCH_PREFERRED : TOUCH_PLAIN};
}

// They share the row, and each takes the next part of it.
static bool offer(Ui *ui, Rect *row, float width, Button button)
{
    return widget_button(ui, layout_left(row, width, GAP), button);
}

static void buttons_frame(EndScreen *screen, Rect row)
{
    Play *play = screen->play;
    App *app = play->app;
    Ui *ui = app->ui;
    const Session *session = play->match.session;
    float count = screen->has_next || screen->worst_wave > 0 ? 5 : 4;
    row = layout_centre(row, count * (BUTTON_WIDTH + GAP) - GAP, row.h);
    float width = (row.w + GAP) / count - GAP;
    widget_panel(ui, rect_inset(row, -GAP - 2));
    Button leave = choice(
        "leave", play->is_playtest ? ui_text(ui, "Back to the editor") : ui_text(ui, "Leave"),
        is_won(play) && !screen->has_next);
    leave.action = ACTION_BACK;
    Button details = choice("details", ui_text(ui, "Details"), false);
    details.on = screen->shows_details;
    bool leaves = offer(ui, &row, width, leave);
    screen->shows_details ^= offer(ui, &row, width, details);
    bool rewinds = offer(ui, &row, width, choice("rewind", ui_text(ui, "Rewind"), false));
    const char *back = ui_format(ui, "Back to wave %d", screen->worst_wave + play->skipped_waves);
    if (screen->worst_wave > 0 && offer(ui, &row, width, choice("rewind-worst", back, false))) {
        flow_rewind(play, screen->worst_wave);
        app_pop(app);
        return;
    }
    bool retries = offer(ui, &row, width, choice("retry", ui_text(ui, "Retry"), !is_won(play)));
    bool goes_on =
        screen->has_next && offer(ui, &row, width, choice("next", ui_text(ui, "Next level"), true));
    if (leaves || goes_on || retries || rewinds) {
        app_pop(app);
    }
    if (leaves || goes_on) {
        app_pop(app);
    }
    if (goes_on) {
        launch_next(app, session->id, game_options_new(session->game->state.options.difficulty));
    } else if (retries) {
        flow_restart(play);
    } else if (rewinds) {
        rewind_menu_open(play);
    }
}

static void update(void *self, App *app)
{
    EndScreen *screen = self;
    if (flow_tend_files(screen->play, ui_input(app->ui)->seconds)) {
        app_pop(app);
    }
}

static void frame(void *self, App *app)
{
    EndScreen *screen = self;
    bool is_still = app->profile->settings.of[SETTING_REDUCED_MOTION] != 0 || !is_won(screen->play);
    screen->seconds = is_still ? CELEBRATION_SECONDS : screen->seconds + ui_input(app->ui)->seconds;
    if (screen->seconds < CELEBRATION_SECONDS) {
        ui_wake(app->ui, 0);
    }
    Rect rest = layout_centre(rect_inset(gfx_bounds(app->gfx), PADDING), WIDTH, HEIGHT);
    Rect foot = layout_bottom(&rest, BUTTON_HEIGHT, PADDING);
    if (screen->shows_details) {
        end_details_draw(screen->play, rest);
    } else {
        end_summary_draw(screen->play, rest, screen->seconds);
    }
    buttons_frame(screen, foot);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    free(self);
}

void end_screen_open(Play *play)
{
    static const ScreenType type = {
        .name = "end",
        .context = CONTEXT_MENU,
        .overlay = true,
        .update = update,
        .frame = frame,
        .close = close_screen,
    };
    hand_cancel(&play->hand);
    play->cards.waiting.count = 0;

    EndScreen *screen = mem_alloc(1, sizeof *screen);
    screen->play = play;
    screen->has_next =
        is_won(play) && !play->is_playtest && launch_has_next(play->match.session->id);
    screen->worst_wave = is_won(play) ? 0 : defeat_explain(play_game(play), &play->leakers).wave;
    ui_trace(play->app->ui, "standing %s", end_summary_standing(play));
    app_push(play->app, &type, screen);
}
