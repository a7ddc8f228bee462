#include "bot/player/threats.h"

#include <math.h>

#include "bot/player/lanes.h"
#include "sim/level/wave_total.h"

// How many others a healer is taken to have in range.
static const double patients = 3;
// A wave still gets some of the fire once the next is on the field.
static const double overlap = 1.5;
// What a boss brings has only the rest of the lane to walk, so it counts for more.
static const double head_start = 1.5;

static const Group *wave_groups(const Level *level, int32_t wave, int32_t *count)
{
    *count = level->waves.items[wave - 1].count;
    return &level->groups.items[level->waves.items[wave - 1].first];
}

// Adds `threat.count` of a kind, with all that they turn into and bring forth.
static void add(Threats *threats, const Catalog *catalog, Threat threat, int32_t index,
                double scale)
{
    const EnemyKind *kinds = catalog->enemies.items;
    double whole = real(kinds[index].health) * scale;
    double share = 1;
    for (; index != NO_KIND && threat.count > 0 && threats->count < MAX_THREATS;
         index = kinds[index].next_phase) {
        const EnemyKind *kind = &kinds[index];
        bool is_last = kind->next_phase == NO_KIND;
        double next_share = is_last ? 0 : fmin(real(kinds[kind->next_phase].phase_at), share);
        threat.kind = kind;
        threat.kind_index = index;
        threat.health = fmax(whole * (share - next_share), real(1));
        threat.mean_health = whole * (share + next_share) / 2;
        threat.shield = real(kind->shield) * scale;
        threat.healing = (real(kind->regen) + real(kind->heal) * patients) * scale;
        if (!kind->stands) {
            threats->of[threats->count++] = threat;
        }
        Threat young = threat;
        if (is_last && kind->split_count > 0) {
            young.count = threat.count * kind->split_count;
            add(threats, catalog, young, kind->split, scale);
        }
        if (kind->brings_count > 0) {
            young.count = threat.count * kind->brings_count;
            add(threats, catalog, young, kind->brings, scale * head_start);
        }
        if (kind->summon_count > 0) {
            young.count = threat.count * kind->summon_count * (share - next_share);
            young.duration += (double)kind->summon_every * kind->summon_count / TICKS_PER_SECOND;
            add(threats, catalog, young, kind->summon, scale);
        }
        share = next_share;
    }
}

static void add_group(Threats *threats, const Game *game, const Group *group, int32_t ahead)
{
    double scale = real(level_health_scale(game->level, group, &game->state.options));
    bool each = group->spawn == SPAWN_EACH;
    int32_t spawns = each ? min32(game->level->map.course.spawns.count, MAX_LANE_SPAWNS) : 1;
    double countdown = (double)game->level->map.countdown / TICKS_PER_SECOND;
    for (int32_t i = 0; i < spawns; i++) {
        Threat threat = {
            .spawn = each ? i : group->spawn,
            .ahead = ahead,
            .count = (double)group->count / spawns,
            .duration = real(group->interval) * (group->count - 1),
        };
        threat.period = (threat.duration + countdown) * overlap;
        add(threats, &game->level->catalog, threat, group->enemy, scale);
    }
}

void threats_gather(Threats *threats, const Game *game)
{
    const State *state = &game->state;
    bool fighting = state->enemies.count > 0 || state->spawners.count > 0;
    threats->first_wave = fighting ? state->wave : state->wave + 1;
    threats->count = 0;
    int32_t last = min32(threats->first_wave + HORIZON - 1, game->level->waves.count);
    for (int32_t wave = threats->first_wave; wave <= last; wave++) {
        int32_t count = 0;
        const Group *groups = wave_groups(game->level, wave, &count);
        for (int32_t i = 0; i < count; i++) {
            add_group(threats, game, &groups[i], wave - threats->first_wave);
        }
    }
}

double threats_bounty(const Level *level, int32_t first, int32_t last)
{
    double gold = 0;
    for (int32_t wave = first; wave <= min32(last, level->waves.count); wave++) {
        gold += (double)wave_total(level, wave).bounty;
    }
    return gold;
}

double threats_wealth(const State *state)
{
    double wealth = state->gold;
    for (int32_t i = 0; i < state->towers.count; i++) {
        wealth += state->towers.items[i].paid;
    }
    return wealth;
}
