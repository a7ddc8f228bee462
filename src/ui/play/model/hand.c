#include "ui/play/model/hand.h"

#include "sim/query.h"

static const Catalog *catalog_of(const Hand *hand)
{
    return &hand_game(hand)->level->catalog;
}

static void set_grip(Hand *hand, Grip grip)
{
    hand->grip = grip;
    hand->drag.active = false;
}

void hand_reset(Hand *hand, const Match *match)
{
    const Map *map = &match->session->level->map;
    bool stays = hand->match && map_contains(map, hand->cursor);
    Cell cursor = stays ? hand->cursor : (Cell){map->width / 2, map->height / 2};
    Loadout loadout = hand->loadout;
    hand_free(hand);
    *hand = (Hand){.match = match, .kind = NO_KIND, .loadout = loadout, .cursor = cursor};
    loadout_follow(&hand->loadout, hand_game(hand));
}

void hand_free(Hand *hand)
{
    build_queue_free(&hand->queue);
    undo_free(&hand->undo);
}

int32_t hand_buildable(const Catalog *catalog, int32_t index)
{
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (catalog_can_build(catalog, kind) && index-- == 0) {
            return kind;
        }
    }
    return NO_KIND;
}

int32_t hand_upgradable(const Catalog *catalog, int32_t from, int32_t index)
{
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        bool offered =
            catalog_can_upgrade(catalog, from, kind) && !catalog->towers.items[kind].locked;
        if (offered && index-- == 0) {
            return kind;
        }
    }
    return NO_KIND;
}

void hand_take(Hand *hand, int32_t kind)
{
    if (kind != NO_KIND) {
        set_grip(hand, hand->grip == GRIP_BUILD && hand->kind == kind ? GRIP_EMPTY : GRIP_BUILD);
        hand->kind = kind;
    }
}

void hand_take_next(Hand *hand, int32_t direction)
{
    const Catalog *catalog = catalog_of(hand);
    int32_t edge = direction > 0 ? -1 : catalog->towers.count;
    int32_t kind = (hand->grip == GRIP_BUILD ? hand->kind : edge) + direction;
    set_grip(hand, GRIP_EMPTY);
    for (; kind >= 0 && kind < catalog->towers.count; kind += direction) {
        if (catalog_can_build(catalog, kind)) {
            hand_take(hand, kind);
            return;
        }
    }
}

void hand_take_neighbour(Hand *hand, int32_t direction)
{
    int32_t count = hand->loadout.count;
    bool holds_first =
        hand->grip == GRIP_BUILD && hand->kind == hand_buildable(catalog_of(hand), 0);
    if (hand->grip != GRIP_POWER && !holds_first) {
        hand_take_next(hand, direction);
        return;
    }
    int32_t slot = (holds_first ? count : loadout_slot_of(&hand->loadout, hand->power)) + direction;
    if (slot >= count) {
        hand_take_next(hand, direction);
    } else if (slot >= 0) {
        hand_take_power(hand, slot);
    } else {
        set_grip(hand, GRIP_EMPTY);
    }
}

void hand_take_power(Hand *hand, int32_t slot)
{
    if (slot < hand->loadout.count) {
        int32_t power = hand->loadout.powers[slot];
        set_grip(hand, hand->grip == GRIP_POWER && hand->power == power ? GRIP_EMPTY : GRIP_POWER);
        hand->power = power;
    }
}

void hand_swap_power(Hand *hand, int32_t slot, int32_t power)
{
    if (loadout_can_swap(&hand->loadout, hand_game(hand), slot)) {
        hand->power = hand->power == hand->loadout.powers[slot] ? power : hand->power;
        hand->loadout.powers[slot] = power;
    }
}

void hand_take_warden(Hand *hand)
{
    if (hand_game(hand)->level->map.has_warden) {
        set_grip(hand, hand->grip == GRIP_WARDEN ? GRIP_EMPTY : GRIP_WARDEN);
    }
}

