// What the guide has a page for, in which section, and in which words.
#pragma once

#include "sim/level/level.h"
#include "ui/widgets/ui.h"

typedef enum {
    GUIDE_TOWERS,
    GUIDE_ENEMIES,
    GUIDE_POWERS,
    GUIDE_MODIFIERS,
    GUIDE_GROUND,
    GUIDE_RULES,
    GUIDE_TABS,
} GuideTab;

enum {
    GUIDE_SECTIONS = 4, // of a tab, at most
    GUIDE_UNLISTED = -1,
};

// A row of that tab's table. Here and in the rest of the guide, a level need have only its catalog
// and its map's terrains.
typedef struct {
    GuideTab tab;
    int32_t index;
} GuideItem;

// Translated, and valid until the next frame.
typedef struct {
    const char *id;
    const char *name;
    const char *note; // a price, or what sort of thing it is; may be ""
    const char *about;
} GuideWords;

// A rule that no table's row explains.
typedef struct {
    const char *id;
    const char *name;
    const char *note;
    const char *about;
    const char *enemy;   // who acts it out
    const char *picture; // held above its head; may be NULL
} GuideRule;

const GuideRule *guide_contents_rule(int32_t index);

int32_t guide_contents_count(const Level *level, GuideTab tab);
// From 0; GUIDE_UNLISTED for a boss's later phase or a wave's copy of an enemy.
int32_t guide_contents_section(const Level *level, GuideItem item);
// NULL on a tab that is all one section.
const char *guide_contents_caption(const Ui *ui, GuideTab tab, int32_t section);
GuideWords guide_contents_words(Ui *ui, const Level *level, GuideItem item);
