#include "level/endless.h"

#include "base/fixed.h"
#include "base/random.h"

enum {
    HEALTH_STEP = MILLI / 20,
    BOSS_EVERY = 10,
    FIRST_MIXED_WAVE = 8,
    MIXED_PERCENT = 55,
    ESCORT_DELAY = 3, // seconds
    WAVES_PER_EXTRA_BOSS = 40,
    MOST_BOSSES = 4,
    BOUNTY = 2,
    RICH_BOUNTY = 3,
    FIRST_RICH_WAVE = 30,
    WAVES_TO_DOUBLE_COUNT = 60,
    FIRST_TRAIT_WAVE = 14,
    TRAIT_PERCENT = 35,
};

// A group that could be a wave by itself.
typedef struct {
    const char *enemy;
    int32_t first_wave;
    int32_t count;
    Milli interval;
    Milli toughness; // its share of the growth in health: less for those that cut the maze short
} Troop;

// In order of their first waves.
static const Troop troops[] = {
    {"grunt", 1, 10, 700, 1000},   {"runner", 3, 12, 500, 1000}, {"mite", 4, 24, 220, 1000},
    {"brute", 5, 6, 1200, 1000},   {"moth", 6, 10, 600, 90},     {"aegis", 8, 8, 850, 1000},
    {"newt", 9, 8, 750, 600},      {"blob", 11, 6, 1200, 1000},  {"shellback", 12, 10, 600, 600},
    {"strider", 13, 10, 650, 900}, {"troll", 15, 5, 1400, 900},  {"spider", 16, 8, 850, 400},
    {"drake", 17, 4, 1800, 70},    {"sapper", 19, 4, 1400, 600}, {"mender", 21, 6, 1400, 900},
};

static const Troop bosses[] = {
    {"colossus", 10, 1, 5000, 400},  {"ooze", 20, 1, 5000, 500},        {"queen", 30, 1, 5000, 300},
    {"roc", 40, 1, 5000, 90},        {"widow", 50, 1, 5000, 400},       {"hexer", 60, 1, 5000, 500},
    {"leviathan", 70, 1, 5000, 500}, {"beetle_king", 80, 1, 5000, 300},
};

// These are rows of data/modifiers.csv. The ranks go from the highest down.
static const struct {
    const char *id;
    int32_t toughness;
} ranks[] = {{"champion", 9}, {"veteran", 3}, {"", 1}};
static const char *const traits[] = {"swift", "armoured", "shielded", "mending", "steady"};

// Added to the health multiplier. It grows faster than any income, so every game ends.
static int64_t growth_at(int64_t wave)
{
    int64_t past = wave - 1;
    return 400 * past + 75 * past * past + past * past * past / 2;
}

// A kind comes alone in the wave that brings it in. No kind leads twice running.
static const Troop *draw_troop(Random *random, int32_t wave, const Troop *other)
{
    int32_t known = 0;
    while (known < COUNT_OF(troops) && troops[known].first_wave <= wave) {
        known++;
    }
    const Troop *newest = &troops[known - 1];
    if (known == 1 || (newest->first_wave == wave && newest != other)) {
        return newest;
    }
    const Troop *troop = &troops[random_below(random, known - 1)];
    return troop == other ? newest : troop;
}

static const char *draw_trait(Random *random, int32_t wave, const Troop *troop)
{
    bool has_one = wave >= FIRST_TRAIT_WAVE && wave > troop->first_wave &&
                   random_chance(random, TRAIT_PERCENT);
    return has_one ? traits[random_below(random, COUNT_OF(traits))] : "";
}

// As much of its health as can be is shown as a rank.
static void add_group(Text *text, int32_t wave, const Troop *troop, int32_t count, int32_t delay,
                      const char *trait)
{
    int64_t health = MILLI + fixed_scale(growth_at(wave), troop->toughness);
    int32_t rank = 0;
    while (health < (int64_t)ranks[rank].toughness * MILLI) {
        rank++;
    }
    health /= ranks[rank].toughness;
    text_format(text, "%d,%s,%d,", wave, troop->enemy, count);
    text_add_milli(text, troop->interval);
    text_format(text, ",%d,", delay);
    text_add_milli(text, health - health % HEALTH_STEP);
    text_format(text, ",%d,%s,%s\n", wave < FIRST_RICH_WAVE ? BOUNTY : RICH_BOUNTY, ranks[rank].id,
                trait);
}

static int32_t headcount(const Troop *troop, int32_t wave)
{
    return troop->count + troop->count * min32(wave, WAVES_TO_DOUBLE_COUNT) / WAVES_TO_DOUBLE_COUNT;
}

void endless_waves(uint64_t seed, Text *text)
{
    Random random = {~seed};
    const Troop *lead = NULL;
    text_add(text, "wave,enemy,count,interval,delay,health,bounty,rank,trait\n");
    for (int32_t wave = 1; wave <= ENDLESS_WAVES; wave++) {
        lead = draw_troop(&random, wave, lead);
        int32_t count = headcount(lead, wave);
        const char *trait = draw_trait(&random, wave, lead);
        if (wave % BOSS_EVERY == 0) {
            const Troop *boss = &bosses[(wave / BOSS_EVERY - 1) % COUNT_OF(bosses)];
            add_group(text, wave, boss, min32(1 + wave / WAVES_PER_EXTRA_BOSS, MOST_BOSSES), 0, "");
            add_group(text, wave, lead, count / 2, ESCORT_DELAY, trait);
        } else if (wave >= FIRST_MIXED_WAVE && lead->first_wave < wave &&
                   random_chance(&random, MIXED_PERCENT)) {
            const Troop *escort = draw_troop(&random, wave, lead);
            add_group(text, wave, lead, count * 2 / 3, 0, trait);
            add_group(text, wave, escort, headcount(escort, wave) / 2, ESCORT_DELAY, "");
        } else {
            add_group(text, wave, lead, count, 0, trait);
        }
    }
}

bool endless_sources(Sources *sources, uint64_t seed, Report *report)
{
    Text text = {0};
    endless_map(seed, &text);
    sources_set(sources, SOURCE_MAP, "endless.map", text_string(&text));
    text_clear(&text);
    endless_waves(seed, &text);
    sources_set(sources, SOURCE_WAVES, "endless.csv", text_string(&text));
    text_free(&text);
    return sources_read_catalog(sources, NULL, report);
}
