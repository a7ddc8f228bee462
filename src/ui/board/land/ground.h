// Paints the flat part of a map, pixel by pixel: open ground, water, mud and paving.
//
// Each kind of terrain is a field that is 1 on its cells and 0 elsewhere, blurred across their
// edges. Its contour lines are the shapes, with every corner rounded, inner and outer alike.
#pragma once

#include <SDL.h>

#include "sim/level/map.h"
#include "ui/gfx/theme.h"

#define DETAIL_FROM 5.0f // pixels; smaller cells are flat colour

enum {
    CLIFF_ROW = -1 // it runs along the north of every map
};

// North, east, south and west. The frame of a picture that joins up has a bit for each.
extern const Cell ground_sides[4];

// A rectangle of a map's picture, in pixels from the map's top left corner.
typedef struct {
    const Map *map;
    float cell; // pixels
    SDL_Rect area;
} Patch;

// Of any cell. Water that touches the map's edge flows on past it, and all else out there is grass.
TerrainLook ground_look(const Map *map, Cell cell);
// Whether it is paving with water on two opposite sides.
bool ground_is_bridge(const Map *map, Cell cell);
// The colour of the land beyond the map, for where it is too small to paint.
Color ground_wild_color(const Map *map);

// A patch may reach beyond the map. These are the map's cells in it or nearest to it: all that its
// look depends on.
Box ground_cells(const Patch *patch);
// Pixels are 0x00rrggbb, and `stride` of them make a row.
void ground_paint(const Patch *patch, uint32_t *pixels, int32_t stride);
// From 0 to 1, and always the same for that cell and salt.
float ground_chance(Cell cell, uint32_t salt);
