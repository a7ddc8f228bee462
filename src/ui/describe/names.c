#include "ui/describe/names.h"

const char *name_of_difficulty(const Language *language, Difficulty difficulty)
{
    static const char *const names[DIFFICULTY_COUNT] = {
        [DIFFICULTY_EASY] = TRANSLATABLE("Easy"),
        // TRANSLATORS: The difficulty between Easy and Hard.
        [DIFFICULTY_NORMAL] = TRANSLATABLE("Normal"),
        [DIFFICULTY_HARD] = TRANSLATABLE("Hard"),
    };
    return translate(language, names[difficulty]);
}

static const struct {
    const char *name;
    const char *about;
} targetings[TARGET_COUNT] = {
    // TRANSLATORS: First, Last, Strongest, Weakest and Closest say which enemy a tower aims at.
    [TARGET_FIRST] = {TRANSLATABLE("First"),
                      TRANSLATABLE("Aims at the enemy with the least way left to go")},
    [TARGET_LAST] = {TRANSLATABLE("Last"),
                     TRANSLATABLE("Aims at the enemy with the most way left to go")},
    [TARGET_STRONGEST] = {TRANSLATABLE("Strongest"),
                          TRANSLATABLE("Aims at the enemy with the most health")},
    [TARGET_WEAKEST] = {TRANSLATABLE("Weakest"),
                        TRANSLATABLE("Aims at the enemy with the least health")},
    [TARGET_CLOSEST] = {TRANSLATABLE("Closest"), TRANSLATABLE("Aims at the nearest enemy")},
};

const char *name_of_targeting(const Language *language, Targeting targeting)
{
    return translate(language, targetings[targeting].name);
}

const char *about_targeting(const Language *language, Targeting targeting)
{
    return translate(language, targetings[targeting].about);
}

const char *name_of_landscape(const Language *language, Landscape landscape)
{
    static const char *const names[LANDSCAPE_COUNT] = {
        [LANDSCAPE_MEADOW] = TRANSLATABLE("Meadow"),
        [LANDSCAPE_DESERT] = TRANSLATABLE("Desert"),
        [LANDSCAPE_SNOW] = TRANSLATABLE("Snow"),
        // TRANSLATORS: A volcanic landscape, not the tree.
        [LANDSCAPE_ASH] = TRANSLATABLE("Ash"),
    };
    return translate(language, names[landscape]);
}

const char *name_of_result(const Language *language, Result result)
{
    static const char *const names[RESULT_COUNT] = {
        // TRANSLATORS: Unfinished, Won and Lost are said of a game.
        [RESULT_RUNNING] = TRANSLATABLE("Unfinished"),
        [RESULT_WON] = TRANSLATABLE("Won"),
        [RESULT_LOST] = TRANSLATABLE("Lost"),
    };
    return translate(language, names[result]);
}

const char *name_of_algorithm(const Language *language, Algorithm algorithm)
{
    static const char *const names[ALGORITHM_COUNT] = {
        [ALGORITHM_ASTAR] = TRANSLATABLE("A*"),
        [ALGORITHM_DIJKSTRA] = TRANSLATABLE("Dijkstra"),
        // TRANSLATORS: Greedy best-first search.
        [ALGORITHM_GREEDY] = TRANSLATABLE("Greedy"),
    };
    return translate(language, names[algorithm]);
}

// A gettext catalog keeps its own header under the empty text.
static const char *translate_field(const Language *language, const char *text)
{
    return text[0] ? translate(language, text) : text;
}

const char *name_of_tower(const Language *language, const TowerKind *kind)
{
    return translate_field(language, kind->name);
}

const char *name_of_enemy(const Language *language, const EnemyKind *kind)
{
    return translate_field(language, kind->name);
}

const char *name_of_level(const Language *language, const Map *map)
{
    return translate_field(language, map->name);
}

const char *about_tower(const Language *language, const TowerKind *kind)
{
    return translate_field(language, kind->about);
}

const char *about_enemy(const Language *language, const EnemyKind *kind)
{
    return translate_field(language, kind->about);
}

const char *about_level(const Language *language, const Map *map)
{
    return translate_field(language, map->about);
}
