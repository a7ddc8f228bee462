// How each effect looks. Its particles are worked out from its seed and age, and so need no state.
#pragma once

#include "ui/board/fight/effects.h"

// `time` runs from 0 to 1 over the effect's life.
typedef void EffectArt(const BoardFrame *frame, const Effect *effect, float time);

EffectArt effect_art_scorch;
EffectArt effect_art_crater;
EffectArt effect_art_cast;
EffectArt effect_art_dust;
EffectArt effect_art_crumble;
EffectArt effect_art_pulse;
EffectArt effect_art_heal;
EffectArt effect_art_jam;
EffectArt effect_art_death;
EffectArt effect_art_blast;
EffectArt effect_art_muzzle;
EffectArt effect_art_beam;
EffectArt effect_art_lightning;
EffectArt effect_art_spark;
EffectArt effect_art_herald;
EffectArt effect_art_cheer;
EffectArt effect_art_refusal;
EffectArt effect_art_coin;
EffectArt effect_art_leak;
