// Rewrites an SVG in the few forms that SDL_image draws rightly: plain shapes, each with its whole
// style and its own gradients. Clones, swatches, style sheets and hidden layers are worked out.
#pragma once

#include "base/report.h"

// Warns once of each feature that cannot be drawn. False, with a warning, if it is not XML.
bool svg_simplify(const char *path, const Text *bytes, Text *simple, Report *report);
