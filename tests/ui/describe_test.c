// The words and figures that are made from the tables' columns.
#include <string.h>

#include "level/level_file.h"
#include "level/tables/catalog_columns.h"
#include "level/tables/modifier_file.h"
#include "level/tables/terrain_file.h"
#include "sim/level/modify.h"
#include "support/unit.h"
#include "ui/describe/kind_stats.h"
#include "ui/describe/names.h"

// These say how a row is drawn or read, not what it does.
static const char *const wordless[] = {"look", "turns", "size", "boss", "rank", "since", "inherit"};

static Catalog load_catalog(void)
{
    Catalog catalog = {0};
    Report report = {0};
    assert_true(level_file_load_catalog(&catalog, &report));
    report_free(&report);
    return catalog;
}

// The caller frees it.
static char *join(KindStats stats)
{
    Text text = {0};
    text_add(&text, "");
    for (int32_t i = 0; i < stats.stat_count; i++) {
        text_format(&text, "%s %s|", stats.stats[i].label, stats.stats[i].text);
    }
    for (int32_t i = 0; i < stats.trait_count; i++) {
        text_format(&text, "%s|", stats.traits[i]);
    }
    for (int32_t i = 0; i < stats.detail_count; i++) {
        text_format(&text, "%s|", stats.details[i]);
    }
    return text.chars;
}

static void assert_says(KindStats stats, const char *expected)
{
    char *words = join(stats);
    if (!strstr(words, expected)) {
        fail_msg("'%s' is not in '%s'", expected, words);
    }
    free(words);
}

static bool is_behaviour(const Field *field)
{
    return field_is_numeric(field) && text_find(field->name, wordless, COUNT_OF(wordless)) < 0;
}

// With every column on, each in turn is changed, and the words must change with it. A yes or no
// that hides others, as flying hides swimming, is off to begin with unless it is `needed`.
static void assert_columns_have_words(const TableShape *shape, void *row, const void *owner,
                                      char *(*describe)(const void *owner), const char *needed)
{
    for (int32_t i = 0; i < shape->count; i++) {
        const Field *field = &shape->fields[i];
        if (is_behaviour(field)) {
            field_set(field, row,
                      field->type == FIELD_YES_NO ? text_same(field->name, needed) : field->high);
        }
    }
    char *before = describe(owner);
    for (int32_t i = 0; i < shape->count; i++) {
        const Field *field = &shape->fields[i];
        if (!is_behaviour(field)) {
            continue;
        }
        int64_t value = field_get(field, row);
        field_set(field, row, field->type == FIELD_YES_NO ? !value : value / 2);
        char *after = describe(owner);
        if (strcmp(before, after) == 0) {
            fail_msg("the column '%s' has no words", field->name);
        }
        field_set(field, row, value);
        free(after);
    }
    free(before);
}

// Its price is on its card.
static char *describe_tower(const void *owner)
{
    const Catalog *catalog = owner;
    char *stats = join(kind_stats_tower(NULL, catalog, 0, NULL));
    char *words = text_printf("%d %s", catalog->towers.items[0].cost, stats);
    free(stats);
    return words;
}

static char *describe_enemy(const void *catalog)
{
    return join(kind_stats_enemy(NULL, catalog, 0, MILLI));
}

static char *describe_power(const void *catalog)
{
    return join(kind_stats_power(NULL, catalog, 0));
}

static char *describe_terrain(const void *kind)
{
    return join(kind_stats_terrain(NULL, kind));
}

TEST(no_behaviour_column_lacks_words)
{
    Catalog catalog = load_catalog();
    EnemyKind *enemy = &catalog.enemies.items[0];
    enemy->split = enemy->summon = enemy->brings = enemy->next_phase = 0;
    TerrainKind terrain = {0};
    assert_columns_have_words(&catalog_columns_towers, catalog.towers.items, &catalog,
                              describe_tower, "");
    assert_columns_have_words(&catalog_columns_enemies, enemy, &catalog, describe_enemy, "");
    assert_columns_have_words(&catalog_columns_powers, catalog.powers.items, &catalog,
                              describe_power, "wall");
    assert_columns_have_words(&terrain_file_shape, &terrain, &terrain, describe_terrain, "");

    TowerKind *tower = catalog.towers.items;
    tower->tall = tower->pulse = tower->pierce = tower->wards = true;
    assert_true(kind_stats_tower(NULL, &catalog, 0, NULL).trait_count <= MAX_TRAITS);
    catalog_free(&catalog);
}

TEST(no_change_that_a_modifier_can_make_lacks_words)
{
    static const char *const fixed[] = {"split_count", "summon_count", "brings_count",
                                        "stands",      "phase_at",     "wall"};
    Catalog catalog = load_catalog();
    for (ModifiedTable table = 0; table < MODIFY_COUNT; table++) {
        const TableShape *shape = modifier_file_columns(table);
        for (int32_t i = 0; i < shape->count; i++) {
            const Field *field = &shape->fields[i];
            catalog.modifiers.items[0] =
                (Modifier){.table = table, .changes = {{i, OPERATION_SET, 1}}, .change_count = 1};
            if (is_behaviour(field) && text_find(field->name, fixed, COUNT_OF(fixed)) < 0 &&
                kind_stats_modifier(NULL, &catalog, 0).trait_count != 1) {
                fail_msg("a change to '%s' has no words", field->name);
            }
        }
    }
    catalog_free(&catalog);
}

