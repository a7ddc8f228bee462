#include "ui/menus/guide_contents.h"

#include "ui/describe/kind_stats.h"

enum {
    WALKERS,
    FLYERS,
    BOSSES,
};

static const GuideRule rules[] = {
    {"raids", TRANSLATABLE("Raids"), TRANSLATABLE("Thieves must get out again"),
     TRANSLATABLE(
         "On a raid, a walker that reaches the castle takes lives and makes for the nearest "
         "portal. They are lost only if it gets there, so your maze has a second chance.\n\n"
         "If the carrier dies, its prize drifts home, unless an empty-handed walker picks it "
         "up on the way. Flyers take lives at once, as on any map."),
     "runner", "effects/prize"},
    {"raging", TRANSLATABLE("Raging"), TRANSLATABLE("Do not turn them back twice"),
     TRANSLATABLE(
         "Opening one way and shutting another sends enemies back over ground that they have "
         "covered. One that is turned back twice rages: it goes over towers and barricades, "
         "flies through spires, and heeds neither mire nor lure.\n\n"
         "It counts only after you have sold, cleared trees, or cast a barricade or a mire. "
         "Building alone never makes one rage."),
     "brute", "effects/raging"},
    {"shortcuts", TRANSLATABLE("Short cuts"), TRANSLATABLE("Swimmers, climbers, breakers"),
     TRANSLATABLE(
         "Some walkers swim, climb towers or break plain walls, whenever that is quicker than "
         "the way round. Their routes are drawn before their wave.\n\n"
         "Each cell of wall takes them several steps, so a thick wall sends them the long "
         "way. A breaker cannot break a tower, but all the rest follow through its gap."),
     "spider", NULL},
    {"phases", TRANSLATABLE("Bosses"), TRANSLATABLE("They change as they are hurt"),
     TRANSLATABLE(
         "At set shares of its health a boss enters a new phase, and may break through, take "
         "to the air or call for help. It keeps its wounds.\n\n"
         "Its page here says what is coming. You choose where it happens, by where you hurt it."),
     "colossus", NULL},
};

const GuideRule *guide_contents_rule(int32_t index)
{
    return &rules[index];
}

int32_t guide_contents_count(const Level *level, GuideTab tab)
{
    const Catalog *catalog = &level->catalog;
    const int32_t counts[GUIDE_TABS] = {
        [GUIDE_TOWERS] = catalog->towers.count,     [GUIDE_ENEMIES] = catalog->enemies.count,
        [GUIDE_POWERS] = catalog->powers.count,     [GUIDE_MODIFIERS] = catalog->modifiers.count,
        [GUIDE_GROUND] = level->map.terrains.count, [GUIDE_RULES] = COUNT_OF(rules),
    };
    return counts[tab];
}

static int32_t section_of_enemy(const Catalog *catalog, int32_t index)
{
    const EnemyKind *kind = &catalog->enemies.items[index];
    if (!catalog_is_original(catalog, index)) {
        return GUIDE_UNLISTED;
    }
    if (kind->boss) {
        return BOSSES;
    }
    return kind->flies ? FLYERS : WALKERS;
}

int32_t guide_contents_section(const Level *level, GuideItem item)
{
    switch (item.tab) {
    case GUIDE_ENEMIES:
        return section_of_enemy(&level->catalog, item.index);
    case GUIDE_MODIFIERS:
        return (int32_t)kind_stats_modifier_use(&level->catalog.modifiers.items[item.index]);
    case GUIDE_GROUND:
        return terrain_is_landmark(&level->map.terrains.items[item.index]);
    default:
        return 0;
    }
}

const char *guide_contents_caption(const Ui *ui, GuideTab tab, int32_t section)
{
    static const char *const captions[GUIDE_TABS][GUIDE_SECTIONS] = {
        [GUIDE_ENEMIES] = {[WALKERS] = TRANSLATABLE("Walkers"),
                           [FLYERS] = TRANSLATABLE("Flyers"),
                           [BOSSES] = TRANSLATABLE("Bosses")},
        [GUIDE_MODIFIERS] = {[MODIFIER_AS_RANK] = TRANSLATABLE("Ranks of enemies"),
                             [MODIFIER_AS_TRAIT] = TRANSLATABLE("Traits of enemies"),
                             [MODIFIER_FOR_LEVEL] = TRANSLATABLE("For a whole level"),
                             [MODIFIER_AS_BOON] = TRANSLATABLE("Boons")},
        [GUIDE_GROUND] = {TRANSLATABLE("Ground"), TRANSLATABLE("Landmarks")},
    };
    return captions[tab][section] ? ui_text(ui, captions[tab][section]) : NULL;
}

static GuideWords tower_words(Ui *ui, const TowerKind *kind)
{
    const char *note = kind->health > 0
                           ? ui_text(ui, "Your own fighter")
                           : ui_plural(ui, kind->cost, "%d gold", "%d gold", kind->cost);
    return (GuideWords){kind->id, name_of_tower(ui_language(ui), kind), note,
                        about_tower(ui_language(ui), kind)};
}

static GuideWords enemy_words(const Language *language, const EnemyKind *kind)
{
    return (GuideWords){kind->id, name_of_enemy(language, kind), kind_stats_tag(language, kind),
                        about_enemy(language, kind)};
}

static GuideWords power_words(Ui *ui, const PowerKind *kind)
{
    // TRANSLATORS: How often a power can be cast, in seconds.
    const char *note = ui_format(ui, "Every %s s", figure_seconds(kind->recharge).text);
    return (GuideWords){kind->id, name_of_power(ui_language(ui), kind),
                        kind->locked ? ui_text(ui, "Not in this level") : note,
                        about_power(ui_language(ui), kind)};
}

static GuideWords modifier_words(const Ui *ui, const Modifier *modifier)
{
    return (GuideWords){modifier->id, name_of_modifier(ui_language(ui), modifier),
                        modifier->in_force ? ui_text(ui, "In force") : "",
                        about_modifier(ui_language(ui), modifier)};
}

static GuideWords ground_words(const Language *language, const TerrainKind *kind)
{
    return (GuideWords){kind->id, name_of_terrain(language, kind), "",
                        about_terrain(language, kind)};
}

static GuideWords rule_words(const Ui *ui, const GuideRule *rule)
{
    return (GuideWords){rule->id, ui_text(ui, rule->name), ui_text(ui, rule->note),
                        ui_text(ui, rule->about)};
}

GuideWords guide_contents_words(Ui *ui, const Level *level, GuideItem item)
{
    const Catalog *catalog = &level->catalog;
    switch (item.tab) {
    case GUIDE_TOWERS:
        return tower_words(ui, &catalog->towers.items[item.index]);
    case GUIDE_ENEMIES:
        return enemy_words(ui_language(ui), &catalog->enemies.items[item.index]);
    case GUIDE_POWERS:
        return power_words(ui, &catalog->powers.items[item.index]);
    case GUIDE_MODIFIERS:
        return modifier_words(ui, &catalog->modifiers.items[item.index]);
    case GUIDE_GROUND:
        return ground_words(ui_language(ui), &level->map.terrains.items[item.index]);
    default:
        return rule_words(ui, &rules[item.index]);
    }
}
