#include "ui/menus/guide_tree.h"

// A tower with no upgrades takes the next row.
static void place(TowerTrees *trees, const Catalog *catalog, int32_t kind, int32_t column,
                  int32_t parent)
{
    trees->branches[kind] = (Branch){true, .column = column, .parent = parent};
    trees->columns = max32(trees->columns, column + 1);
    const TowerKind *tower = &catalog->towers.items[kind];
    int32_t first = trees->rows;
    for (int32_t i = 0; i < tower->upgrade_count && kind != catalog->wall; i++) {
        if (!trees->branches[tower->upgrades[i]].placed) {
            place(trees, catalog, tower->upgrades[i], column + 1, kind);
        }
    }
    trees->rows = max32(trees->rows, first + 1);
    trees->branches[kind].row = (float)(first + trees->rows - 1) / 2;
}

TowerTrees guide_tree_lay_out(const Catalog *catalog)
{
    TowerTrees trees = {.branches = mem_alloc((size_t)catalog->towers.count, sizeof(Branch))};
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (catalog->towers.items[kind].tier <= 1 && !trees.branches[kind].placed) {
            place(&trees, catalog, kind, 0, NO_KIND);
        }
    }
    return trees;
}
