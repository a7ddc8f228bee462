#include "balance/fence.h"

#include "bot/maze/route_cost.h"
#include "sim/query.h"

// A fence one cell further off must be better by this share.
static const double distance_penalty = 0.03;

typedef struct {
    const Map *map;
    RouteCost *costs;
    int64_t merit;
    Cell near;
    CellList trial;
    CellList *best;
    double best_worth;
} BoardFacts;

static bool is_open(const BoardFacts *survey, Cell cell)
{
    return grid_cost(route_cost_grid(survey->costs), cell) != COST_BLOCKED;
}

static void try_cells(BoardFacts *survey, Cell *cells, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        route_cost_set_wall(survey->costs, cells[i], true);
    }
    MazeScore score = route_cost_measure(survey->costs);
    for (int32_t i = 0; i < count; i++) {
        route_cost_set_wall(survey->costs, cells[i], false);
    }
    if (count == 0 || score.cheapest == COST_NO_ROUTE) {
        return;
    }
    Cell middle = cells[count / 2];
    int32_t distance = abs(middle.x - survey->near.x) + abs(middle.y - survey->near.y);
    double worth = (double)(maze_score_merit(score) - survey->merit) / (count + 1) /
                   (1 + distance * distance_penalty);
    if (worth > survey->best_worth) {
        survey->best_worth = worth;
        cells_copy(survey->best, &(CellList){cells, count, count});
    }
}

// Every fence from a cell to an obstacle or the edge: whole, or with a gap at either end.
static void try_from(BoardFacts *survey, Cell start, Cell along)
{
    CellList *trial = &survey->trial;
    trial->count = 0;
    for (Cell cell = start; map_contains(survey->map, cell); cell = cell_add(cell, along)) {
        if (is_open(survey, cell) && map_can_build(survey->map, cell)) {
            LIST_PUSH(trial, cell);
        }
        if (trial->count > 0 && is_open(survey, cell) && !is_open(survey, cell_add(cell, along))) {
            try_cells(survey, trial->items, trial->count);
            try_cells(survey, trial->items, trial->count - 1);
            try_cells(survey, trial->items + 1, trial->count - 1);
        }
    }
}

void fence_choose(const Game *game, Cell near, CellList *best)
{
    const Map *map = &game->level->map;
    BoardFacts survey = {map, route_cost_create(query_ground(game), &map->course), .near = near,
                         .best = best};
    survey.merit = maze_score_merit(route_cost_measure(survey.costs));
    best->count = 0;
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        Cell cell = map_cell(map, i);
        if (is_open(&survey, cell) && !is_open(&survey, (Cell){cell.x - 1, cell.y})) {
            try_from(&survey, cell, (Cell){1, 0});
        }
        if (is_open(&survey, cell) && !is_open(&survey, (Cell){cell.x, cell.y - 1})) {
            try_from(&survey, cell, (Cell){0, 1});
        }
    }
    route_cost_free(survey.costs);
    free(survey.trial.items);
}
