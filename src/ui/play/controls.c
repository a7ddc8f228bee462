#include "ui/play/controls.h"

#include "ui/play/menus/pause_menu.h"
#include "ui/play/model/tower_keys.h"
#include "ui/play/panel/power_bar.h"
#include "ui/play/panel/tower_orders.h"

enum {
    MOUSE_SLACK = 1,    // cells that a dragging hand may wander without bending the row
    CLICK_TRAVEL = 6,   // a press that moves further is a drag
    STICK_SPEED = 900,  // logical units a second
    SHIFTED_STRIDE = 5, // cells
};

static const float wheel_zoom = 1.2f;
static const float key_zoom = 1.5f;

static bool has_selected(const Hand *hand)
{
    return hand_selection(hand) || hand_has_trees(hand);
}

// False if none was open.
static bool close_menus(Play *play)
{
    bool was_open = play->hud.tools_open || play->hud.picker_open;
    play->hud.tools_open = play->hud.picker_open = false;
    return was_open;
}

static void answer_wheel(Camera *camera, const Input *input)
{
    if (input->slide != 0) {
        camera_pan(camera, (Vec){input->slide, 0});
    }
    if (input->wheel != 0) {
        camera_zoom(camera, powf(wheel_zoom, input->wheel), input->pointer);
    }
}

// A zoomed map runs on between the plaques, and answers wherever it shows.
static Camera widen_camera(const Play *play)
{
    Camera wide = play->camera;
    wide.view = gfx_bounds(play->app->gfx);
    return wide;
}

// A row stops short of the plaques, unless it began among them.
static Cell pointed_cell(const Play *play, Vec pointer)
{
    Camera wide = widen_camera(play);
    Vec at = rect_confine(wide.view, pointer);
    if (play->hand.drag.active) {
        Vec head = camera_place(&wide, place_of_cell(play->hand.drag.head));
        Vec edge = rect_confine(play->camera.view, at);
        at = (Vec){float_clamp(at.x, fminf(edge.x, head.x), fmaxf(edge.x, head.x)),
                   float_clamp(at.y, fminf(edge.y, head.y), fmaxf(edge.y, head.y))};
    }
    Cell cell;
    camera_cell_at(&wide, at, &cell);
    return cell;
}

static void answer_mouse(Play *play, const Input *input)
{
    Hand *hand = &play->hand;
    Cell cell;
    Camera wide = widen_camera(play);
    bool inside = camera_cell_at(&wide, input->pointer, &cell);
    bool clear = input->has_pointer && !ui_has_pointer(play->app->ui);
    if (!camera_equal(&play->camera, &play->pressed_on)) {
        // The map has moved under the pointer, to a cell that the player never dragged to.
        hand_end_drag(hand);
    }
    if (hand->drag.active || (inside && clear)) {
        hand_point(hand, pointed_cell(play, input->pointer), MOUSE_SLACK);
    }
    hand->on_board = inside && clear;

    bool clicks_away = input->mouse[MOUSE_LEFT].pressed && clear;
    if ((clicks_away || input->mouse[MOUSE_RIGHT].released) && close_menus(play)) {
        return;
    }
    if (clicks_away && !inside && has_selected(hand)) {
        hand_cancel(hand);
    }
    if (input->mouse[MOUSE_LEFT].pressed && hand->on_board) {
        hand_press(hand);
        play->pressed_on = play->camera;
        play->grabbing = hand->grip == GRIP_EMPTY;
    }
    play->grabbing = play->grabbing && input->mouse[MOUSE_LEFT].held;

    const Press *right = &input->mouse[MOUSE_RIGHT];
    play->right_dragged = right->pressed ? 0 : play->right_dragged + vec_length(input->moved);
    bool right_pans = play->camera.zoom > 1 && play->right_dragged > CLICK_TRAVEL;
    if (right->released && !right_pans) {
        hand_cancel(hand);
    }
    bool just_grabbed = input->mouse[MOUSE_LEFT].pressed;
    if ((play->grabbing && !just_grabbed) || input->mouse[MOUSE_MIDDLE].held ||
        (right->held && right_pans)) {
        camera_pan(&play->camera, input->moved);
    }
    if (clear) {
        answer_wheel(&play->camera, input);
    }
}

