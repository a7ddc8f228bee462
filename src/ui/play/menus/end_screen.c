#include "ui/play/menus/end_screen.h"

#include <inttypes.h>

#include "ui/app/launch.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/play/flow/flow.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/play/widgets/charts.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    PANEL_WIDTH = 1040,
    PANEL_HEIGHT = 620,
    MARGIN = 24,
    HEAD_HEIGHT = 72,
    TITLE_HEIGHT = 40,
    STARS_WIDTH = 190,
    SCORE_WIDTH = 250,
    CAPTION_HEIGHT = 20,
    LEAKS_HEIGHT = 144,
    NO_LEAKS_HEIGHT = 72,
    BUTTON_WIDTH = 170,
};

static const float map_share = 0.56f;

typedef struct {
    Play *play;
    bool has_next;
} EndScreen;

static bool is_won(const Play *play)
{
    return play_game(play)->state.result == RESULT_WON;
}

static const char *describe_score(const Play *play)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    const LevelRecord *best =
        progress_find(&play->app->profile->progress, session->id, state->options.difficulty);
    bool rewound = session->rewound;
    if (session->unranked) {
        return rewound ? ui_text(ui, "Unranked, so no stars · with rewind")
                       : ui_text(ui, "Unranked, so no stars");
    }
    if (!session->id[0]) {
        return ui_text(ui, "Unlisted map, so no record is kept");
    }
    if (best && best->score > state->score) {
        long long score = best->score;
        return rewound ? ui_format(ui, "Your best is %lld · with rewind", score)
                       : ui_format(ui, "Your best is %lld", score);
    }
    if (best && best->score == state->score && state->score > 0) {
        return rewound ? ui_text(ui, "Your best so far · with rewind")
                       : ui_text(ui, "Your best so far");
    }
    return rewound ? ui_text(ui, "With rewind") : "";
}

static const char *describe_result(const Play *play)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    const Map *map = &play_level(play)->map;
    const char *difficulty = name_of_difficulty(ui_language(ui), state->options.difficulty);
    const char *level = name_of_level(ui_language(ui), map);
    if (is_won(play)) {
        // TRANSLATORS: The last two are the difficulty and the name of the level.
        return ui_plural(ui, map->lives, "%d of %d life kept on %s · %s",
                         "%d of %d lives kept on %s · %s", state->lives, map->lives, difficulty,
                         level);
    }
    // TRANSLATORS: Under ui_text(ui, "Defeat"). The last two are the difficulty and the name of the
    // level.
    return ui_format(ui, "In wave %d on %s · %s", state->wave + play->skipped_waves, difficulty,
                     level);
}

static void draw_pair(Ui *ui, Rect box, const char *title, const char *note, LabelStyle style)
{
    LabelStyle small = widget_type(ui, TYPE_BODY);
    small.color = gfx_theme(ui_gfx(ui))->text_dim;
    small.align = style.align;
    label_fit(ui_gfx(ui), title, layout_top(&box, TITLE_HEIGHT, 0), style);
    label_fit(ui_gfx(ui), note, layout_top(&box, CAPTION_HEIGHT, 0), small);
}

static void draw_head(const Play *play, Rect head)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    LabelStyle style = widget_type(ui, TYPE_TITLE);
    const char *score = ui_format(ui, "Score %lld", (long long)state->score);
    style.align = ALIGN_RIGHT;
    draw_pair(ui, layout_right(&head, SCORE_WIDTH, GAP), score, describe_score(play), style);

    if (is_won(play) && !session->unranked) {
        widget_stars(ui, rect_inset(layout_right(&head, STARS_WIDTH, GAP), GAP),
                     level_stars(session->level, state->lives));
    }
    const char *title = is_won(play) ? ui_text(ui, "Victory") : ui_text(ui, "Defeat");
    style.align = ALIGN_LEFT;
    style.color = is_won(play) ? gfx_theme(ui_gfx(ui))->gold : gfx_theme(ui_gfx(ui))->bad;
    draw_pair(ui, head, title, describe_result(play), style);
}

// Draws a well with a caption, and returns the room in it.
static Rect captioned(Ui *ui, Rect box, const char *caption)
{
    shape_round(ui_gfx(ui), box, CARD_RADIUS, gfx_theme(ui_gfx(ui))->background);
    Rect room = rect_inset(box, GAP + 2);
    label_fit(ui_gfx(ui), caption, layout_top(&room, CAPTION_HEIGHT, GAP / 2.0f),
              widget_type(ui, TYPE_CAPTION));
    return room;
}

static void draw_charts(const Play *play, Rect body)
{
    Ui *ui = play->app->ui;
    Game *game = play_game(play);
    Rect map =
        captioned(ui, layout_left(&body, body.w * map_share, GAP), ui_text(ui, "WHERE THEY DIED"));
    Camera camera = {0};
    camera_frame(&camera, &game->level->map, map, gfx_scale(ui_gfx(ui)));
    board_view_draw(play->view, ui_gfx(ui), &camera, game, 1, &(Overlay){.heat_map = true});

    Rect leaks =
        layout_bottom(&body, game->state.leaks.count > 0 ? LEAKS_HEIGHT : NO_LEAKS_HEIGHT, GAP);
    charts_draw_damage(ui, captioned(ui, body, ui_text(ui, "DAMAGE BY TOWER")), game);
    charts_draw_leaks(ui, captioned(ui, leaks, ui_text(ui, "LIVES LOST BY WAVE")), game,
                      play->skipped_waves);
}

static Button choice(const char *name, const char *label, bool is_main)
{
    return (Button){.name = name,
                    .label = label,
                    .look = is_main ? BUTTON_PRIMARY : BUTTON_PLAIN,
                    .flags = is_main ? TOUCH_PREFERRED : TOUCH_PLAIN};
}

static void buttons_frame(const EndScreen *screen, Rect row)
{
    Play *play = screen->play;
    App *app = play->app;
    Ui *ui = app->ui;
    const Session *session = play->match.session;
    Button leave = choice(
        "leave", play->is_playtest ? ui_text(ui, "Back to the editor") : ui_text(ui, "Leave"),
        is_won(play) && !screen->has_next);
    leave.action = ACTION_BACK;
    bool leaves = widget_button(ui, layout_left(&row, BUTTON_WIDTH, GAP), leave);
    bool goes_on =
        screen->has_next && widget_button(ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                          choice("next", ui_text(ui, "Next level"), true));
    bool retries = widget_button(ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                 choice("retry", ui_text(ui, "Retry"), !is_won(play)));
    bool rewinds = widget_button(ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                 choice("rewind", ui_text(ui, "Rewind"), false));
    if (leaves || goes_on || retries || rewinds) {
        app_pop(app);
    }
    if (leaves || goes_on) {
        app_pop(app);
    }
    if (goes_on) {
        launch_next(app, session->id, game_options_renew(session->game->state.options));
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
    const EndScreen *screen = self;
    Rect panel =
        layout_centre(rect_inset(gfx_bounds(app->gfx), PADDING), PANEL_WIDTH, PANEL_HEIGHT);
    widget_panel(app->ui, panel);
    Rect rest = rect_inset(panel, MARGIN);
    draw_head(screen->play, layout_top(&rest, HEAD_HEIGHT, GAP));
    Rect foot = layout_bottom(&rest, CONTROL_HEIGHT + 4, PADDING);
    draw_charts(screen->play, rest);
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
    ui_trace(play->app->ui, "standing %s", describe_score(play));
    app_push(play->app, &type, screen);
}
