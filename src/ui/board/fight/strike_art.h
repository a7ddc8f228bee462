// How the towers' shots leave and land: each ShotLook in its own way.
#pragma once

#include "ui/board/fight/effects.h"

EffectArt strike_art_muzzle;
EffectArt strike_art_beam;
EffectArt strike_art_lightning;
EffectArt strike_art_pulse;
EffectArt strike_art_hit;
EffectArt strike_art_blast;
EffectArt strike_art_stain;
