// Paints the flat part of a map, pixel by pixel: open ground, water, mud and paving.
//
// Each kind of terrain is a field that is 1 on its cells and 0 elsewhere, blurred across their
// edges. Its contour lines are the shapes, with every corner rounded, inner and outer alike.
#pragma once

#include <SDL.h>

#include "sim/level/map.h"

#define DETAIL_FROM 5.0f // pixels; smaller cells are flat colour

// North, east, south and west. The frame of a picture that joins up has a bit for each.
extern const Cell ground_sides[4];

// A rectangle of a map's picture, in pixels from the map's top left corner.
typedef struct {
    const Map *map;
    float cell; // pixels
    SDL_Rect area;
} Patch;

// It may reach beyond the map. These are the cells that it shows, if any, and those near them: all
// that its look depends on.
Box ground_cells(const Patch *patch);
// Leaves what is beyond the map. Pixels are 0x00rrggbb, and `stride` of them make a row.
void ground_paint(const Patch *patch, uint32_t *pixels, int32_t stride);
// From 0 to 1, and always the same for that cell and salt.
float ground_chance(Cell cell, uint32_t salt);