bool hand_cancel(Hand *hand)
{
    if (build_queue_left(&hand->queue) > 0) {
        hand_stop_work(hand);
        return true;
    }
    bool held = hand->grip != GRIP_EMPTY && (hand->grip != GRIP_TOWER || hand_selection(hand));
    set_grip(hand, GRIP_EMPTY);
    return held;
}

Command hand_build_command(const Hand *hand, Cell cell)
{
    return build_queue_command(hand_game(hand), hand->kind, cell);
}

Command hand_cast_command(const Hand *hand)
{
    return command_with_power(hand->cursor, catalog_of(hand)->powers.items[hand->power].id);
}

static void extend_row(Hand *hand, Cell step)
{
    Drag *drag = &hand->drag;
    drag->head = cell_add(drag->head, step);
    drag->heading = step;
    drag->selects = false;
    LIST_PUSH(&hand->queue.towers, (QueuedTower){drag->head, hand->kind, drag->row, false});
}

static void drag_along(Hand *hand, bool across, int32_t slack)
{
    Drag *drag = &hand->drag;
    int32_t distance = across ? hand->cursor.x - drag->head.x : hand->cursor.y - drag->head.y;
    int32_t sign = distance > 0 ? 1 : -1;
    for (int32_t i = 0; abs(distance) > slack && i < abs(distance); i++) {
        extend_row(hand, across ? (Cell){sign, 0} : (Cell){0, sign});
    }
}

void hand_point(Hand *hand, Cell cell, int32_t slack)
{
    const Map *map = &hand_game(hand)->level->map;
    hand->on_board = map_contains(map, cell);
    hand->cursor = (Cell){clamp32(cell.x, 0, map->width - 1), clamp32(cell.y, 0, map->height - 1)};
    const Drag *drag = &hand->drag;
    if (drag->active) {
        bool across = drag->heading.x != 0;
        if (cell_equal(drag->heading, (Cell){0, 0})) {
            across = abs(cell.x - drag->head.x) >= abs(cell.y - drag->head.y);
        }
        drag_along(hand, across, 0);
        drag_along(hand, !across, slack);
    }
}

void hand_select_pointed(Hand *hand)
{
    if (hand->on_board && query_tower(hand_game(hand), hand->cursor)) {
        set_grip(hand, GRIP_TOWER);
        hand->selected = hand->cursor;
    }
}

static bool has_trees(const Hand *hand, Cell cell)
{
    return map_terrain(query_map(hand_game(hand)), cell)->clear_cost > 0;
}

bool hand_points_at_trees(const Hand *hand)
{
    return hand->on_board && hand->grip != GRIP_POWER && hand->grip != GRIP_WARDEN &&
           has_trees(hand, hand->cursor);
}

bool hand_has_trees(const Hand *hand)
{
    return hand->grip == GRIP_TREES && has_trees(hand, hand->selected);
}

static void select_tower_or_trees(Hand *hand)
{
    if (hand_points_at_trees(hand)) {
        set_grip(hand, GRIP_TREES);
        hand->selected = hand->cursor;
    } else {
        hand_select_pointed(hand);
    }
}

static Refusal give_alone(Hand *hand, const Command *command)
{
    undo_begin_gesture(&hand->undo);
    return undo_apply(&hand->undo, hand->match, command);
}

void hand_clear_trees(Hand *hand)
{
    Command command = {.type = COMMAND_CLEAR, .cell = hand->selected};
    if (hand_has_trees(hand) && give_alone(hand, &command) == REFUSAL_NONE) {
        set_grip(hand, GRIP_EMPTY);
    }
}

// On an empty field undoing is done by selling, which cannot take a cast back.
static void cast(Hand *hand)
{
    Command command = hand_cast_command(hand);
    Refusal refusal = hand_game(hand)->state.enemies.count > 0 ? give_alone(hand, &command)
                                                               : match_apply(hand->match, &command);
    if (refusal == REFUSAL_NONE) {
        set_grip(hand, GRIP_EMPTY);
    }
}

