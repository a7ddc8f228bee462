#include "level/endless.h"

#include "base/fixed.h"
#include "base/random.h"

enum {
    HEALTH_STEP = MILLI / 20,
    FIRST_COMPOUND_WAVE = 15,
    COMPOUND_PERCENT = 4,
    MOST_GROWTH = 2000000 * MILLI,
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
    WAVES_PER_THRONG = 20,
    MOST_THRONG = 4 * MILLI,
    WAVES_PER_TRAIT = 10,
    NEWEST_TRAIT_PERCENT = 50,
    OLDER_TRAIT_PERCENT = 25,
    MILD_TRAITS = 5,
    MILD_TRAITS_FIRST = 3,
    FIRST_SET_PIECE = 45,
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
// The mild ones come first. Each of the rest spoils some kind of maze.
static const char *const traits[] = {"swift",  "armoured", "shielded", "mending",
                                     "steady", "nimble",   "wrecking", "swimming",
                                     "hexing", "shelled",  "frenzied"};

// Waves that are unlike any before them, halfway between the late bosses: a stampede, an air raid,
// a siege train, a brood, and two bosses at once.
static const Troop set_pieces[][2] = {
    {{"runner", 0, 60, 120, 400}, {"strider", 0, 30, 200, 400}},
    {{"moth", 0, 40, 250, 50}, {"drake", 0, 10, 900, 50}},
    {{"sapper", 0, 10, 600, 450}, {"mender", 0, 10, 600, 800}},
    {{"spider", 0, 24, 300, 220}, {"mite", 0, 80, 100, 700}},
    {{"hexer", 0, 1, 5000, 400}, {"colossus", 0, 2, 3000, 300}},
};

// The order in which one seed brings the traits and the set pieces.
typedef struct {
    int32_t traits[COUNT_OF(traits)];
    int32_t set_pieces[COUNT_OF(set_pieces)];
} Plan;

// Added to the health multiplier. Boons multiply what towers do, so it compounds as they come in,
// and every game ends.
static int64_t growth_at(int64_t wave)
{
    int64_t past = wave - 1;
    int64_t growth = 400 * past + 75 * past * past + past * past * past / 2;
    for (int64_t i = FIRST_COMPOUND_WAVE; i < wave && growth < MOST_GROWTH; i++) {
        growth += growth * COMPOUND_PERCENT / 100;
    }
    return min64(growth, MOST_GROWTH);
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

// The numbers from `first` on, in a random order.
static void draw_order(Random *random, int32_t *order, int32_t count, int32_t first)
{
    for (int32_t i = 0; i < count; i++) {
        int32_t other = random_below(random, i + 1);
        order[i] = other < i ? order[other] : 0;
        order[other] = first + i;
    }
}

static Plan draw_plan(Random *random)
{
    enum {
        DIRE_TRAITS = COUNT_OF(traits) - MILD_TRAITS
    };
    Plan plan;
    int32_t mild[MILD_TRAITS];
    draw_order(random, mild, MILD_TRAITS, 0);
    for (int32_t i = 0; i < MILD_TRAITS; i++) {
        plan.traits[i < MILD_TRAITS_FIRST ? i : i + DIRE_TRAITS] = mild[i];
    }
    draw_order(random, plan.traits + MILD_TRAITS_FIRST, DIRE_TRAITS, MILD_TRAITS);
    draw_order(random, plan.set_pieces, COUNT_OF(set_pieces), 0);
    return plan;
}

// The enemy learns a trait after every tenth wave and shows it in the next. It never forgets one,
// but leans on the newest.
static const char *draw_trait(Random *random, const Plan *plan, int32_t wave)
{
    int32_t known = (wave - 1) / WAVES_PER_TRAIT;
    if (known == 0) {
        return "";
    }
    int32_t roll = wave % WAVES_PER_TRAIT == 1 ? 0 : random_below(random, 100);
    int32_t which = roll < NEWEST_TRAIT_PERCENT ? known - 1 : random_below(random, known);
    return roll < NEWEST_TRAIT_PERCENT + OLDER_TRAIT_PERCENT
               ? traits[plan->traits[which % COUNT_OF(traits)]]
               : "";
}

// Taking a share of health works however much there is, so the late waves also come ever thicker.
static Milli throng_at(int32_t wave)
{
    return clamp32(MILLI + (wave - WAVES_TO_DOUBLE_COUNT) * MILLI / WAVES_PER_THRONG, MILLI,
                   MOST_THRONG);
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
    text_format(text, "%d,%s,%d,", wave, troop->enemy, count * throng_at(wave) / MILLI);
    text_add_milli(text, troop->interval * MILLI / throng_at(wave));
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
    Plan plan = draw_plan(&random);
    const Troop *lead = NULL;
    text_add(text, "wave,enemy,count,interval,delay,health,bounty,rank,trait\n");
    for (int32_t wave = 1; wave <= ENDLESS_WAVES; wave++) {
        lead = draw_troop(&random, wave, lead);
        int32_t count = headcount(lead, wave);
        const char *trait = draw_trait(&random, &plan, wave);
        if (wave % BOSS_EVERY == 0) {
            const Troop *boss = &bosses[(wave / BOSS_EVERY - 1) % COUNT_OF(bosses)];
            add_group(text, wave, boss, min32(1 + wave / WAVES_PER_EXTRA_BOSS, MOST_BOSSES), 0, "");
            add_group(text, wave, lead, count / 2, ESCORT_DELAY, trait);
        } else if (wave >= FIRST_SET_PIECE && (wave - FIRST_SET_PIECE) % BOSS_EVERY == 0) {
            int32_t turn = (wave - FIRST_SET_PIECE) / BOSS_EVERY % COUNT_OF(set_pieces);
            const Troop *piece = set_pieces[plan.set_pieces[turn]];
            add_group(text, wave, &piece[0], piece[0].count, 0, "");
            add_group(text, wave, &piece[1], piece[1].count, ESCORT_DELAY, "");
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
