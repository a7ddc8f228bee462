// The music. Each landscape has a mode of the same seven notes, so that the effects suit them all.
#pragma once

#include "piece.h"

extern const Piece score_menu;
extern const Piece score_meadow;
extern const Piece score_desert;
extern const Piece score_snow;
extern const Piece score_ash;
extern const Piece score_boss;
