// The cells that the editor's tools cover. Each function adds them to a list; its arguments must be
// on the map.
#pragma once

#include "level/edit/map_edit.h"

// Each cell touches the one before by a side, so that walkers cannot slip through a wall of them
// and can follow a road of them.
void paint_line(Cell from, Cell to, CellList *cells);
// These two are between opposite corners.
Box paint_box(Cell from, Cell to);
void paint_rectangle(Cell from, Cell to, CellList *cells);
// The cells of the same symbol that can be reached by sides.
void paint_fill(const SymbolGrid *symbols, Cell from, CellList *cells);