TEST(a_modifier_says_what_it_changes_and_for_whom)
{
    Catalog catalog = load_catalog();
    const struct {
        const char *id;
        const char *words;
        ModifierUse use;
    } cases[] = {
        {"long_guns", "Range +25%|Shots a second −15%|For ", MODIFIER_FOR_LEVEL},
        {"veteran", "Health × 3|", MODIFIER_AS_RANK},
        {"nimble", "Steps to climb a tower: 11|", MODIFIER_AS_TRAIT},
        {"no_selling", "Selling: No|", MODIFIER_FOR_LEVEL},
        {"salvage", "Refund: 100%|", MODIFIER_FOR_LEVEL},
        {"fourth_power", "Most powers +1|", MODIFIER_FOR_LEVEL},
        {"fixed_purse", "Bounty: 0|", MODIFIER_FOR_LEVEL},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        int32_t modifier = catalog_find_modifier(&catalog, cases[i].id);
        assert_says(kind_stats_modifier(NULL, &catalog, modifier), cases[i].words);
        assert_int_equal(kind_stats_modifier_use(&catalog.modifiers.items[modifier]), cases[i].use);
    }
    catalog_free(&catalog);
}

TEST(damage_a_second_includes_burning_and_boosts)
{
    TowerKind ember = {.damage = 3000,
                       .rate = 1500,
                       .effects = {.burn = 11000, .burn_time = 4 * TICKS_PER_SECOND}};
    Catalog catalog = {.towers = {.items = &ember, .count = 1}};
    assert_says(kind_stats_tower(NULL, &catalog, 0, NULL), "Damage a second 15.5|");

    KindStats boosted = kind_stats_tower(NULL, &catalog, 0,
                                         &(Firepower){.damage = 6000, .rate = 1500, .burn = 22000});
    assert_says(boosted, "Damage a second 31|");
    assert_says(boosted, "Burns 22 a second");
    assert_true(kind_stats_find(&boosted, STAT_OUTPUT)->boosted);

    // One shot in eight seconds keeps the fire lit for half the time.
    ember.damage = 0;
    ember.rate = 125;
    assert_says(kind_stats_tower(NULL, &catalog, 0, NULL), "Damage a second 5.5|");
}

TEST(figures_are_rounded_as_a_player_would_say_them)
{
    assert_string_equal(figure_of(25650).text, "26");
    assert_string_equal(figure_of(15540).text, "15.5");
    assert_string_equal(figure_of(1049).text, "1.05");
    assert_string_equal(figure_of(12).text, "0.012");
    assert_string_equal(figure_of(-2960).text, "-3");
    assert_string_equal(figure_whole(13500).text, "14");
    assert_string_equal(figure_whole(400).text, "0.4");
    assert_string_equal(figure_percent(12).text, "1.2");
    assert_string_equal(figure_seconds(20).text, "0.33");
}

static const char *find_french(const void *self, const char *english, int64_t count)
{
    (void)self;
    (void)count;
    static const char *const pairs[][2] = {{"Veteran Spider", "Araignée aguerrie"},
                                           {"Veteran", "aguerri"},
                                           {"Grunt", "Soldat"},
                                           {"%s %s", "%2$s %1$s"}};
    for (int32_t i = 0; i < COUNT_OF(pairs); i++) {
        if (strcmp(english, pairs[i][0]) == 0) {
            return pairs[i][1];
        }
    }
    return NULL;
}

TEST(a_ranked_name_is_translated_whole_or_else_in_the_languages_order)
{
    Catalog catalog = load_catalog();
    Language french = {.find = find_french};
    int32_t veteran = catalog_find_modifier(&catalog, "veteran");
    int32_t swift = catalog_find_modifier(&catalog, "swift");
    int32_t grunt = catalog_find_enemy(&catalog, "grunt");
    int32_t spider =
        modify_enemy(&catalog, catalog_find_enemy(&catalog, "spider"), veteran, NO_KIND);
    int32_t both = modify_enemy(&catalog, grunt, veteran, swift);
    assert_string_equal(name_of_ranked_enemy(NULL, &catalog, grunt).text, "Grunt");
    assert_string_equal(name_of_ranked_enemy(NULL, &catalog, both).text, "Veteran Grunt (Swift)");
    assert_string_equal(name_of_ranked_enemy(&french, &catalog, spider).text, "Araignée aguerrie");
    assert_string_equal(name_of_ranked_enemy(&french, &catalog, both).text,
                        "Soldat aguerri (Swift)");
    catalog_free(&catalog);
}

TEST(a_phase_is_announced_with_or_without_an_omen)
{
    EnemyKind phase = {.phase_at = 500};
    assert_string_equal(kind_stats_omen(NULL, &phase).text, "Changes at 50% health");
    text_copy(phase.omen, sizeof phase.omen, "It will fly %s.");
    assert_string_equal(kind_stats_omen(NULL, &phase).text, "At 50% health: It will fly %s.");
}

TEST(a_count_has_its_thousands_set_apart)
{
    assert_string_equal(phrase_of_count(NULL, 999).text, "999");
    assert_string_equal(phrase_of_count(NULL, 1000).text, "1,000");
    assert_string_equal(phrase_of_count(NULL, 21004080).text, "21,004,080");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_count_has_its_thousands_set_apart),
        cmocka_unit_test(no_behaviour_column_lacks_words),
        cmocka_unit_test(no_change_that_a_modifier_can_make_lacks_words),
        cmocka_unit_test(a_modifier_says_what_it_changes_and_for_whom),
        cmocka_unit_test(damage_a_second_includes_burning_and_boosts),
        cmocka_unit_test(figures_are_rounded_as_a_player_would_say_them),
        cmocka_unit_test(a_ranked_name_is_translated_whole_or_else_in_the_languages_order),
        cmocka_unit_test(a_phase_is_announced_with_or_without_an_omen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
