#include "balance/criteria.h"

#include <math.h>
#include <stdio.h>

enum {
    CAMPAIGN_LEVELS = 24,
    REGION_LEVELS = 6,
    FIRST_LEVEL_NEEDING_A_MAZE = 4,
    FEWEST_MINUTES = 5,
    MOST_MINUTES = 10,
    MOST_MINUTES_FOR_A_FINALE = 15,
    FINAL_TIER = 3,
};

static const double first_margin = 4;
static const double last_margin = 1.8;
static const double margin_leeway = 0.2;
static const double least_last_wave = 0.75;

// A criterion allows some share of the campaign to have a fault.
typedef struct {
    bool (*has_fault)(const Measures *level);
    double allowed;
    bool is_for_all; // and not only for the campaign's levels
    const char *wording;
} Criterion;

static int32_t order_of(const Measures *level)
{
    return level->level->map.order;
}

static bool is_unsolved(const Measures *level)
{
    return !level->normal.won || !level->hard.won;
}

static bool is_too_hard_on_easy(const Measures *level)
{
    return !level->casual_easy.won;
}

static bool is_too_hard_too_early(const Measures *level)
{
    return 3 * order_of(level) <= CAMPAIGN_LEVELS && !level->casual_normal.won;
}

static bool needs_no_maze(const Measures *level)
{
    bool is_lesson = order_of(level) > 0 && order_of(level) < FIRST_LEVEL_NEEDING_A_MAZE;
    return level->no_maze.won && !is_lesson;
}

static bool is_off_the_line(const Measures *level)
{
    double line =
        first_margin + (last_margin - first_margin) * (order_of(level) - 1) / (CAMPAIGN_LEVELS - 1);
    return fabs(level->margin - line) > margin_leeway * line;
}

static bool ends_in_a_cliff(const Measures *level)
{
    return level->margin < least_last_wave * level->margin_before_last;
}

static bool falls_to_the_list(const Measures *level)
{
    return level->list_normal.won;
}

static bool falls_to_the_list_on_hard(const Measures *level)
{
    return level->list_hard.won;
}

static bool is_no_harder(const Measures *level)
{
    return level->normal_on_hard.won;
}

static bool needs_no_powers(const Measures *level)
{
    return level->hard_without_powers.lives >= level->hard.lives;
}

static bool is_of_the_wrong_length(const Measures *level)
{
    int32_t most = order_of(level) % REGION_LEVELS == 0 ? MOST_MINUTES_FOR_A_FINALE : MOST_MINUTES;
    return measure_minutes(level) < FEWEST_MINUTES || measure_minutes(level) > most;
}

static const Criterion criteria[] = {
    {is_unsolved, 0, true, "the auto-player wins every level on normal and on hard"},
    {is_too_hard_on_easy, 0, true, "the casual player wins every level on easy"},
    {is_too_hard_too_early, 0, false, "the casual player wins the first third on normal"},
    {needs_no_maze, 0, true, "from the fourth level on, it takes a maze to win on normal"},
    {is_off_the_line, 0, false, "margins are within a fifth of a line from 4 to 1.8"},
    {ends_in_a_cliff, 0, false, "the last wave keeps three quarters of the margin before it"},
    {falls_to_the_list, 0.5, false, "one shopping list wins at most half on normal"},
    {falls_to_the_list_on_hard, 0.2, false, "that list wins at most a fifth on hard"},
    {is_no_harder, 1.0 / 3, false, "normal solutions win at most a third on hard"},
    {needs_no_powers, 0.5, false, "at most half of the hard solutions can spare their powers"},
    {is_of_the_wrong_length, 0, false,
     "a level takes 5 to 10 minutes, and a region's last up to 15"},
};

// `faults` is freed.
static bool verdict(bool holds, const char *wording, Text *faults)
{
    printf("%s  %s", holds ? "ok  " : "FAIL", wording);
    if (faults->length > 0) {
        printf(" (against:%s)", text_string(faults));
    }
    puts("");
    text_free(faults);
    return holds;
}

static bool judge_levels(const MeasuresList *levels, const Criterion *criterion, int32_t campaign)
{
    Text faults = {0};
    int32_t count = 0;
    for (const Measures *level = levels->items; level < levels->items + levels->count; level++) {
        if ((criterion->is_for_all || order_of(level) > 0) && criterion->has_fault(level)) {
            text_format(&faults, " %d", order_of(level));
            count++;
        }
    }
    return verdict(count <= criterion->allowed * campaign, criterion->wording, &faults);
}

static int32_t wins_alone(const MeasuresList *levels, int32_t family)
{
    int32_t wins = 0;
    for (int32_t i = 0; i < levels->count; i++) {
        wins += levels->items[i].wins_alone[family];
    }
    return wins;
}

static bool judge_towers(const MeasuresList *levels, const UsageTotals *usage, int32_t campaign)
{
    const Catalog *catalog = &levels->items[0].level->catalog;
    Text rulers = {0};
    Text deadliest = {0};
    Text unused = {0};
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *kind = &catalog->towers.items[i];
        if (2 * wins_alone(levels, i) > campaign) {
            text_format(&rulers, " %s %d", kind->id, wins_alone(levels, i));
        }
        if (4 * usage->deadliest[i] > levels->count) {
            text_format(&deadliest, " %s %d", kind->id, usage->deadliest[i]);
        }
        if ((kind->tier == 1 || kind->tier == FINAL_TIER) && usage->bought[i] == 0) {
            text_format(&unused, " %s", kind->id);
        }
    }
    bool holds = verdict(rulers.length == 0, "no family wins more than half alone", &rulers);
    holds &= verdict(deadliest.length == 0,
                     "no form deals most in more than a quarter of the best games", &deadliest);
    holds &= verdict(unused.length == 0, "every family and every final form is in some best game",
                     &unused);
    return holds;
}

bool criteria_judge(const MeasuresList *levels, const UsageTotals *usage)
{
    int32_t campaign = 0;
    for (int32_t i = 0; i < levels->count; i++) {
        campaign += order_of(&levels->items[i]) > 0;
    }
    bool holds = true;
    for (int32_t i = 0; i < COUNT_OF(criteria); i++) {
        holds &= judge_levels(levels, &criteria[i], campaign);
    }
    return judge_towers(levels, usage, campaign) && holds;
}
