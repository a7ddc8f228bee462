#include "sim/move/board.h"

static int32_t air_cost(const Board *board, Square square)
{
    bool blocks = square.fill == FILL_TALL || board->map.terrains.items[square.terrain].blocks_sky;
    return blocks ? COST_BLOCKED : COST_STEP;
}

static Sky *make_sky(const Board *board, const Grid *air)
{
    Sky *sky = sky_create(air, &board->map.course.bases);
    sky_aim(sky, &board->map.course.spawns);
    return sky;
}

Board *board_create(const Level *level, const State *state)
{
    Board *board = mem_alloc(1, sizeof *board);
    Map *map = &board->map;
    *map = level->map;
    map->terrain = mem_copy(map->terrain, map_size(map), sizeof *map->terrain);
    for (int32_t i = 0; i < state->clearings.count; i++) {
        map->terrain[map_index(map, state->clearings.items[i])] = OPEN_GROUND;
    }
    board->squares = mem_alloc(map_size(map), sizeof *board->squares);
    for (size_t i = 0; i < map_size(map); i++) {
        board->squares[i].terrain = map->terrain[i];
    }
    board->air = map_air_grid(map);
    board->tower_at = mem_alloc(map_size(map), sizeof *board->tower_at);
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        Square *square = &board->squares[map_index(map, tower->cell)];
        square->fill = (uint8_t)board_fill_of(&level->catalog, tower->weapon.kind);
        grid_set(&board->air, tower->cell, air_cost(board, *square));
        board->tower_at[map_index(map, tower->cell)] = i + 1;
    }
    board_find_gait(board, (GaitRules){0});
    board->sky = make_sky(board, &board->air);
    board->spare_sky = make_sky(board, &board->air);
    return board;
}

void board_free(Board *board)
{
    beeline_free(&board->hunt);
    beeline_free(&board->errand);
    if (board->bare_sky) {
        sky_free(board->bare_sky);
    }
    sky_free(board->spare_sky);
    sky_free(board->sky);
    grid_free(&board->bare_air);
    grid_free(&board->air);
    for (int32_t i = 0; i < board->gaits.count; i++) {
        gait_free(board->gaits.items[i]);
    }
    free(board->gaits.items);
    free(board->tried.items);
    free(board->boosters.items);
    free(board->tower_at);
    free(board->squares);
    free(board->map.terrain);
    free(board);
}

int32_t board_find_gait(Board *board, GaitRules rules)
{
    for (int32_t i = 0; i < board->gaits.count; i++) {
        if (gait_rules_equal(board->gaits.items[i]->rules, rules)) {
            return i;
        }
    }
    Gait *gait = gait_create(rules, &board->map, board->squares);
    // Undoing must drop whatever it has searched by then.
    gait->is_changed = board->tried.count > 0;
    LIST_PUSH(&board->gaits, gait); // NOLINT(bugprone-sizeof-expression): a list of pointers
    return board->gaits.count - 1;
}

Sky *board_bare_sky(Board *board)
{
    if (!board->bare_sky) {
        board->bare_air = map_air_grid(&board->map);
        board->bare_sky = make_sky(board, &board->bare_air);
    }
    return board->bare_sky;
}

static void swap_routers(Gait *gait)
{
    Router *router = gait->router;
    gait->router = gait->spare_router;
    gait->spare_router = router;
    gait->is_changed = !gait->is_changed;
}

static void swap_skies(Board *board)
{
    Sky *sky = board->sky;
    board->sky = board->spare_sky;
    board->spare_sky = sky;
    board->sky_is_changed = !board->sky_is_changed;
}

static void set_square(Board *board, Cell cell, Square square)
{
    board->squares[map_index(&board->map, cell)] = square;
    board->map.terrain[map_index(&board->map, cell)] = square.terrain;
    for (int32_t i = 0; i < board->gaits.count; i++) {
        Gait *gait = board->gaits.items[i];
        if (gait_set_square(gait, &board->map, cell, square)) {
            if (!gait->is_changed) {
                swap_routers(gait);
            }
            router_reset(gait->router);
        }
    }
    if (grid_cost(&board->air, cell) != air_cost(board, square)) {
        grid_set(&board->air, cell, air_cost(board, square));
        if (!board->sky_is_changed) {
            swap_skies(board);
        }
        sky_reset(board->sky);
    }
}

void board_try(Board *board, Cell cell, Square square)
{
    LIST_PUSH(&board->tried, (SquareChange){cell, board_square(board, cell)});
    set_square(board, cell, square);
}

void board_try_fill(Board *board, Cell cell, Fill fill)
{
    Square square = board_square(board, cell);
    square.fill = (uint8_t)fill;
    board_try(board, cell, square);
}

void board_keep(Board *board)
{
    board->version++;
    board->tried.count = 0;
    board->sky_is_changed = false;
    for (int32_t i = 0; i < board->gaits.count; i++) {
        board->gaits.items[i]->is_changed = false;
        beeline_reset(&board->gaits.items[i]->to_lure);
    }
    beeline_reset(&board->hunt);
    beeline_reset(&board->errand);
}

void board_undo(Board *board)
{
    while (board->tried.count > 0) {
        SquareChange change = board->tried.items[--board->tried.count];
        set_square(board, change.cell, change.before);
    }
    for (int32_t i = 0; i < board->gaits.count; i++) {
        if (board->gaits.items[i]->is_changed) {
            swap_routers(board->gaits.items[i]);
        }
    }
    if (board->sky_is_changed) {
        swap_skies(board);
    }
}

Fill board_fill_of(const Catalog *catalog, int32_t tower)
{
    const TowerKind *kind = &catalog->towers.items[tower];
    if (kind->tall) {
        return FILL_TALL;
    }
    return tower == catalog->wall && !catalog_boosts(kind) ? FILL_WALL : FILL_LOW;
}

Tower *board_tower(const Game *game, Cell cell)
{
    const Map *map = &game->level->map;
    int32_t number = map_contains(map, cell) ? game->board->tower_at[map_index(map, cell)] : 0;
    return number > 0 ? &game->state.towers.items[number - 1] : NULL;
}

static void set_tower_number(Game *game, Cell cell, int32_t number)
{
    game->board->tower_at[map_index(&game->level->map, cell)] = number;
}

Tower *board_add_tower(Game *game, Cell cell, int32_t kind)
{
    LIST_PUSH(&game->state.towers, (Tower){.cell = cell, .weapon.kind = kind});
    set_tower_number(game, cell, game->state.towers.count);
    return board_tower(game, cell);
}

void board_remove_tower(Game *game, Cell cell)
{
    State *state = &game->state;
    Tower *tower = board_tower(game, cell);
    *tower = state->towers.items[--state->towers.count];
    set_tower_number(game, tower->cell, (int32_t)(tower - state->towers.items) + 1);
    set_tower_number(game, cell, 0);
    if (state->enemies.count > 0) {
        LIST_PUSH(&state->rubble, (Rubble){cell, state->next_id - 1});
    }
}
