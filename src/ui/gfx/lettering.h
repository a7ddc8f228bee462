// The picture of a shaped line, put together from cached glyphs and given its finish.
#pragma once

#include "ui/font/shaping.h"
#include "ui/gfx/cache.h"
#include "ui/gfx/label.h"

// With `pixels` to the em, and that share of its natural width. It is drawn at the start of the
// line, midway up its capitals.
Cached lettering_paint(Gfx *gfx, const ShapedLine *line, Typeface typeface, int32_t pixels,
                       float share, LabelStyle style);
