// Changes to a map's text that leave the rest of it alone: comments, order, spacing, letter case.
// Each function returns the whole new text, which the caller frees. The map must have a grid. A
// Moving AI map is first turned into an ordinary one.
#pragma once

#include "level/map_file.h"

enum {
    UNKNOWN_SYMBOL = '?'
};

// A grid as its symbols, in capitals. Unlike a Map it can hold mistakes, such as a second H.
typedef struct {
    int32_t width;
    int32_t height;
    char *symbols; // row by row; free it when done
} SymbolGrid;

static inline bool symbol_grid_contains(const SymbolGrid *symbols, Cell cell)
{
    return cell.x >= 0 && cell.y >= 0 && cell.x < symbols->width && cell.y < symbols->height;
}

static inline char *symbol_grid_at(const SymbolGrid *symbols, Cell cell)
{
    return &symbols->symbols[cell.y * symbols->width + cell.x];
}

// All grass.
SymbolGrid symbol_grid_create(int32_t width, int32_t height);
// Ragged rows are cut, or filled with grass, to the map's width.
SymbolGrid symbol_grid_of(const MapFile *file);

// Makes the grid those symbols. `shift` is where the old cell 0,0 lies in it, so that a row
// keeps its line, and the comments round it, when the map grows or shrinks at the top or the left.
char *map_edit_grid(const Sources *sources, const SymbolGrid *symbols, Cell shift);
// An empty value takes the setting away.
char *map_edit_setting(const Sources *sources, MapSetting setting, const char *value);
