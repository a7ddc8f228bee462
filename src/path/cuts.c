// Articulation points, by one depth-first walk (Hopcroft and Tarjan). Blocking a cell cuts off
// each subtree below it that has no other way back to a cell above it.
//
// With checkpoints, the walk starts from the first, which every spawn must reach. Without, it
// starts from the bases, and any base counts as a way back. A diagonal step needs both cells beside
// it open, so it never joins what straight steps do not, and four directions serve for eight.
#include "path/cuts.h"

#include <string.h>

enum {
    NEEDED = 1, // a spawn or a checkpoint
    BASE = 2,
    CUT = 4,
};

// A cell on the way down from the root.
typedef struct {
    int32_t index;
    int32_t direction;  // the next to try
    int32_t back;       // the earliest cell that its subtree touches
    int32_t needed;     // in its subtree, itself included
    int32_t bases;      // likewise
    int32_t bases_lost; // if it were blocked
} Visit;

// A cell whose blocking loses some bases. Whether that is all of them shows only at the end.
typedef struct {
    int32_t index;
    int32_t bases;
} Loss;

struct Cuts {
    const Grid *grid;
    const Course *course;
    uint8_t *flags;
    int32_t *order; // in which cells were entered, from 1
    int32_t entered;
    LIST(Visit) stack;
    int32_t bases; // entered
    LIST(Loss) losses;
    bool is_broken;
};

Cuts *cuts_create(const Grid *grid, const Course *course)
{
    Cuts *cuts = mem_alloc(1, sizeof *cuts);
    cuts->grid = grid;
    cuts->course = course;
    cuts->flags = mem_alloc(grid_size(grid), sizeof *cuts->flags);
    cuts->order = mem_alloc(grid_size(grid), sizeof *cuts->order);
    return cuts;
}

void cuts_free(Cuts *cuts)
{
    if (!cuts) {
        return;
    }
    free(cuts->flags);
    free(cuts->order);
    free(cuts->stack.items);
    free(cuts->losses.items);
    free(cuts);
}

static void enter(Cuts *cuts, int32_t index)
{
    cuts->order[index] = ++cuts->entered;
    bool is_base = cuts->flags[index] & BASE;
    cuts->bases += is_base;
    bool is_way_back = is_base && cuts->course->checkpoint_count == 0;
    Visit frame = {
        .index = index,
        .back = is_way_back ? 0 : cuts->entered,
        .needed = cuts->flags[index] & NEEDED,
        .bases = is_base,
        .bases_lost = is_base,
    };
    LIST_PUSH(&cuts->stack, frame);
}

static void leave(Cuts *cuts)
{
    Visit child = cuts->stack.items[--cuts->stack.count];
    if (child.bases_lost > 0) {
        LIST_PUSH(&cuts->losses, (Loss){child.index, child.bases_lost});
    }
    if (cuts->stack.count == 0) {
        return;
    }
    Visit *parent = &cuts->stack.items[cuts->stack.count - 1];
    parent->back = min32(parent->back, child.back);
    parent->needed += child.needed;
    parent->bases += child.bases;
    if (child.back >= cuts->order[parent->index]) {
        parent->bases_lost += child.bases;
        cuts->flags[parent->index] |= child.needed > 0 ? CUT : 0;
    }
}

static void walk_from(Cuts *cuts, Cell root)
{
    const Grid *grid = cuts->grid;
    if (!grid_cost(grid, root) || cuts->order[grid_index(grid, root)] != 0) {
        return;
    }
    enter(cuts, grid_index(grid, root));
    while (cuts->stack.count > 0) {
        Visit *frame = &cuts->stack.items[cuts->stack.count - 1];
        if (frame->direction == MOVES_4) {
            leave(cuts);
            continue;
        }
        Cell direction = grid_directions[frame->direction++];
        int32_t next = frame->index + direction.y * grid->stride + direction.x;
        if (cuts->order[next] != 0) {
            frame->back = min32(frame->back, cuts->order[next]);
        } else if (grid->costs[next] != COST_BLOCKED) {
            enter(cuts, next);
        }
    }
}

static void flag(Cuts *cuts, const Cell *cells, int32_t count, uint8_t flags)
{
    for (int32_t i = 0; i < count; i++) {
        cuts->flags[grid_index(cuts->grid, cells[i])] |= flags;
    }
}

static bool were_entered(const Cuts *cuts, const Cell *cells, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        if (cuts->order[grid_index(cuts->grid, cells[i])] == 0) {
            return false;
        }
    }
    return true;
}

void cuts_find(Cuts *cuts)
{
    const Course *course = cuts->course;
    memset(cuts->flags, 0, grid_size(cuts->grid) * sizeof *cuts->flags);
    memset(cuts->order, 0, grid_size(cuts->grid) * sizeof *cuts->order);
    cuts->entered = 0;
    cuts->bases = 0;
    cuts->losses.count = 0;
    flag(cuts, course->spawns.items, course->spawns.count, NEEDED | CUT);
    flag(cuts, course->checkpoints, course->checkpoint_count, NEEDED | CUT);
    flag(cuts, course->bases.items, course->bases.count, BASE);

    if (course->checkpoint_count > 0) {
        walk_from(cuts, course->checkpoints[0]);
    }
    for (int32_t i = 0; course->checkpoint_count == 0 && i < course->bases.count; i++) {
        walk_from(cuts, course->bases.items[i]);
    }

    for (int32_t i = 0; i < cuts->losses.count; i++) {
        Loss loss = cuts->losses.items[i];
        cuts->flags[loss.index] |= loss.bases == cuts->bases ? CUT : 0;
    }
    cuts->is_broken = cuts->bases == 0 ||
                      !were_entered(cuts, course->spawns.items, course->spawns.count) ||
                      !were_entered(cuts, course->checkpoints, course->checkpoint_count);
}

bool cuts_blocks(const Cuts *cuts, Cell cell)
{
    int32_t index = grid_index(cuts->grid, cell);
    return cuts->grid->costs[index] && (cuts->is_broken || cuts->flags[index] & CUT);
}
