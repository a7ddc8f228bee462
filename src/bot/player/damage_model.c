#include "bot/player/damage_model.h"

static const double least_through_armour = 0.15;
static const double most_slow = 0.9;
static const double most_stunned = 1.0 / 3; // an enemy is then stunproof for twice as long
static const double wasted_hits = 0.4;      // of the hit that kills
static const double stray_alignment = 0.2;  // a line at any angle catches some others
static const double least_period = 5;       // seconds
static const double longest_streak = 12;
static const double grounded_slow = 0.7;  // a flyer on foot gets little nearer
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
    const HitEffects *effects = &kind->effects;
    return effects->slow > 0 || effects->brittle > 0 || effects->burn > 0 || effects->stun > 0 ||
           effects->shred > 0 || effects->finish > 0 || effects->silence > 0 ||
           effects->grounding > 0;
}

// Of what a march has at each step, over the passes of a cover that has some.
static double mean_over(const double *steps, const Cover *cover)
{
    double sum = 0;
    for (int32_t p = 0; p < cover->count; p++) {
        sum += steps[(cover->passes[p].first + cover->passes[p].end) / 2];
    }
    return sum / cover->count;
}

static double enemies_per_cell(const Threat *threat)
{
    return greater(threat->count - 1, 0) / (threat->duration * real(threat->kind->speed) + 1);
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

// How many enemies one shot strikes, counting a weakened jump as part of one, and one that is only
// splashed as `splashed`.
static double targets(const Threat *threat, const Shooter *shooter, double in_range,
                      double splashed)
{
    const TowerKind *kind = shooter->kind;
    if (kind->pulse) {
        return 1 + (in_range - 1) * splashed;
    }
    double others = greater(threat->count - 1, 0) * fighting_share;
    double per_cell = enemies_per_cell(threat);
    double extra = 2 * real(kind->splash) * per_cell * lesser(real(kind->splash), 1) * splashed;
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

// The share of its time that a tower loses to a jammer.
static double jammed(const March *march, const Threat *threat, const Shooter *shooter)
{
    const EnemyKind *kind = threat->kind;
    if (kind->jam == 0 || kind->jam_every == 0 || shooter->warded) {
        return 0;
    }
    double near = lesser((double)kind->jam_range / max32(shooter->power.range, 1), 1);
    return lesser((double)kind->jam / kind->jam_every, 1) * near *
           (1 - mean_over(march->silence, shooter->cover));
}

static double hits(const March *march, const Threat *threat, const Shooter *shooter,
                   double splashed)
{
    Exposure exposure = expose(march, threat, shooter->cover);
    return lesser(exposure.seconds, threat->period + least_period) * real(shooter->power.rate) *
           (1 - jammed(march, threat, shooter)) *
           targets(threat, shooter, exposure.in_range, splashed);
}

void damage_model_end(March *march, const Threat *threat, const Lane *lane)
{
    double speed = real(threat->kind->speed) * (1 + real(threat->kind->enrage) * fighting_share);
    march->clock[0] = 0;
    for (int32_t i = 0; i < lane->count; i++) {
        double pace = speed * (1 - march->slow[i]) * (1 - march->stun[i]);
        march->clock[i + 1] = march->clock[i] + lane->length[i] / pace;
    }
}

void damage_model_begin(March *march, const Threat *threat, const Lane *lane)
{
    for (int32_t i = 0; i < lane->count; i++) {
        march->slow[i] = 0;
        march->stun[i] = 0;
        march->brittle[i] = 0;
        march->burn[i] = 0;
        march->silence[i] = 0;
    }
    march->finish = 0;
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
    const HitEffects *effects = &shooter->kind->effects;
    const Cover *cover = shooter->cover;
    if (cover->count == 0) {
        return;
    }
    double each = hits(march, threat, shooter, 1) / threat->count;
    double felt = 1 - real(threat->kind->slow_resist) * (1 - real(effects->resist_pierce));
    double slow = lesser(real(effects->slow), most_slow);
    double caught = 1 + real(effects->contagion) * enemies_per_cell(threat) * fighting_share;
    paint(march->slow, march, lane, cover, slow * felt, effects->slow_time, each);
    paint(march->stun, march, lane, cover, most_stunned * felt, 3 * effects->stun, each);
    if (lane->air) {
        paint(march->slow, march, lane, cover, grounded_slow * felt, effects->grounding, each);
    }
    paint(march->brittle, march, lane, cover, real(effects->brittle), effects->slow_time, each);
    paint(march->burn, march, lane, cover, real(shooter->power.burn), effects->burn_time,
          each * caught);
    paint(march->silence, march, lane, cover, 1, effects->silence, each);
    march->armour = greater(march->armour - each * real(effects->shred) * fighting_share, 0);
    if (!threat->kind->boss) {
        double finish = real(effects->finish) * lesser(each, 1) * fighting_share;
        march->finish = greater(march->finish, finish);
    }
}

static double hits_to_kill(const March *march, const Threat *threat, const Shooter *shooter)
{
    const TowerKind *kind = shooter->kind;
    const HitEffects *effects = &kind->effects;
    double damage = real(max64(shooter->power.damage, 1));
    double boost = kind->damage > 0 ? damage / real(kind->damage) : 1;
    double streak = lesser(threat->health / damage, longest_streak);
    damage *= 1 + lesser(real(kind->ramp) * streak * fighting_share, real(kind->ramp_max));
    damage += real(effects->reap) * boost * threat->mean_health;
    damage *= 1 + real(effects->breach_bonus) * shooter->cover->breaching;
    damage *= 1 + mean_over(march->brittle, shooter->cover);
    double armour = march->armour * (1 - real(effects->armour_pierce));
    double through = greater(damage - armour, damage * least_through_armour);
    double needed =
        threat->health / through + threat->shield / (damage * (1 + real(effects->shield_bonus)));
    return greater(needed + wasted_hits, 1);
}

double damage_model_kills(const March *march, const Threat *threat, const Shooter *shooter)
{
    if (shooter->cover->count == 0 ||
        (shooter->power.damage == 0 && shooter->kind->effects.reap == 0)) {
        return 0;
    }
    return hits(march, threat, shooter, 1 - real(threat->kind->splash_resist)) /
           hits_to_kill(march, threat, shooter);
}

double damage_model_burnt(const March *march, const Threat *threat, const Lane *lane)
{
    double damage = 0;
    for (int32_t i = 0; i < lane->count; i++) {
        damage +=
            march->burn[i] * (1 + march->brittle[i]) * (march->clock[i + 1] - march->clock[i]);
    }
    return threat->count * damage / (threat->health + threat->shield);
}

double damage_model_burden(const March *march, const Threat *threat, const Lane *lane)
{
    double healed = 0;
    for (int32_t i = 0; threat->healing > 0 && i < lane->count; i++) {
        if (march->burn[i] <= 0) {
            healed +=
                threat->healing * (1 - march->silence[i]) * (march->clock[i + 1] - march->clock[i]);
        }
    }
    double share = healed * fighting_share * fighting_share / (threat->health + threat->shield);
    return threat->count * (1 + share - march->finish);
}
