#include "ui/puzzle/puzzle_board.h"

#include "ui/audio/audio.h"

static void toggle(PuzzleScreen *screen, Cell cell)
{
    Game *game = screen->attempt.game;
    Refusal refusal = attempt_toggle(&screen->attempt, cell);
    audio_hear(screen->app->audio, game);
    // A sale would throw a coin, and there is no gold here.
    if (refusal != REFUSAL_NONE || !screen->lifting) {
        board_view_observe(screen->view, game);
    }
    ui_trace(screen->app->ui, "wall %d %d: %s, route %d", cell.x, cell.y,
             refusal == REFUSAL_NONE ? "ok" : refusal_name(refusal),
             attempt_length(&screen->attempt));
}

static void press(PuzzleScreen *screen)
{
    screen->dragging = true;
    screen->lifting = query_tower(screen->attempt.game, screen->cursor) != NULL;
    toggle(screen, screen->cursor);
}

// A drag does to each cell on its way what it did to its first, and passes over what it cannot.
static void move_cursor(PuzzleScreen *screen, Cell to)
{
    Cell from = screen->cursor;
    int32_t steps = screen->dragging ? max32(abs(to.x - from.x), abs(to.y - from.y)) : 0;
    for (int32_t i = 1; i <= steps; i++) {
        Vec place = vec_mix(place_of_cell(from), place_of_cell(to), (float)i / (float)steps);
        Cell cell = {(int32_t)lroundf(place.x), (int32_t)lroundf(place.y)};
        Command command = attempt_command(&screen->attempt, cell);
        if ((command.type == COMMAND_SELL) == screen->lifting &&
            game_check(screen->attempt.game, &command) == REFUSAL_NONE) {
            toggle(screen, cell);
        }
    }
    screen->cursor = to;
}

static void answer_mouse(PuzzleScreen *screen, const Input *input)
{
    Cell cell;
    if (input->finger == FINGER_PINCHES) {
        camera_pinch(&screen->camera, input->pointer, input->pan, input->spread);
        screen->on_board = false;
        return;
    }
    screen->on_board = input->has_pointer && !ui_has_pointer(screen->app->ui) &&
                       camera_cell_at(&screen->camera, input->pointer, &cell);
    if (!screen->on_board) {
        return;
    }
    move_cursor(screen, cell);
    bool lifts = input->mouse[MOUSE_RIGHT].pressed && query_tower(screen->attempt.game, cell);
    if (input->mouse[MOUSE_LEFT].pressed || lifts) {
        press(screen);
    }
}

static void answer_arrows(PuzzleScreen *screen, Input *input)
{
    const Map *map = &screen->puzzle->level->map;
    int32_t dx = input_take(input, ACTION_RIGHT) - input_take(input, ACTION_LEFT);
    int32_t dy = input_take(input, ACTION_DOWN) - input_take(input, ACTION_UP);
    screen->on_board = true;
    move_cursor(screen, (Cell){clamp32(screen->cursor.x + dx, 0, map->width - 1),
                               clamp32(screen->cursor.y + dy, 0, map->height - 1)});
    if (input_take(input, ACTION_CONFIRM) && !input->repeated) {
        press(screen);
    }
}

static void answer(PuzzleScreen *screen)
{
    Ui *ui = screen->app->ui;
    Input *input = ui_input(ui);
    bool steers = input->action >= ACTION_UP && input->action <= ACTION_CONFIRM;
    bool steering = input->device != DEVICE_MOUSE &&
                    (screen->steering || steers || input->device == DEVICE_PAD);
    bool is_held = input->mouse[MOUSE_LEFT].held || input->mouse[MOUSE_RIGHT].held ||
                   input->held[ACTION_CONFIRM];
    if (!is_held || steering != screen->steering || screen->in_panel || ui_is_interrupted(ui)) {
        screen->dragging = false;
        attempt_end_gesture(&screen->attempt);
    }
    screen->steering = steering;
    screen->in_panel = screen->in_panel && input->device != DEVICE_MOUSE;
    if (input_take(input, ACTION_PANEL) || (screen->in_panel && input_take(input, ACTION_BACK))) {
        screen->in_panel = !screen->in_panel;
        screen->steering = true;
    }
    if (screen->in_panel) {
        screen->on_board = false;
        return;
    }
    if (screen->steering) {
        answer_arrows(screen, input);
    } else {
        answer_mouse(screen, input);
    }
    ui_suspend_focus(ui);
}

static const char *explain(Ui *ui, Refusal refusal)
{
    switch (refusal) {
    case REFUSAL_GOLD:
        return ui_text(ui, "No walls are left. Lift one to move it.");
    case REFUSAL_TERRAIN:
        return ui_text(ui, "No wall can stand here.");
    default:
        return ui_text(ui, refusal_sentence(refusal));
    }
}

// `walks` gets the routes that the overlay points to.
static void show_prospect(Overlay *overlay, PuzzleScreen *screen, Route *walks)
{
    Ui *ui = screen->app->ui;
    Game *game = screen->attempt.game;
    Command command = attempt_command(&screen->attempt, screen->cursor);
    Refusal refusal = game_check(game, &command);
    overlay->label_cell = screen->cursor;
    overlay->ghost =
        (Spot){command.type == COMMAND_BUILD && refusal != REFUSAL_TERRAIN, screen->cursor};
    overlay->ghost_kind = game->level->catalog.wall;
    overlay->ghost_refused = refusal != REFUSAL_NONE;
    if (refusal != REFUSAL_NONE) {
        overlay->label = explain(ui, refusal);
        overlay->label_tone = refusal == REFUSAL_BLOCKS ? TONE_BAD : TONE_PLAIN;
        return;
    }
    int32_t before = attempt_length(&screen->attempt);
    query_suppose(game, &command);
    int32_t gain = attempt_length(&screen->attempt) - before;
    for (int32_t i = 0; i < game->level->map.course.spawns.count; i++) {
        query_route(game, i, &walks[i]);
    }
    query_stop_supposing(game);
    overlay->walks = walks;
    if (gain > 0) {
        overlay->label = ui_plural(ui, gain, "+%d step", "+%d steps", gain);
        overlay->label_tone = TONE_GOOD;
    } else if (gain < 0) {
        overlay->label = ui_plural(ui, -gain, "Lift: −%d step", "Lift: −%d steps", -gain);
    } else if (command.type == COMMAND_SELL) {
        overlay->label = ui_text(ui, "Lift: no change");
    }
}

void puzzle_board_frame(PuzzleScreen *screen, Rect room)
{
    Gfx *gfx = screen->app->gfx;
    Game *game = screen->attempt.game;
    camera_frame(&screen->camera, &game->level->map, room, gfx_scale(gfx));
    answer(screen);

    Overlay overlay = {
        .hover = {screen->on_board && !screen->steering, screen->cursor},
        .cursor = {screen->on_board && screen->steering, screen->cursor},
        .surroundings = gfx_bounds(gfx),
    };
    Route walks[MAX_SPAWNS] = {0};
    if (screen->on_board && !screen->dragging) {
        show_prospect(&overlay, screen, walks);
    }
    board_view_draw(screen->view, gfx, &screen->camera, game, 1, &overlay);
    board_view_draw_pointers(screen->view, gfx, &screen->camera, game, 1, &overlay);
    for (int32_t i = 0; i < MAX_SPAWNS; i++) {
        free(walks[i].cells.items);
    }
    ui_trace_board(screen->app->ui, screen->camera.origin, screen->camera.cell);
}
