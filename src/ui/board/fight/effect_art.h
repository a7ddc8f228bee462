// How building, dying, gold and the like look. Shots, powers and bosses have files of their own.
#pragma once

#include "ui/board/fight/effects.h"

EffectArt effect_art_dust;
EffectArt effect_art_crumble;
EffectArt effect_art_heal;
EffectArt effect_art_jam;
EffectArt effect_art_rage;
EffectArt effect_art_death;
EffectArt effect_art_herald;
EffectArt effect_art_cheer;
EffectArt effect_art_refusal;
EffectArt effect_art_coin;
EffectArt effect_art_leak;
