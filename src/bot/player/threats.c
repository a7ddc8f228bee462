#include "bot/player/threats.h"

#include "bot/player/lanes.h"

// How many others a healer is taken to have in range.
static const double patients = 3;
// A wave still gets some of the fire once the next is on the field.
static const double overlap = 1.5;

static const Group *wave_groups(const Level *level, int32_t wave, int32_t *count)
{
    *count = level->waves.items[wave - 1].count;
    return &level->groups.items[level->waves.items[wave - 1].first];
}

static void add(Threats *threats, Threat threat, const EnemyKind *kind, double count, double scale)
{
    if (threats->count == MAX_THREATS || count <= 0) {
        return;
    }
    threat.kind = kind;
    threat.count = count;
    threat.health = real(kind->health) * scale;
    threat.shield = real(kind->shield) * scale;
    threat.healing = (real(kind->regen) + real(kind->heal) * patients) * scale;
    threats->of[threats->count++] = threat;
}

static void add_group(Threats *threats, const Game *game, const Group *group, int32_t ahead)
{
    const EnemyKind *kinds = game->level->catalog.enemies.items;
    const EnemyKind *kind = &kinds[group->enemy];
    double scale = real(level_health_scale(group, &game->state.options));
    bool each = group->spawn == SPAWN_EACH;
    int32_t spawns = each ? min32(game->level->map.course.spawns.count, MAX_LANE_SPAWNS) : 1;
    double count = (double)group->count / spawns;
    double countdown = (double)game->level->map.countdown / TICKS_PER_SECOND;
    for (int32_t i = 0; i < spawns; i++) {
        Threat threat = {
            .lane = lanes_index(each ? i : group->spawn, kind->flies),
            .ahead = ahead,
            .duration = real(group->interval) * (group->count - 1),
        };
        threat.period = (threat.duration + countdown) * overlap;
        add(threats, threat, kind, count, scale);
        if (kind->split_count > 0) {
            add(threats, threat, &kinds[kind->split], count * kind->split_count, scale);
        }
        if (kind->summon_count > 0) {
            threat.duration += (double)kind->summon_every * kind->summon_count / TICKS_PER_SECOND;
            add(threats, threat, &kinds[kind->summon], count * kind->summon_count, scale);
        }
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

double threats_wealth(const State *state)
{
    double wealth = state->gold;
    for (int32_t i = 0; i < state->towers.count; i++) {
        wealth += state->towers.items[i].paid;
    }
    return wealth;
}
