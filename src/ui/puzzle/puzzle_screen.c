#include "ui/puzzle/puzzle_screen.h"

#include "ui/audio/audio.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/celebration.h"
#include "ui/puzzle/puzzle_board.h"
#include "ui/puzzle/puzzle_panel.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    MARGIN = 14,
    PANEL_WIDTH = 310,
    PANEL_HEIGHT = 560,
    BACK_SIDE = 48,
    LARGEST_CELL = 84,
};

static const float restless_seconds = 15; // after which the board stops moving, and rests
static const float confetti_seconds = 4;

// The maze is kept only on leaving, since each one is a line of the progress for good.
static void store_record(const PuzzleScreen *screen, bool with_maze)
{
    App *app = screen->app;
    const char *id = screen->puzzle->id;
    profile_add_deed(app, puzzle_record_length_deed(id).text, screen->best_length);
    profile_add_deed(app, puzzle_record_medal_deed(id).text, screen->medal);
    if (with_maze && screen->best_walls.count > 0) {
        profile_add_deed(app, puzzle_record_maze_deed(id, &screen->best_walls).text,
                         screen->best_length);
    }
}

static void follow_record(PuzzleScreen *screen)
{
    int32_t length = attempt_length(&screen->attempt);
    if (length > max32(screen->best_length, screen->puzzle->bare)) {
        screen->best_length = length;
        free(screen->best_walls.items);
        screen->best_walls = attempt_walls(&screen->attempt);
    }
    Medal medal =
        screen->planner ? MEDAL_NONE : puzzle_medal_for(screen->puzzle, screen->best_length);
    if (medal > screen->medal) {
        screen->medal = medal;
        screen->since_medal = 0;
        audio_play(screen->app->audio, SOUND_COIN);
        ui_trace(screen->app->ui, "medal %d", (int32_t)medal);
        store_record(screen, false);
    }
}

static bool plan(void *planner)
{
    return puzzle_planner_work(planner);
}

static void collect_plan(PuzzleScreen *screen)
{
    if (job_collect(&screen->planning)) {
        screen->puzzle->best = puzzle_planner_length(screen->planner);
        puzzle_planner_free(screen->planner);
        screen->planner = NULL;
        ui_trace(screen->app->ui, "planned %d", screen->puzzle->best);
    }
}

static bool reduces_motion(const App *app)
{
    return app->profile->settings.of[SETTING_REDUCED_MOTION] != 0;
}

static void update(void *self, App *app)
{
    PuzzleScreen *screen = self;
    const Input *input = ui_input(app->ui);
    collect_plan(screen);
    board_view_set_reduced_motion(screen->view, reduces_motion(app));
    board_view_advance(screen->view, input->seconds);
    screen->since_medal += reduces_motion(app) ? confetti_seconds : input->seconds;
    bool touched = input->action != ACTION_NONE || vec_length(input->moved) > 0 ||
                   input->mouse[MOUSE_LEFT].held;
    screen->idle = touched || screen->planner ? 0 : screen->idle + input->seconds;
    if (screen->idle < restless_seconds) {
        ui_wake(app->ui, 0);
    }
}

static void go_on(PuzzleScreen *screen)
{
    app_pop(screen->app);
    if (screen->next) {
        puzzle_screen_open(screen->app, screen->next, (int32_t)(screen->end - screen->next));
    }
}

// Nothing else tells how to get from the board to the buttons without a mouse.
static void draw_panel_key(const PuzzleScreen *screen, Rect back)
{
    Ui *ui = screen->app->ui;
    const char *text = ui_text(ui, action_table[ACTION_PANEL].label);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.outline = COLOR_OUTLINE;
    Vec at = {back.x + back.w + PADDING, rect_centre(back).y};
    at.x += widget_key_cap(ui, ui_key_name(ui, ACTION_PANEL).text, at, ALIGN_LEFT) + GAP;
    label_draw(ui_gfx(ui), text, at, style);
}

