#include "ui/editor/model/paint.h"

void paint_line(Cell from, Cell to, CellList *cells)
{
    int32_t across = abs(to.x - from.x);
    int32_t down = abs(to.y - from.y);
    LIST_PUSH(cells, from);
    for (Cell done = {0}; done.x < across || done.y < down;) {
        // The step goes over whichever cell's edge the straight line meets first.
        if ((2 * done.x + 1) * down <= (2 * done.y + 1) * across) {
            from.x += to.x > from.x ? 1 : -1;
            done.x++;
        } else {
            from.y += to.y > from.y ? 1 : -1;
            done.y++;
        }
        LIST_PUSH(cells, from);
    }
}

Box paint_box(Cell from, Cell to)
{
    return (Box){{min32(from.x, to.x), min32(from.y, to.y)},
                 {max32(from.x, to.x), max32(from.y, to.y)}};
}

void paint_rectangle(Cell from, Cell to, CellList *cells)
{
    for (int32_t y = min32(from.y, to.y); y <= max32(from.y, to.y); y++) {
        for (int32_t x = min32(from.x, to.x); x <= max32(from.x, to.x); x++) {
            LIST_PUSH(cells, (Cell){x, y});
        }
    }
}

void paint_fill(const SymbolGrid *symbols, Cell from, CellList *cells)
{
    SymbolGrid left = *symbols;
    left.symbols = mem_copy(symbols->symbols, (size_t)symbols->width, (size_t)symbols->height);
    char symbol = *symbol_grid_at(symbols, from);
    *symbol_grid_at(&left, from) = '\0';
    LIST_PUSH(cells, from);
    for (int32_t taken = cells->count - 1; taken < cells->count; taken++) {
        for (int32_t i = 0; i < MOVES_4; i++) {
            Cell next = cell_add(cells->items[taken], grid_directions[i]);
            if (symbol_grid_contains(&left, next) && *symbol_grid_at(&left, next) == symbol) {
                *symbol_grid_at(&left, next) = '\0';
                LIST_PUSH(cells, next);
            }
        }
    }
    free(left.symbols);
}
