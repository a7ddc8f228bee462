// How a boss comes, changes and falls.
#pragma once

#include "ui/board/fight/effects.h"

#define BOSS_BURSTS_AT 0.5f // of its downfall

EffectArt boss_art_entrance;
EffectArt boss_art_phase;
EffectArt boss_art_downfall;
