// Pictures that fit a rectangle of any size, as panels and buttons must. The four corners stay as
// they are drawn, and what lies between them is repeated. Each is assets/sprites/ui/NAME.svg.
#pragma once

#include "ui/gfx/gfx.h"

// How a skin is brought to the height of its rectangle.
typedef enum {
    SKIN_REPEATS,   // for a texture, such as wood
    SKIN_STRETCHES, // for a gradient between borders
    SKIN_SCALES,    // as a whole, corners and all
} SkinFit;

// The lengths are in the units of the file's viewBox, which are logical units unless it scales.
typedef struct {
    const char *name;
    SkinFit fit;
    float height;
    Vec margin;      // the part outside the rectangle, for a shadow
    float corner;    // from a side of the rectangle to where the repeating starts
    Backing backing; // one that has any must be opaque between its corners
} Skin;

// All zeros is the picture as it is.
typedef struct {
    Color dye;   // multiplies it, unless clear
    float light; // 0.1 is a tenth brighter, and -0.1 a tenth darker
} SkinStyle;

void skin_draw(Gfx *gfx, const Skin *skin, Rect rect, SkinStyle style);