static void aim(Play *play, Cell cell, Vec at)
{
    hand_point(&play->hand, cell, 0);
    play->aimed = play->hand.on_board && hand_would_spend(&play->hand);
    play->aimed_at = at;
}

// A finger hides the cell that it is on, so what costs something takes one tap to show and another
// to do. A second tap that lands where the first did counts, even if that is over a cell's edge.
static void answer_tap(Play *play, Cell cell, Vec at)
{
    Hand *hand = &play->hand;
    float slop = fminf(FINGER_SLOP, play->camera.cell / 2);
    bool confirms = play->aimed && (cell_equal(cell, hand->cursor) ||
                                    vec_length(vec_sub(at, play->aimed_at)) <= slop);
    if (!confirms) {
        aim(play, cell, at);
    }
    if (!hand->on_board && has_selected(hand)) {
        hand_cancel(hand);
    } else if (confirms || !play->aimed) {
        hand_press(hand);
        hand_release(hand);
        play->aimed = hand->on_board = false;
    }
}

// With a tower in hand a drag builds a row, and with anything else it moves the map.
static void begin_drag(Play *play, Cell cell)
{
    Hand *hand = &play->hand;
    hand_point(hand, cell, 0);
    play->grabbing = hand->grip != GRIP_BUILD || !hand->on_board;
    if (!play->grabbing) {
        hand_press(hand);
    }
    play->aimed = hand->on_board = false;
}

static void answer_finger(Play *play, const Input *input)
{
    Hand *hand = &play->hand;
    Press press = input->mouse[MOUSE_LEFT];
    Cell cell = pointed_cell(play, input->pointer);
    bool is_asking = press.pressed || input->finger == FINGER_LINGERS;
    if (input->finger == FINGER_PINCHES) {
        hand_end_drag(hand);
        camera_pinch(&play->camera, input->pointer, input->pan, input->spread);
        play->aimed_at = (Vec){0};
    } else if (is_asking &&
               (ui_has_pointer(play->app->ui) || (press.pressed && close_menus(play)))) {
        play->aimed = hand->on_board = false;
    } else if (input->finger == FINGER_LINGERS) {
        aim(play, cell, input->pointer);
    } else if (press.pressed && input->finger == FINGER_TAPS) {
        answer_tap(play, cell, input->pointer);
    } else if (press.pressed) {
        begin_drag(play, cell);
    } else if (hand->drag.active) {
        hand_point(hand, cell, MOUSE_SLACK);
        hand->on_board = press.held;
    } else if (play->grabbing) {
        camera_pan(&play->camera, input->moved);
    }
    play->grabbing = play->grabbing && press.held;
}

// A controller has no buttons to spare for upgrading and selling, so selecting a tower with one
// moves on to the panel. With the keys, selecting it twice does. Trees have one order only, so
// they always do.
static void answer_cursor(Play *play, Input *input)
{
    Hand *hand = &play->hand;
    const Map *map = &play_level(play)->map;
    int32_t stride = input->shift ? SHIFTED_STRIDE : 1;
    int32_t dx = input_take(input, ACTION_RIGHT) - input_take(input, ACTION_LEFT);
    int32_t dy = input_take(input, ACTION_DOWN) - input_take(input, ACTION_UP);
    Cell cell = {clamp32(hand->cursor.x + dx * stride, 0, map->width - 1),
                 clamp32(hand->cursor.y + dy * stride, 0, map->height - 1)};
    hand_point(hand, cell, 0);
    if (dx != 0 || dy != 0) {
        camera_reveal(&play->camera, cell);
    }
    if (input_take(input, ACTION_CONFIRM) && !input->repeated) {
        bool again = hand_selection(hand) && cell_equal(hand->selected, cell);
        hand_press(hand);
        play->in_panels =
            !play->replay && (hand_has_trees(hand) ||
                              (hand_selection(hand) && (again || input->device == DEVICE_PAD)));
    }
}