static bool points_at_taken(const Hand *hand)
{
    return hand_build_command(hand, hand->cursor).type == COMMAND_BUILD &&
           (query_tower(hand_game(hand), hand->cursor) || hand_points_at_trees(hand));
}

bool hand_would_spend(const Hand *hand)
{
    return hand->grip == GRIP_POWER || (hand->grip == GRIP_BUILD && !points_at_taken(hand));
}

static void begin_row(Hand *hand)
{
    bool is_taken = points_at_taken(hand);
    int32_t row = hand->drag.row + 1;
    hand->drag = (Drag){.active = true, .selects = is_taken, .head = hand->cursor, .row = row};
    if (!is_taken) {
        LIST_PUSH(&hand->queue.towers, (QueuedTower){hand->cursor, hand->kind, row, true});
    }
}

static bool points_at_warden(const Hand *hand)
{
    const Warden *warden = &hand_game(hand)->state.warden;
    return warden->health > 0 && (cell_equal(point_cell(warden->motion.at), hand->cursor) ||
                                  cell_equal(point_cell(warden->motion.to), hand->cursor));
}

void hand_press(Hand *hand)
{
    if (!hand->on_board) {
        return;
    }
    if (hand->grip == GRIP_BUILD) {
        begin_row(hand);
    } else if (hand->grip == GRIP_POWER) {
        cast(hand);
    } else if (query_tower(hand_game(hand), hand->cursor) || hand_points_at_trees(hand)) {
        select_tower_or_trees(hand);
    } else if (hand->grip == GRIP_WARDEN) {
        match_apply(hand->match, &(Command){.type = COMMAND_MOVE, .cell = hand->cursor});
    } else {
        set_grip(hand, points_at_warden(hand) ? GRIP_WARDEN : GRIP_EMPTY);
    }
}

void hand_release(Hand *hand)
{
    if (hand->drag.active && hand->drag.selects) {
        select_tower_or_trees(hand);
    }
    hand->drag.active = false;
}

void hand_end_drag(Hand *hand)
{
    hand->drag.active = false;
}

bool hand_work(Hand *hand)
{
    if (build_queue_left(&hand->queue) == 0) {
        return false;
    }
    if (build_queue_work(&hand->queue, &hand->undo, hand->match) == REFUSAL_GOLD) {
        hand_end_drag(hand);
    }
    return true;
}

bool hand_is_busy(const Hand *hand)
{
    return hand->drag.active || build_queue_left(&hand->queue) > 0;
}

void hand_stop_work(Hand *hand)
{
    hand_end_drag(hand);
    build_queue_clear(&hand->queue);
}

bool hand_undo(Hand *hand)
{
    bool is_enough = build_queue_has_untouched(&hand->queue);
    hand_stop_work(hand);
    return is_enough || undo_go_back(&hand->undo, hand->match);
}

void hand_redo(Hand *hand)
{
    if (!hand_is_busy(hand)) {
        hand->queue.redoing = undo_count_forward(&hand->undo, hand_game(hand));
    }
}

const Tower *hand_selection(const Hand *hand)
{
    return hand->grip == GRIP_TOWER ? query_tower(hand_game(hand), hand->selected) : NULL;
}

static void order_selection(Hand *hand, Command command)
{
    if (hand_selection(hand)) {
        command.cell = hand->selected;
        give_alone(hand, &command);
    }
}

void hand_upgrade(Hand *hand, int32_t kind)
{
    if (kind != NO_KIND) {
        const char *id = catalog_of(hand)->towers.items[kind].id;
        order_selection(hand, command_with_tower(COMMAND_UPGRADE, hand->selected, id));
    }
}

void hand_target(Hand *hand, Targeting targeting)
{
    order_selection(hand, (Command){.type = COMMAND_TARGET, .targeting = targeting});
}

void hand_sell(Hand *hand)
{
    order_selection(hand, (Command){.type = COMMAND_SELL});
    if (hand->grip == GRIP_TOWER && !hand_selection(hand)) {
        set_grip(hand, GRIP_EMPTY);
    }
}
