#include "ui/editor/model/map_part.h"

#include <string.h>

SymbolGrid map_part_copy(const Document *document, Box box)
{
    SymbolGrid part = symbol_grid_create(box.high.x - box.low.x + 1, box.high.y - box.low.y + 1);
    for (Cell cell = {0}; cell.y < part.height; cell.y++) {
        for (cell.x = 0; cell.x < part.width; cell.x++) {
            char symbol = *symbol_grid_at(&document->symbols, cell_add(box.low, cell));
            *symbol_grid_at(&part, cell) = (char)(symbol == UNKNOWN_SYMBOL ? '.' : symbol);
        }
    }
    return part;
}

void map_part_mirror(SymbolGrid *part, Mirror mirror)
{
    SymbolGrid mirrored = symbol_grid_create(part->width, part->height);
    for (Cell cell = {0}; cell.y < part->height; cell.y++) {
        for (cell.x = 0; cell.x < part->width; cell.x++) {
            Cell from = mirror == MIRROR_SIDEWAYS ? (Cell){part->width - 1 - cell.x, cell.y}
                                                  : (Cell){cell.x, part->height - 1 - cell.y};
            *symbol_grid_at(&mirrored, cell) = *symbol_grid_at(part, from);
        }
    }
    free(part->symbols);
    *part = mirrored;
}

Box map_part_fit(const Document *document, const SymbolGrid *part, Cell corner)
{
    const SymbolGrid *map = &document->symbols;
    Cell size = {min32(part->width, map->width), min32(part->height, map->height)};
    Cell low = {clamp32(corner.x, 0, map->width - size.x),
                clamp32(corner.y, 0, map->height - size.y)};
    return (Box){low, {low.x + size.x - 1, low.y + size.y - 1}};
}

static void clear(SymbolGrid *map, Box box)
{
    for (Cell row = box.low; row.y <= box.high.y; row.y++) {
        memset(symbol_grid_at(map, row), '.', (size_t)box.high.x - (size_t)box.low.x + 1);
    }
}

static void put_down(Document *document, const SymbolGrid *part, Box to)
{
    SymbolGrid *map = &document->symbols;
    clear(map, to);
    bool is_taken[UINT8_MAX + 1] = {0};
    for (const char *unique = "123456H"; *unique; unique++) {
        is_taken[(uint8_t)*unique] =
            memchr(map->symbols, *unique, (size_t)map->width * (size_t)map->height) != NULL;
    }
    for (Cell cell = to.low; cell.y <= to.high.y; cell.y++) {
        for (cell.x = to.low.x; cell.x <= to.high.x; cell.x++) {
            char symbol = *symbol_grid_at(part, (Cell){cell.x - to.low.x, cell.y - to.low.y});
            *symbol_grid_at(map, cell) = (char)(is_taken[(uint8_t)symbol] ? '.' : symbol);
        }
    }
}

bool map_part_place(Document *document, const Box *cleared, const SymbolGrid *part, Box to)
{
    if (cleared) {
        clear(&document->symbols, *cleared);
    }
    if (part) {
        put_down(document, part, to);
    }
    char *text = map_edit_grid(&document->editable.sources, &document->symbols, (Cell){0});
    return document_change(document, SOURCE_MAP, text, false);
}