static void release(Play *play, Device device)
{
    bool was_building = play->hand.grip == GRIP_BUILD;
    hand_release(&play->hand);
    if (was_building && has_selected(&play->hand)) {
        play->in_panels = device == DEVICE_PAD || (play->steering && hand_has_trees(&play->hand));
    }
}

static void answer_zoom(Play *play, Input *input)
{
    Camera *camera = &play->camera;
    Vec about = play->hand.on_board ? camera_place(camera, place_of_cell(play->hand.cursor))
                                    : rect_centre(camera->view);
    if (input_take(input, ACTION_ZOOM_IN)) {
        float before = camera->zoom;
        camera_zoom(camera, key_zoom, about);
        // One button has to do for a controller.
        if (input->device == DEVICE_PAD && camera->zoom <= before) {
            camera_fit(camera);
        }
    }
    if (input_take(input, ACTION_ZOOM_OUT)) {
        camera_zoom(camera, 1 / key_zoom, about);
    }
    if (input_take(input, ACTION_ZOOM_FIT)) {
        camera_fit(camera);
    }
    if (!play->in_panels && vec_length(input->stick) > 0 && camera->zoom > 1) {
        camera_pan(camera, vec_scale(input->stick, -STICK_SPEED * input->seconds));
        Box seen = camera_visible(camera, 0);
        Cell cell = {clamp32(play->hand.cursor.x, seen.low.x, seen.high.x),
                     clamp32(play->hand.cursor.y, seen.low.y, seen.high.y)};
        hand_point(&play->hand, cell, 0);
        input->stick = (Vec){0, 0};
    }
}

// With nothing selected, a tower's keys go to the one under the cursor.
static const Tower *take_tower_key(Hand *hand, Input *input, Action action)
{
    if (!input_take(input, action)) {
        return NULL;
    }
    if (!hand_selection(hand)) {
        hand_select_pointed(hand);
    }
    return hand_selection(hand);
}

// NO_KIND if the key has none. The player is told if the level locks it.
static int32_t kind_for_key(Play *play, int32_t from, int32_t key)
{
    Ui *ui = play->app->ui;
    const Catalog *catalog = &play_level(play)->catalog;
    int32_t kind = tower_keys_kind(catalog, from, key);
    if (kind == NO_KIND || kind == catalog->wall || !catalog->towers.items[kind].locked) {
        return kind;
    }
    ui_toast(ui, TOAST_NOTE, ui_text(ui, refusal_sentence(REFUSAL_LOCKED)));
    return NO_KIND;
}

static void answer_tower_keys(Play *play, Input *input)
{
    Hand *hand = &play->hand;
    Action action = input->action;
    if (action >= ACTION_TOWER_1 && action <= ACTION_TOWER_12 && input_take(input, action)) {
        hand_take(hand, kind_for_key(play, NO_KIND, (int32_t)(action - ACTION_TOWER_1)));
        play->in_panels = false;
    }
    int32_t turn = input_take(input, ACTION_NEXT_TOWER) - input_take(input, ACTION_PREVIOUS_TOWER);
    // A controller has no buttons to spare for the powers either.
    if (turn != 0 && input->device == DEVICE_PAD) {
        hand_take_neighbour(hand, turn);
    } else if (turn != 0) {
        hand_take_next(hand, turn);
    }
    play->in_panels = play->in_panels && turn == 0;
    if (action >= ACTION_POWER_1 && action <= ACTION_POWER_4 && input_take(input, action)) {
        hand_take_power(hand, (int32_t)(action - ACTION_POWER_1));
        play->in_panels = false;
    }
    if (action >= ACTION_UPGRADE_1 && action <= ACTION_UPGRADE_4) {
        const Tower *tower = take_tower_key(hand, input, action);
        int32_t index = (int32_t)(action - ACTION_UPGRADE_1);
        hand_upgrade(hand, tower ? kind_for_key(play, tower->weapon.kind, index) : NO_KIND);
    }
    const Tower *aimed = take_tower_key(hand, input, ACTION_TARGET);
    if (aimed) {
        hand_target(hand, (Targeting)((aimed->weapon.targeting + 1) % TARGET_COUNT));
    }
    if (take_tower_key(hand, input, ACTION_SELL)) {
        hand_sell(hand);
        play->in_panels = false;
    }
}

