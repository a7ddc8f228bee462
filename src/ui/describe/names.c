#include "ui/describe/names.h"

#include <stdio.h>

Phrase phrase_of(const char *text)
{
    Phrase phrase;
    text_copy(phrase.text, sizeof phrase.text, text);
    return phrase;
}

Phrase phrase_format(const Language *language, const char *english, ...)
{
    va_list arguments;
    va_start(arguments, english);
    Message message = message_create(1, english, english, arguments);
    va_end(arguments);
    Text text = {0};
    message_translate(&message, language, &text);
    Phrase phrase = phrase_of(text_string(&text));
    text_free(&text);
    message_free(&message);
    return phrase;
}

Phrase phrase_of_count(const Language *language, int64_t count)
{
    if (count < 1000) {
        Phrase phrase;
        snprintf(phrase.text, sizeof phrase.text, "%lld", (long long)count);
        return phrase;
    }
    // TRANSLATORS: A number's thousands and its last three digits, as in 21,480.
    return phrase_format(language, "%s,%03d", phrase_of_count(language, count / 1000).text,
                         (int)(count % 1000));
}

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

const char *name_of_power(const Language *language, const PowerKind *kind)
{
    return translate_field(language, kind->name);
}

const char *name_of_modifier(const Language *language, const Modifier *modifier)
{
    return translate_field(language, modifier->name);
}

const char *name_of_terrain(const Language *language, const TerrainKind *kind)
{
    return translate_field(language, kind->name);
}

const char *name_of_level(const Language *language, const Map *map)
{
    return translate_field(language, map->name);
}

// A rank's word may change with the noun, so `make pot` lists each pair whole. Only a mod's are
// joined.
static Phrase name_with_rank(const Language *language, const EnemyKind *kind, const Modifier *rank)
{
    char *english = text_printf("%s %s", rank->name, kind->name);
    const char *whole = translate(language, english);
    // TRANSLATORS: A rank and an enemy, as in "Veteran Grunt".
    Phrase name = whole != english
                      ? phrase_of(whole)
                      : phrase_format(language, "%s %s", name_of_modifier(language, rank),
                                      name_of_enemy(language, kind));
    free(english);
    return name;
}

Phrase name_of_ranked_enemy(const Language *language, const Catalog *catalog, int32_t kind)
{
    const EnemyKind *row = &catalog->enemies.items[kind];
    const Modifier *modifiers = catalog->modifiers.items;
    Phrase name = row->rank_modifier == NO_KIND
                      ? phrase_of(name_of_enemy(language, row))
                      : name_with_rank(language, row, &modifiers[row->rank_modifier]);
    if (row->trait_modifier == NO_KIND) {
        return name;
    }
    // TRANSLATORS: An enemy and its trait, as in "Grunt (Swift)".
    return phrase_format(language, "%s (%s)", name.text,
                         name_of_modifier(language, &modifiers[row->trait_modifier]));
}

const char *name_of_source(const Language *language, const Catalog *catalog, int32_t source)
{
    return source < FIRST_POWER_SOURCE
               ? name_of_tower(language, &catalog->towers.items[source])
               : name_of_power(language, &catalog->powers.items[source - FIRST_POWER_SOURCE]);
}

const char *about_tower(const Language *language, const TowerKind *kind)
{
    return translate_field(language, kind->about);
}

const char *about_enemy(const Language *language, const EnemyKind *kind)
{
    return translate_field(language, kind->about);
}

const char *about_power(const Language *language, const PowerKind *kind)
{
    return translate_field(language, kind->about);
}

const char *about_modifier(const Language *language, const Modifier *modifier)
{
    return translate_field(language, modifier->about);
}

const char *about_terrain(const Language *language, const TerrainKind *kind)
{
    return translate_field(language, kind->about);
}

const char *omen_of_phase(const Language *language, const EnemyKind *phase)
{
    return translate_field(language, phase->omen);
}

const char *about_level(const Language *language, const Map *map)
{
    return translate_field(language, map->about);
}
