#include "level/map_check.h"

// A flood and not the router, because a message must say what is cut off. Diagonal steps need both
// cells beside them open, so they join nothing that straight steps do not. Flyers can go wherever
// walkers can.
typedef struct {
    Grid grid;
    uint8_t *regions; // for each cell, the number of the first spawn that reaches it, or 0
    int32_t *queue;
} Flood;

static uint8_t region_of(const Flood *flood, Cell cell)
{
    return flood->regions[grid_index(&flood->grid, cell)];
}

static void fill(Flood *flood, Cell from, uint8_t region)
{
    const int32_t steps[] = {1, -1, flood->grid.stride, -flood->grid.stride};
    int32_t count = 0;
    flood->queue[count++] = grid_index(&flood->grid, from);
    flood->regions[flood->queue[0]] = region;
    for (int32_t taken = 0; taken < count; taken++) {
        for (int32_t i = 0; i < COUNT_OF(steps); i++) {
            int32_t next = flood->queue[taken] + steps[i];
            if (flood->grid.costs[next] != COST_BLOCKED && flood->regions[next] == 0) {
                flood->regions[next] = region;
                flood->queue[count++] = next;
            }
        }
    }
}

static void check_spawn(const MapFile *file, const Flood *flood, int32_t spawn, Report *report)
{
    const Course *course = &file->map.course;
    Cell cell = course->spawns.items[spawn];
    uint8_t region = region_of(flood, cell);
    bool has_base = false;
    for (int32_t i = 0; i < course->bases.count; i++) {
        has_base = has_base || region_of(flood, course->bases.items[i]) == region;
    }
    if (!has_base) {
        report_error(report, map_file_place(file, cell),
                     "spawn %d has no route to a base; open a way for it", spawn + 1);
        return;
    }
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        if (region_of(flood, course->checkpoints[i]) != region) {
            report_error(report, map_file_place(file, cell),
                         "spawn %d has no route to checkpoint %d; open a way for it", spawn + 1,
                         i + 1);
        }
    }
}

static void check_routes(const MapFile *file, Report *report)
{
    Flood flood = {.grid = map_ground_grid(&file->map)};
    flood.regions = mem_alloc(grid_size(&flood.grid), sizeof *flood.regions);
    flood.queue = mem_alloc(map_size(&file->map), sizeof *flood.queue);
    if (!grid_is_searchable(&flood.grid)) {
        report_error(report, file->rows.items[0].place,
                     "the costs of this map's cells add up to more than the limit of %d; make it "
                     "smaller, or its terrain cheaper",
                     COST_LONGEST_ROUTE);
    }
    const CellList *spawns = &file->map.course.spawns;
    for (int32_t i = 0; i < spawns->count; i++) {
        if (region_of(&flood, spawns->items[i]) == 0) {
            fill(&flood, spawns->items[i], (uint8_t)(i + 1));
        }
        check_spawn(file, &flood, i, report);
    }
    free(flood.queue);
    free(flood.regions);
    grid_free(&flood.grid);
}

// A long row's last cells are not in the terrain, but what they hold is not missing.
static bool rows_hold(const MapFile *file, const char *symbols)
{
    for (int32_t y = 0; y < file->rows.count; y++) {
        Span row = file->rows.items[y].cells;
        if (span_find(row, symbols) < span_end(row)) {
            return true;
        }
    }
    return false;
}

void map_check(const MapFile *file, Report *report)
{
    Place top = file->rows.items[0].place;
    if (file->is_moving_ai) {
        report_error(report, top,
                     "a Moving AI map has no spawn or base, so it cannot be played; it is for "
                     "'longway route'");
        return;
    }
    if (!rows_hold(file, "Ss")) {
        report_coded_error(report, top, PROBLEM_NO_SPAWN,
                           "the map has no spawn; put an S where enemies come in");
    }
    if (!rows_hold(file, "Bb")) {
        report_coded_error(report, top, PROBLEM_NO_BASE,
                           "the map has no base; put a B where enemies are heading");
    }
    if (file->map.course.bases.count > 0) {
        check_routes(file, report);
    }
}