// Back undoes the innermost thing, and opens the menu only when nothing is left.
static void go_back(Play *play, Device device)
{
    if (close_menus(play)) {
        return;
    }
    if (play->in_panels) {
        play->in_panels = false;
        if ((device == DEVICE_PAD && play->hand.grip == GRIP_TOWER) ||
            hand_has_trees(&play->hand)) {
            hand_cancel(&play->hand);
        }
    } else if (hand_cancel(&play->hand)) {
        return;
    } else if (play->lens) {
        lens_free(play->lens);
        play->lens = NULL;
    } else {
        pause_menu_open(play);
    }
}

static void answer_screen_keys(Play *play, Input *input)
{
    Clock *clock = &play->clock;
    int32_t change = input_take(input, ACTION_FASTER) - input_take(input, ACTION_SLOWER);
    if (change != 0) {
        int32_t speed = (int32_t)clock->speed + change;
        clock_set_speed(clock, (Speed)clamp32(speed, 0, SPEED_COUNT - 1));
    }
    if (input_take(input, ACTION_PANEL)) {
        play->in_panels = !play->in_panels;
        close_menus(play);
    }
    if (input_take(input, ACTION_BACK)) {
        go_back(play, input->device);
    }
    if (play->is_playtest && input_take(input, ACTION_PLAYTEST)) {
        app_pop(play->app);
    }
    if (input_take(input, ACTION_HELP)) {
        play->app->open->help(play->app, play->replay ? CONTEXT_REPLAY : CONTEXT_GAME);
    }
    if (input_take(input, ACTION_GUIDE)) {
        play->app->open->guide(play->app, play_level(play));
    }
}

// The focus starts on what the player most likely came for.
static void enter_panels(Play *play)
{
    if (play->replay) {
        ui_focus(play->app->ui, "pause");
    } else if (has_selected(&play->hand)) {
        tower_orders_focus(play->app->ui, &play->hand);
    } else if (play->hand.grip == GRIP_POWER) {
        power_bar_focus(play);
    } else {
        ui_focus(play->app->ui, play->lens ? "lens-step" : "wave");
    }
}

// A player with a hand on the mouse presses keys too, and that must not take the cursor from it.
static bool is_steering(const Play *play, const Input *input)
{
    if (input->device == DEVICE_MOUSE) {
        return false;
    }
    bool steers = input->action >= ACTION_UP && input->action <= ACTION_CONFIRM;
    return play->steering || steers || input->device == DEVICE_PAD || !input->has_pointer;
}

void controls_answer(Play *play)
{
    Input *input = ui_input(play->app->ui);
    bool interrupted = ui_is_interrupted(play->app->ui);
    bool steering = is_steering(play, input);
    // A drag belongs to the device that began it, and ends when the board stops being the subject.
    if (interrupted || steering != play->steering || play->in_panels) {
        hand_end_drag(&play->hand);
        play->grabbing = false;
    }
    play->steering = steering;
    play->aimed = play->aimed && input->finger != FINGER_NONE && hand_would_spend(&play->hand);
    play->in_panels = play->in_panels && input->device != DEVICE_MOUSE;
    bool was_in_panels = play->in_panels;
    if (play->in_panels) {
        play->hand.on_board = false;
    } else if (play->steering) {
        answer_cursor(play, input);
    } else if (input->finger != FINGER_NONE) {
        answer_finger(play, input);
    } else {
        answer_mouse(play, input);
    }
    if (!input->mouse[MOUSE_LEFT].held && !input->held[ACTION_CONFIRM]) {
        release(play, input->device);
    }
    if (!interrupted) {
        builder_work(&play->builder, &play->hand, &play->match);
    }
    if (build_queue_left(&play->hand.queue) > 0 || builder_is_waiting(&play->builder)) {
        play->idle = 0;
        ui_wake(play->app->ui, 0);
    }
    answer_zoom(play, input);
    answer_screen_keys(play, input);
    if (!play->replay) {
        answer_tower_keys(play, input);
    }
    if (!play->in_panels) {
        ui_suspend_focus(play->app->ui);
    } else if (!was_in_panels) {
        enter_panels(play);
    }
}
