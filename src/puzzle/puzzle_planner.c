#include "puzzle/puzzle_planner.h"

#include "bot/maze/breeder.h"
#include "bot/maze/maze.h"

enum {
    SLICES = 2000,
    EFFORT = 250,
};

struct PuzzlePlanner {
    Maze *maze;
    Breeder *breeder; // the surer way, where the map is small enough
    int32_t slices;
};

PuzzlePlanner *puzzle_planner_create(const Map *map, uint64_t seed)
{
    PuzzlePlanner *planner = mem_alloc(1, sizeof *planner);
    Grid ground = map_ground_grid(map);
    planner->maze = maze_create(
        &(MazeProblem){map, &ground, .walls = map->walls, .effort = EFFORT, .seed = seed});
    grid_free(&ground);
    if (breeder_fits(map, map->walls)) {
        planner->breeder = breeder_create(map, map->walls, seed);
    }
    return planner;
}

void puzzle_planner_free(PuzzlePlanner *planner)
{
    if (planner) {
        if (planner->breeder) {
            breeder_free(planner->breeder);
        }
        maze_free(planner->maze);
        free(planner);
    }
}

bool puzzle_planner_work(PuzzlePlanner *planner)
{
    if (planner->slices == SLICES) {
        return false;
    }
    if (planner->breeder) {
        breeder_work(planner->breeder);
    } else {
        maze_anneal(planner->maze);
    }
    if (++planner->slices == SLICES && planner->breeder) {
        CellList walls = breeder_best(planner->breeder);
        maze_adopt(planner->maze, &walls);
        free(walls.items);
    }
    return planner->slices < SLICES;
}

int32_t puzzle_planner_length(const PuzzlePlanner *planner)
{
    return (int32_t)(maze_score(planner->maze).cheapest / COST_STEP);
}
