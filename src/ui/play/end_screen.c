#include <inttypes.h>

#include "ui/app/launch.h"
#include "ui/gfx/shape.h"
#include "ui/play/charts.h"
#include "ui/play/flow.h"
#include "ui/play/game_menus.h"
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
} Ending;

static bool is_won(const Play *play)
{
    return play_game(play)->state.result == RESULT_WON;
}

static void describe_score(const Play *play, Text *note)
{
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    const LevelRecord *best =
        progress_find(&play->app->profile->progress, session->id, state->options.difficulty);
    if (session->unranked) {
        text_add(note, "Unranked, so no stars");
    } else if (best && best->score > state->score) {
        text_format(note, "Your best is %" PRId64, best->score);
    } else {
        text_add(note, state->score > 0 ? "Your best so far" : "");
    }
    if (session->rewound) {
        text_add(note, note->length > 0 ? " · with rewind" : "With rewind");
    }
}

static void draw_pair(Ui *ui, Rect box, const Text *title, const Text *note, LabelStyle style)
{
    LabelStyle small = widget_type(ui, TYPE_BODY);
    small.color = gfx_theme(ui_gfx(ui))->text_dim;
    small.align = style.align;
    label_fit(ui_gfx(ui), text_string(title), layout_top(&box, TITLE_HEIGHT, 0), style);
    label_fit(ui_gfx(ui), text_string(note), layout_top(&box, CAPTION_HEIGHT, 0), small);
}

static void draw_head(const Play *play, Rect head)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    LabelStyle style = widget_type(ui, TYPE_TITLE);
    Text title = {0};
    Text note = {0};
    text_format(&title, "Score %" PRId64, state->score);
    describe_score(play, &note);
    style.align = ALIGN_RIGHT;
    draw_pair(ui, layout_right(&head, SCORE_WIDTH, GAP), &title, &note, style);

    if (is_won(play) && !session->unranked) {
        widget_stars(ui, rect_inset(layout_right(&head, STARS_WIDTH, GAP), GAP),
                     level_stars(session->level, state->lives));
    }
    text_clear(&title);
    text_clear(&note);
    if (is_won(play)) {
        text_add(&title, "Victory");
        text_format(&note, "%" PRId32 " of %" PRId32 " lives kept", state->lives,
                    session->level->map.lives);
    } else {
        text_add(&title, "Defeat");
        text_format(&note, "In wave %" PRId32, state->wave + play->skipped_waves);
    }
    text_format(&note, " on %s · %s", difficulty_names[state->options.difficulty],
                session->level->map.name);
    style.align = ALIGN_LEFT;
    style.color = is_won(play) ? gfx_theme(ui_gfx(ui))->gold : gfx_theme(ui_gfx(ui))->bad;
    draw_pair(ui, head, &title, &note, style);
    text_free(&title);
    text_free(&note);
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

static void draw_figures(const Play *play, Rect body)
{
    Ui *ui = play->app->ui;
    Game *game = play_game(play);
    Rect map = captioned(ui, layout_left(&body, body.w * map_share, GAP), "WHERE THEY DIED");
    Camera camera = {0};
    camera_frame(&camera, &game->level->map, map, gfx_scale(ui_gfx(ui)));
    board_view_draw(play->view, ui_gfx(ui), &camera, game, 1, &(Overlay){.heat_map = true});

    Rect leaks =
        layout_bottom(&body, game->state.leaks.count > 0 ? LEAKS_HEIGHT : NO_LEAKS_HEIGHT, GAP);
    charts_draw_damage(ui, captioned(ui, body, "DAMAGE BY TOWER"), game);
    charts_draw_leaks(ui, captioned(ui, leaks, "LIVES LOST BY WAVE"), game, play->skipped_waves);
}

static Button choice(const char *name, const char *label, bool is_main)
{
    return (Button){.name = name,
                    .label = label,
                    .look = is_main ? BUTTON_PRIMARY : BUTTON_PLAIN,
                    .flags = is_main ? TOUCH_PREFERRED : TOUCH_PLAIN};
}

static void buttons_frame(const Ending *ending, Rect row)
{
    Play *play = ending->play;
    App *app = play->app;
    const Session *session = play->match.session;
    Button leave = choice("leave", play->is_playtest ? "Back to the editor" : "Leave",
                          is_won(play) && !ending->has_next);
    leave.action = ACTION_BACK;
    bool leaves = widget_button(app->ui, layout_left(&row, BUTTON_WIDTH, GAP), leave);
    bool goes_on = ending->has_next && widget_button(app->ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                                     choice("next", "Next level", true));
    bool retries = widget_button(app->ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                 choice("retry", "Retry", !is_won(play)));
    bool rewinds = widget_button(app->ui, layout_right(&row, BUTTON_WIDTH, GAP),
                                 choice("rewind", "Rewind", false));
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
        timeline_open(play);
    }
}

static void update(void *self, App *app)
{
    Ending *ending = self;
    if (flow_tend_files(ending->play, ui_input(app->ui)->seconds)) {
        app_pop(app);
    }
}

static void frame(void *self, App *app)
{
    const Ending *ending = self;
    Rect panel =
        layout_centre(rect_inset(gfx_bounds(app->gfx), PADDING), PANEL_WIDTH, PANEL_HEIGHT);
    widget_panel(app->ui, panel);
    Rect rest = rect_inset(panel, MARGIN);
    draw_head(ending->play, layout_top(&rest, HEAD_HEIGHT, GAP));
    Rect foot = layout_bottom(&rest, CONTROL_HEIGHT + 4, PADDING);
    draw_figures(ending->play, rest);
    buttons_frame(ending, foot);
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

    Ending *ending = mem_alloc(1, sizeof *ending);
    ending->play = play;
    ending->has_next =
        is_won(play) && !play->is_playtest && launch_has_next(play->match.session->id);
    app_push(play->app, &type, ending);
}
