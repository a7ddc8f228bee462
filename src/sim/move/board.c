#include "sim/move/board.h"

static Fill get_fill(const Board *board, Cell cell)
{
    if (grid_cost(&board->air, cell) == COST_BLOCKED) {
        return FILL_TALL;
    }
    return grid_cost(&board->ground, cell) == COST_BLOCKED ? FILL_LOW : FILL_NOTHING;
}

static void set_fill(Board *board, Cell cell, Fill fill)
{
    grid_set(&board->ground, cell,
             fill == FILL_NOTHING ? map_terrain(board->map, cell)->cost : COST_BLOCKED);
    grid_set(&board->air, cell, fill == FILL_TALL ? COST_BLOCKED : COST_STEP);
}

static void open_beeline(Beeline *beeline, const Grid *ground, Cell home)
{
    beeline->start = home;
    beeline->goal = home;
    beeline->course = (Course){.spawns = {.items = &beeline->start, .count = 1},
                               .bases = {.items = &beeline->goal, .count = 1}};
    beeline->router = router_create(ground, &beeline->course);
}

Board *board_create(const Level *level, const State *state)
{
    const Map *map = &level->map;
    Board *board = mem_alloc(1, sizeof *board);
    board->map = map;
    board->ground = map_ground_grid(map);
    board->air = map_air_grid(map);
    board->tower_at = mem_alloc(map_size(map), sizeof *board->tower_at);
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        set_fill(board, tower->cell,
                 board_fill_of(&level->catalog.towers.items[tower->weapon.kind]));
        board->tower_at[map_index(map, tower->cell)] = i + 1;
    }
    board->router = router_create(&board->ground, &map->course);
    board->spare_router = router_create(&board->ground, &map->course);
    board->sky = sky_create(&board->air, &map->course.bases);
    board->spare_sky = sky_create(&board->air, &map->course.bases);
    sky_aim(board->sky, &map->course.spawns);
    sky_aim(board->spare_sky, &map->course.spawns);
    if (map->has_warden) {
        open_beeline(&board->hunt, &board->ground, map->home);
        open_beeline(&board->errand, &board->ground, map->home);
    }
    return board;
}

void board_free(Board *board)
{
    if (board->hunt.router) {
        router_free(board->hunt.router);
        router_free(board->errand.router);
    }
    sky_free(board->spare_sky);
    sky_free(board->sky);
    router_free(board->spare_router);
    router_free(board->router);
    grid_free(&board->air);
    grid_free(&board->ground);
    free(board->boosters.items);
    free(board->tower_at);
    free(board);
}

Fill board_fill_of(const TowerKind *kind)
{
    return kind->tall ? FILL_TALL : FILL_LOW;
}

static void swap_searches(Board *board, BoardChange change)
{
    if (change.alters_ground) {
        Router *router = board->router;
        board->router = board->spare_router;
        board->spare_router = router;
    }
    if (change.alters_sky) {
        Sky *sky = board->sky;
        board->sky = board->spare_sky;
        board->spare_sky = sky;
    }
}

BoardChange board_try(Board *board, Cell cell, Fill fill)
{
    Fill before = get_fill(board, cell);
    BoardChange change = {
        .cell = cell,
        .before = before,
        .alters_ground = (before == FILL_NOTHING) != (fill == FILL_NOTHING),
        .alters_sky = (before == FILL_TALL) != (fill == FILL_TALL),
    };
    set_fill(board, cell, fill);
    swap_searches(board, change);
    if (change.alters_ground) {
        router_reset(board->router);
    }
    if (change.alters_sky) {
        sky_reset(board->sky);
    }
    return change;
}

void board_keep(Board *board)
{
    board->version++;
    if (board->hunt.router) {
        router_reset(board->hunt.router);
        router_reset(board->errand.router);
    }
}

void board_undo(Board *board, BoardChange change)
{
    set_fill(board, change.cell, change.before);
    swap_searches(board, change);
}

Router *board_aim(Beeline *beeline, Cell start, Cell goal)
{
    if (!cell_equal(beeline->goal, goal)) {
        beeline->start = start;
        beeline->goal = goal;
        router_reset(beeline->router);
    }
    return beeline->router;
}

Tower *board_tower(const Game *game, Cell cell)
{
    const Map *map = &game->level->map;
    int32_t number = map_contains(map, cell) ? game->board->tower_at[map_index(map, cell)] : 0;
    return number > 0 ? &game->state.towers.items[number - 1] : NULL;
}