static void frame(void *self, App *app)
{
    PuzzleScreen *screen = self;
    Ui *ui = app->ui;
    const Map *map = &screen->puzzle->level->map;
    Rect rest = rect_inset(gfx_bounds(app->gfx), ui_length(ui, MARGIN, FINGER_GAP));
    Rect back = {rest.x, rest.y, BACK_SIDE, BACK_SIDE};
    layout_right(&rest, GAP, 0);
    Rect side = layout_right(&rest, PANEL_WIDTH, 2 * MARGIN);
    layout_top(&side, GAP, 0);
    layout_top(&rest, BACK_SIDE, ui_length(ui, 0, GAP));
    layout_bottom(&rest, MARGIN, 0);
    layout_left(&rest, 2 * MARGIN, 0);
    puzzle_board_frame(screen, layout_centre(rest, (float)map->width * LARGEST_CELL,
                                             (float)map->height * LARGEST_CELL));
    follow_record(screen);
    if (ui_is_compact(ui)) {
        Rect words = {back.x + back.w + GAP, back.y, side.x - back.x - back.w - 2 * PADDING,
                      back.h};
        widget_plaque(ui, words);
        puzzle_panel_draw_words(screen, layout_centre(words, words.w - PADDING, words.h));
    }
    if (screen->steering) {
        draw_panel_key(screen, back);
    }

    Button leave = {.name = "back",
                    .icon = "back",
                    .tip = ui_text(ui, "Back"),
                    .action = ACTION_BACK,
                    .look = BUTTON_ROUND};
    bool leaves = widget_button(ui, back, leave) || input_take(ui_input(ui), ACTION_MENU);
    if (puzzle_panel_frame(screen, layout_centre(side, side.w, PANEL_HEIGHT))) {
        go_on(screen);
    } else if (leaves) {
        app_pop(app);
    } else if (input_take(ui_input(ui), ACTION_HELP)) {
        app->open->help(app, CONTEXT_GAME);
    }
    if (screen->medal == MEDAL_GOLD && screen->since_medal < confetti_seconds) {
        float opacity = fminf(confetti_seconds - screen->since_medal, 1);
        GfxLayer outer = gfx_begin_layer(app->gfx, (Vec){0, 0}, opacity);
        celebration_draw_confetti(app->gfx, screen->since_medal);
        gfx_end_layer(app->gfx, outer);
    }
}

static void close_screen(void *self, App *app)
{
    (void)app;
    PuzzleScreen *screen = self;
    store_record(screen, true);
    job_stop(&screen->planning);
    puzzle_planner_free(screen->planner);
    attempt_free(&screen->attempt);
    board_view_free(screen->view);
    free(screen->best_walls.items);
    free(screen);
}

// The board opens with the player's best maze on it.
static void recall_record(PuzzleScreen *screen)
{
    const Progress *progress = &screen->app->profile->progress;
    const char *id = screen->puzzle->id;
    screen->best_length = puzzle_record_length(progress, id);
    screen->medal = puzzle_record_medal(progress, id);
    screen->since_medal = confetti_seconds;
    CellList walls = puzzle_record_maze(progress, id);
    if (walls.count > 0) {
        attempt_lay_out(&screen->attempt, &walls);
    }
    if (attempt_length(&screen->attempt) == screen->best_length) {
        screen->best_walls = walls;
    } else {
        free(walls.items);
    }
}

void puzzle_screen_open(App *app, Puzzle *puzzles, int32_t count)
{
    static const ScreenType type = {.name = "puzzle",
                                    .context = CONTEXT_GAME,
                                    .update = update,
                                    .frame = frame,
                                    .close = close_screen};
    const Map *map = &puzzles->level->map;
    PuzzleScreen *screen = mem_alloc(1, sizeof *screen);
    *screen = (PuzzleScreen){
        .app = app,
        .puzzle = puzzles,
        .end = puzzles + count,
        .planner = puzzles->best > 0 ? NULL : puzzle_planner_create(map, 1),
        .attempt = attempt_begin(puzzles->level),
        .view = board_view_create(),
        .cursor = {map->width / 2, map->height / 2},
    };
    for (int32_t i = count - 1; i > 0; i--) {
        screen->next = puzzles[i].level ? &puzzles[i] : screen->next;
    }
    screen->planning = screen->planner ? job_start_steps(plan, screen->planner) : NULL;
    recall_record(screen);
    app_use_folder(app, NULL);
    app_push(app, &type, screen);
}
