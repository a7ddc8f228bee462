// The moment that a power is cast, by what it does. draw_powers.h shows those that last.
#pragma once

#include "ui/board/fight/effects.h"

#define CAST_SECONDS 1.3f
#define METEOR_FALL_SECONDS 0.22f

EffectArt power_art_cast;
EffectArt power_art_crater;
