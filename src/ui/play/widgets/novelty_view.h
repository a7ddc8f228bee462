// A tower, a power or an enemy as it is introduced to the player.
#pragma once

#include "campaign/novelties.h"
#include "ui/widgets/ui.h"

// Translated, and valid for the frame.
typedef struct {
    const char *caption; // "New tower"
    const char *name;
    const char *about;
} NoveltyWords;

// The catalog must have it.
NoveltyWords novelty_view_words(Ui *ui, const Catalog *catalog, const Novelty *novelty);
void novelty_view_draw(Gfx *gfx, const Catalog *catalog, const Novelty *novelty, Rect box);
