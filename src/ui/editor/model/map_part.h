// A rectangle of a map, lifted out to be mirrored or put down elsewhere. Free its symbols.
#pragma once

#include "ui/editor/model/document.h"

typedef enum {
    MIRROR_SIDEWAYS,
    MIRROR_UPSIDE_DOWN,
} Mirror;

// The box must be on the map.
SymbolGrid map_part_copy(const Document *document, Box box);
void map_part_mirror(SymbolGrid *part, Mirror mirror);
// The nearest place to `corner` at which as much of the part as can be is on the map.
Box map_part_fit(const Document *document, const SymbolGrid *part, Cell corner);

// One edit: `cleared`, unless it is NULL, turns to grass, and then the part, unless it is NULL, is
// put at `to`, which map_part_fit gave. A checkpoint or the warden's post that is still elsewhere
// on the map stays there, since there is only one of each. False if nothing changed.
bool map_part_place(Document *document, const Box *cleared, const SymbolGrid *part, Box to);
