#include "bot/player/damage_model.h"

static const double least_through_armour = 0.15;
static const double most_slow = 0.9;
static const double most_stunned = 1.0 / 3; // an enemy is then stunproof for twice as long
static const double wasted_hits = 0.4;      // of the hit that kills
static const double stray_alignment = 0.2;  // a line at any angle catches some others
static const double least_period = 5;       // seconds
static const double longest_streak = 12;
static const double fighting_share = 0.5; // of a lane, of a stream and of an enemy's health

typedef struct {
    double seconds;  // for which there is something in range
    double in_range; // how many enemies are, on average, in that time
} Exposure;

static double lesser(double a, double b)
{
    return a < b ? a : b;
}

static double greater(double a, double b)
{
    return a > b ? a : b;
}

bool damage_model_afflicts(const TowerKind *kind)
{
    return kind->effects.slow > 0 || kind->effects.brittle > 0 || kind->effects.burn > 0 ||
           kind->effects.stun > 0 || kind->effects.shred > 0;
}

// A tower fires from when the head of the stream enters a pass until its tail leaves, so passes
// that are far apart along the lane are worth more than one long one.
static Exposure expose(const March *march, const Threat *threat, const Cover *cover)
{
    double inside = 0;
    double seconds = threat->duration;
    for (int32_t p = 0; p < cover->count; p++) {
        double entry = march->clock[cover->passes[p].first];
        inside += march->clock[cover->passes[p].end] - entry;
        if (p > 0) {
            seconds += lesser(entry - march->clock[cover->passes[p - 1].end], threat->duration);
        }
    }
    seconds += inside;
    double in_range = threat->count * inside / seconds;
    return in_range < 1 ? (Exposure){seconds * in_range, 1} : (Exposure){seconds, in_range};
}

// How many enemies one shot strikes, counting a weakened jump as part of one.
static double targets(const Threat *threat, const Shooter *shooter, double in_range)
{
    const TowerKind *kind = shooter->kind;
    if (kind->pulse) {
        return in_range;
    }
    double others = greater(threat->count - 1, 0) * fighting_share;
    double per_cell = others / (threat->duration * real(threat->kind->speed) + 1) / fighting_share;
    double extra = 2 * real(kind->splash) * per_cell * lesser(real(kind->splash), 1);
    if (kind->pierce) {
        extra += (in_range - 1) * (shooter->cover->aligned + stray_alignment);
    }
    double jump = lesser(per_cell * real(kind->chain_range), 1);
    double reached = 1;
    for (int32_t i = 0; i < kind->chain && i < others; i++) {
        reached *= jump * real(kind->chain_keep);
        extra += reached;
    }
    return lesser(max32(kind->volley, 1), in_range) * (1 + lesser(extra, others));
}

static double hits(const March *march, const Threat *threat, const Shooter *shooter)
{
    Exposure exposure = expose(march, threat, shooter->cover);
    return lesser(exposure.seconds, threat->period + least_period) * real(shooter->power.rate) *
           targets(threat, shooter, exposure.in_range);
}

void damage_model_end(March *march, const Threat *threat, const Lane *lane)
{
    double speed = real(threat->kind->speed) * (1 + real(threat->kind->enrage) * fighting_share);
    double felt = 1 - real(threat->kind->slow_resist);
    march->clock[0] = 0;
    for (int32_t i = 0; i < lane->count; i++) {
        march->clock[i + 1] =
            march->clock[i] + lane->length[i] / (speed * (1 - march->slow[i] * felt));
    }
}

void damage_model_begin(March *march, const Threat *threat, const Lane *lane)
{
    for (int32_t i = 0; i < lane->count; i++) {
        march->slow[i] = 0;
        march->brittle[i] = 0;
        march->burn[i] = 0;
    }
    march->armour = real(threat->kind->armour);
    damage_model_end(march, threat, lane);
}

// Only the strongest effect counts, so each step is raised toward `strength`, by the share of the
// time for which the tower can keep it up.
static void paint(double *steps, const March *march, const Lane *lane, const Cover *cover,
                  double strength, Ticks lasts, double hits_each)
{
    if (strength <= 0 || lasts <= 0) {
        return;
    }
    double seconds = (double)lasts / TICKS_PER_SECOND;
    int32_t step = 0;
    for (int32_t p = 0; p < cover->count; p++) {
        Pass pass = cover->passes[p];
        double until = march->clock[pass.end] + seconds * fighting_share;
        double kept_up =
            lesser(hits_each / cover->count * seconds / (until - march->clock[pass.first]), 1);
        step = max32(step, pass.first);
        for (; step < lane->count && march->clock[step] < until; step++) {
            steps[step] += greater(strength - steps[step], 0) * kept_up;
        }
    }
}

void damage_model_afflict(March *march, const Threat *threat, const Lane *lane,
                          const Shooter *shooter)
{
    const TowerKind *kind = shooter->kind;
    const Cover *cover = shooter->cover;
    if (cover->count == 0) {
        return;
    }
    double each = hits(march, threat, shooter) / threat->count;
    double slow = lesser(real(kind->effects.slow), most_slow);
    paint(march->slow, march, lane, cover, slow, kind->effects.slow_time, each);
    paint(march->slow, march, lane, cover, most_stunned, 3 * kind->effects.stun, each);
    paint(march->brittle, march, lane, cover, real(kind->effects.brittle), kind->effects.slow_time,
          each);
    paint(march->burn, march, lane, cover, real(kind->effects.burn), kind->effects.burn_time, each);
    march->armour = greater(march->armour - each * real(kind->effects.shred) * fighting_share, 0);
}

static double hits_to_kill(const March *march, const Threat *threat, const TowerKind *kind,
                           double damage)
{
    double streak = lesser(threat->health / damage, longest_streak);
    damage *= 1 + lesser(real(kind->ramp) * streak * fighting_share, real(kind->ramp_max));
    damage += real(kind->effects.reap) * threat->health * fighting_share;
    double armour = march->armour * (1 - real(kind->effects.armour_pierce));
    double through = greater(damage - armour, damage * least_through_armour);
    double needed = threat->health / through +
                    threat->shield / (damage * (1 + real(kind->effects.shield_bonus)));
    return greater(needed + wasted_hits, 1);
}

double damage_model_kills(const March *march, const Threat *threat, const Shooter *shooter)
{
    const Cover *cover = shooter->cover;
    if (cover->count == 0 || (shooter->power.damage == 0 && shooter->kind->effects.reap == 0)) {
        return 0;
    }
    double brittle = 0;
    for (int32_t p = 0; p < cover->count; p++) {
        brittle += march->brittle[(cover->passes[p].first + cover->passes[p].end) / 2];
    }
    double damage = real(max64(shooter->power.damage, 1)) * (1 + brittle / cover->count);
    return hits(march, threat, shooter) / hits_to_kill(march, threat, shooter->kind, damage);
}

double damage_model_burnt(const March *march, const Threat *threat, const Lane *lane)
{
    double damage = 0;
    for (int32_t i = 0; i < lane->count; i++) {
        damage += march->burn[i] * (march->clock[i + 1] - march->clock[i]);
    }
    return threat->count * damage / (threat->health + threat->shield);
}

double damage_model_burden(const March *march, const Threat *threat, const Lane *lane)
{
    double healed = 0;
    for (int32_t i = 0; threat->healing > 0 && i < lane->count; i++) {
        if (march->burn[i] <= 0) {
            healed += threat->healing * (march->clock[i + 1] - march->clock[i]);
        }
    }
    double share = healed * fighting_share * fighting_share / (threat->health + threat->shield);
    return threat->count * (1 + share);
}
