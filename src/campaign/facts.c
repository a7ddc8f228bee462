#include "campaign/facts.h"

#include <string.h>

#include "session/ranking.h"
#include "sim/query.h"

enum {
    PERCENT = 100,
    GOLD_MEDAL = 3,
};

const char *const fact_names[FACT_COUNT] = {
    [FACT_LEVELS_WON] = "levels_won",
    [FACT_STARS] = "stars",
    [FACT_HARD_WINS] = "hard_wins",
    [FACT_CHALLENGES] = "challenges",
    [FACT_PUZZLES] = "puzzles",
    [FACT_GOLD_PUZZLES] = "gold_puzzles",
    [FACT_DAILY_PUZZLES] = "daily_puzzles",
    [FACT_ENDLESS_WAVES] = "endless_waves",
    [FACT_LEVEL] = "level",
    [FACT_DIFFICULTY] = "difficulty",
    [FACT_PERKS] = "perks",
    [FACT_LIVES] = "lives",
    [FACT_GOLD] = "gold",
    [FACT_SECONDS] = "seconds",
    [FACT_TOWERS] = "towers",
    [FACT_WALLS] = "walls",
    [FACT_FAMILIES] = "families",
    [FACT_TIER] = "tier",
    [FACT_SALES] = "sales",
    [FACT_CASTS] = "casts",
    [FACT_CLEARINGS] = "clearings",
    [FACT_DETOUR] = "detour",
    [FACT_WARDEN_SHARE] = "warden_share",
    [FACT_POWER_SHARE] = "power_share",
};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static void add_level(Facts *facts, const Progress *progress, const ListedLevel *entry)
{
    const LevelRecord *hard = progress_find(progress, entry->id, DIFFICULTY_HARD);
    facts->of[FACT_LEVELS_WON] += standing_level_stars(progress, entry->id) > 0;
    facts->of[FACT_HARD_WINS] += hard && hard->stars > 0;
    for (int32_t i = 0; entry->level && i < entry->level->challenge_count; i++) {
        facts->of[FACT_CHALLENGES] += standing_has_challenge(progress, entry, i);
    }
}

Facts facts_of_progress(const Progress *progress, const Campaign *campaign)
{
    Facts facts = {.of[FACT_STARS] = standing_stars(progress, campaign)};
    for (int32_t i = 0; i < campaign->levels.count; i++) {
        add_level(&facts, progress, &campaign->levels.items[i]);
    }
    for (int32_t i = 0; i < progress->deeds.count; i++) {
        const DeedRecord *deed = &progress->deeds.items[i];
        if (starts_with(deed->name, "puzzle-medal/daily-")) {
            facts.of[FACT_DAILY_PUZZLES]++;
        } else if (starts_with(deed->name, "puzzle-medal/") &&
                   !strchr(strchr(deed->name, '/') + 1, '/')) {
            facts.of[FACT_PUZZLES]++;
            facts.of[FACT_GOLD_PUZZLES] += deed->best >= GOLD_MEDAL;
        }
    }
    for (int32_t i = 0; i < progress->records.count; i++) {
        const LevelRecord *record = &progress->records.items[i];
        int64_t seed = 0;
        if (ranking_endless_seed(record->level, &seed)) {
            facts.of[FACT_ENDLESS_WAVES] = max64(facts.of[FACT_ENDLESS_WAVES], record->wave);
        }
    }
    return facts;
}

// What was built counts, and not what is left, so that a last-second sale wins nothing.
static void add_commands(Facts *facts, const Session *session)
{
    const Catalog *catalog = &session->level->catalog;
    bool has_family[MAX_KINDS] = {false};
    for (int32_t i = 0; i < session->script.count; i++) {
        const Command *command = &session->script.items[i].command;
        facts->of[FACT_SALES] += command->type == COMMAND_SELL;
        facts->of[FACT_CASTS] += command->type == COMMAND_CAST;
        facts->of[FACT_CLEARINGS] += command->type == COMMAND_CLEAR;
        if (command->type != COMMAND_BUILD && command->type != COMMAND_UPGRADE) {
            continue;
        }
        const TowerKind *kind = &catalog->towers.items[catalog_find_tower(catalog, command->tower)];
        facts->of[FACT_WALLS] += kind->tier == 0;
        facts->of[FACT_TOWERS] += kind->tier == 1;
        facts->of[FACT_FAMILIES] += kind->tier == 1 && !has_family[kind->family];
        facts->of[FACT_TIER] = max64(facts->of[FACT_TIER], kind->tier);
        has_family[kind->family] = true;
    }
}

static void add_shares(Facts *facts, const Session *session)
{
    const Tally *damage = &session->game->state.damage;
    int64_t all = 0;
    int64_t by_powers = 0;
    for (int32_t i = 0; i < damage->count; i++) {
        all += damage->items[i].amount / MILLI;
        by_powers +=
            damage->items[i].key >= FIRST_POWER_SOURCE ? damage->items[i].amount / MILLI : 0;
    }
    int64_t by_warden = tally_get(damage, session->level->catalog.warden) / MILLI;
    facts->of[FACT_WARDEN_SHARE] = PERCENT * by_warden / max64(all, 1);
    facts->of[FACT_POWER_SHARE] = PERCENT * by_powers / max64(all, 1);
}

static int64_t total_route_cost(Game *game)
{
    int64_t cost = 0;
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        cost += query_route_cost(game, spawn);
    }
    return cost;
}

void facts_add_game(Facts *facts, const Campaign *campaign, const Session *session)
{
    const State *state = &session->game->state;
    int32_t index = campaign_find(campaign, session->id);
    facts->has_game = index != NO_LEVEL && !session->unranked && state->result == RESULT_WON;
    if (!facts->has_game) {
        return;
    }
    bool is_challenge = level_find_challenge(session->level, &state->options) != NO_KIND;
    facts->of[FACT_LEVEL] = index + 1;
    facts->of[FACT_DIFFICULTY] = state->options.difficulty;
    facts->of[FACT_PERKS] = state->options.modifier_count - is_challenge;
    facts->of[FACT_LIVES] = state->lives;
    facts->of[FACT_GOLD] = state->gold;
    facts->of[FACT_SECONDS] = state->tick / TICKS_PER_SECOND;
    add_commands(facts, session);
    add_shares(facts, session);
    Game *bare = game_create(session->level, state->options);
    facts->of[FACT_DETOUR] =
        PERCENT * total_route_cost(session->game) / max64(total_route_cost(bare), 1);
    game_free(bare);
}
