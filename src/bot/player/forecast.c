#include "bot/player/forecast.h"

#include "bot/player/damage_model.h"
#include "sim/level/wave_total.h"

// Keeps the load of a wave that nothing can hit from drowning out all the others.
static const double least_kills = 0.1;
static const double cells_per_pass = 3; // what coming back into range is worth
static const double least_freshness = 0.2;

typedef struct {
    Cell cell;
    const TowerKind *kind;
    Weapon weapon;
    Firepower power;
    Cover covers[MAX_LANES];
} Post;

struct Forecast {
    Game *game;
    const Style *style;
    Lanes lanes;
    Threats threats;
    double strength[HORIZON]; // of each wave, allowing for the gold that comes before it
    LIST(Post) posts;
    LIST(Post) altered;

    March marches[MAX_THREATS];
    March scratch;
    double kills[MAX_THREATS];
    double burdens[MAX_THREATS];
    double pressure[MAX_LANES];
    int32_t worst[MAX_LANES]; // the threat that presses hardest on each lane
    double risk;
};

Forecast *forecast_create(Game *game, const Style *style)
{
    Forecast *forecast = mem_alloc(1, sizeof *forecast);
    forecast->game = game;
    forecast->style = style;
    return forecast;
}

void forecast_free(Forecast *forecast)
{
    free(forecast->posts.items);
    free(forecast->altered.items);
    free(forecast);
}

static bool within(Cell a, Cell b, Milli range)
{
    return point_distance_squared(cell_centre(a), cell_centre(b)) <= (int64_t)range * range;
}

static void arm(const Forecast *forecast, Post *post, Cell cell, const Weapon *weapon)
{
    post->cell = cell;
    post->weapon = *weapon;
    post->kind = &forecast->game->level->catalog.towers.items[weapon->kind];
    post->power = query_firepower(forecast->game, weapon);
    for (int32_t l = 0; l < forecast->lanes.count; l++) {
        lanes_cover(&forecast->lanes.of[l], post->kind, cell, post->power.range, &post->covers[l]);
    }
}

static Shooter shooter_at(const Post *post, const Threat *threat)
{
    return (Shooter){post->kind, post->power, post->weapon.warded, &post->covers[threat->lane]};
}

static double post_kills(const Post *post, const March *march, const Threat *threat)
{
    Shooter shooter = shooter_at(post, threat);
    return damage_model_kills(march, threat, &shooter);
}

// Marches a threat past some posts, and returns their kills.
static double fight(const Forecast *forecast, const Threat *threat, const Post *posts,
                    int32_t count, March *march)
{
    const Lane *lane = &forecast->lanes.of[threat->lane];
    damage_model_begin(march, threat, lane);
    for (int32_t i = 0; i < count; i++) {
        if (damage_model_afflicts(posts[i].kind)) {
            Shooter shooter = shooter_at(&posts[i], threat);
            damage_model_afflict(march, threat, lane, &shooter);
        }
    }
    damage_model_end(march, threat, lane);
    double kills = damage_model_burnt(march, threat, lane);
    for (int32_t i = 0; i < count; i++) {
        kills += post_kills(&posts[i], march, threat);
    }
    return kills;
}

static double load_of(const Forecast *forecast, int32_t threat, double burden, double kills)
{
    return forecast->strength[forecast->threats.of[threat].ahead] * burden /
           (kills + least_kills * burden);
}

static double risk_of(const Forecast *forecast, const double *burdens, const double *kills)
{
    double loads[HORIZON] = {0};
    for (int32_t t = 0; t < forecast->threats.count; t++) {
        loads[forecast->threats.of[t].ahead] += load_of(forecast, t, burdens[t], kills[t]);
    }
    double risk = 0;
    double weight = 1;
    for (int32_t ahead = 0; ahead < HORIZON; ahead++) {
        double square = loads[ahead] * loads[ahead];
        risk += weight * loads[ahead] * square / (1 + square); // a cube that eases into a line
        weight *= forecast->style->foresight;
    }
    return risk;
}

static void weigh_waves(Forecast *forecast)
{
    const Level *level = forecast->game->level;
    double now = threats_wealth(&forecast->game->state) + 1;
    double then = now;
    for (int32_t ahead = 0; ahead < HORIZON; ahead++) {
        int32_t wave = forecast->threats.first_wave + ahead;
        if (wave <= level->waves.count) {
            forecast->strength[ahead] = forecast->style->caution[wave - 1] * now / then;
            then += (double)wave_total(level, wave).bounty;
        }
    }
}

static void weigh_lanes(Forecast *forecast)
{
    double heaviest[MAX_LANES] = {0};
    for (int32_t l = 0; l < MAX_LANES; l++) {
        forecast->pressure[l] = 0;
    }
    for (int32_t t = 0; t < forecast->threats.count; t++) {
        int32_t lane = forecast->threats.of[t].lane;
        double load = load_of(forecast, t, forecast->burdens[t], forecast->kills[t]);
        forecast->pressure[lane] += load * load;
        if (load > heaviest[lane]) {
            heaviest[lane] = load;
            forecast->worst[lane] = t;
        }
    }
}

// Ordinary walkers follow a breaker of their wave through its breach. A boss breaks through too
// late in its wave for that.
static void find_lanes(Forecast *forecast)
{
    Threat *first = forecast->threats.of;
    Threat *end = first + forecast->threats.count;
    lanes_trace(&forecast->lanes, forecast->game);
    int32_t plain_lanes = forecast->lanes.count;
    for (Threat *threat = first; threat < end; threat++) {
        threat->lane =
            lanes_find(&forecast->lanes, forecast->game, threat->kind_index, threat->spawn);
    }
    for (const Threat *breaker = first; breaker < end; breaker++) {
        if (!forecast->lanes.of[breaker->lane].breaks || breaker->kind->boss) {
            continue;
        }
        for (Threat *threat = first; threat < end; threat++) {
            if (threat->ahead == breaker->ahead && threat->spawn == breaker->spawn &&
                threat->lane < plain_lanes && !threat->kind->flies) {
                threat->lane = breaker->lane;
            }
        }
    }
}

static void add_post(Forecast *forecast, Cell cell, const Weapon *weapon)
{
    if (forecast->game->level->catalog.towers.items[weapon->kind].rate > 0) {
        LIST_RESERVE(&forecast->posts, forecast->posts.count + 1);
        arm(forecast, &forecast->posts.items[forecast->posts.count++], cell, weapon);
    }
}

void forecast_update(Forecast *forecast)
{
    const State *state = &forecast->game->state;
    threats_gather(&forecast->threats, forecast->game);
    find_lanes(forecast);
    weigh_waves(forecast);
    forecast->posts.count = 0;
    for (int32_t i = 0; i < state->towers.count; i++) {
        add_post(forecast, state->towers.items[i].cell, &state->towers.items[i].weapon);
    }
    if (state->warden.health > 0) {
        add_post(forecast, state->warden.goal, &state->warden.weapon);
    }
    for (int32_t t = 0; t < forecast->threats.count; t++) {
        const Threat *threat = &forecast->threats.of[t];
        March *march = &forecast->marches[t];
        forecast->kills[t] =
            fight(forecast, threat, forecast->posts.items, forecast->posts.count, march);
        forecast->burdens[t] =
            damage_model_burden(march, threat, &forecast->lanes.of[threat->lane]);
    }
    forecast->risk = risk_of(forecast, forecast->burdens, forecast->kills);
    weigh_lanes(forecast);
}

const Threats *forecast_threats(const Forecast *forecast)
{
    return &forecast->threats;
}

const Lanes *forecast_lanes(const Forecast *forecast)
{
    return &forecast->lanes;
}

double forecast_risk(const Forecast *forecast)
{
    return forecast->risk;
}

static Milli ground_boost(const Forecast *forecast, Cell cell)
{
    return map_terrain(query_map(forecast->game), cell)->boost_range;
}

static bool is_warden(const Post *post)
{
    return post->kind->health > 0;
}

static void boost(const Forecast *forecast, Post *post, const TowerKind *booster)
{
    Weapon weapon = post->weapon;
    weapon.boost_damage = max32(weapon.boost_damage, booster->boost_damage);
    weapon.boost_rate = max32(weapon.boost_rate, booster->boost_rate);
    weapon.boost_range =
        max32(weapon.boost_range, booster->boost_range + ground_boost(forecast, post->cell));
    weapon.warded = weapon.warded || booster->wards;
    arm(forecast, post, post->cell, &weapon);
}

// For a tower that changes what the others do, every fight is worked out again.
static double risk_in_full(Forecast *forecast, const Post *added)
{
    forecast->altered.count = 0;
    for (int32_t i = 0; i < forecast->posts.count; i++) {
        const Post *post = &forecast->posts.items[i];
        if (cell_equal(post->cell, added->cell)) {
            continue;
        }
        LIST_PUSH(&forecast->altered, *post);
        if (catalog_boosts(added->kind) && !is_warden(post) &&
            within(post->cell, added->cell, added->power.range)) {
            boost(forecast, &forecast->altered.items[forecast->altered.count - 1], added->kind);
        }
    }
    LIST_PUSH(&forecast->altered, *added);
    double kills[MAX_THREATS] = {0};
    double burdens[MAX_THREATS] = {0};
    for (int32_t t = 0; t < forecast->threats.count; t++) {
        const Threat *threat = &forecast->threats.of[t];
        kills[t] = fight(forecast, threat, forecast->altered.items, forecast->altered.count,
                         &forecast->scratch);
        burdens[t] =
            damage_model_burden(&forecast->scratch, threat, &forecast->lanes.of[threat->lane]);
    }
    return risk_of(forecast, burdens, kills);
}

static const Post *find_post(const Forecast *forecast, Cell cell)
{
    for (int32_t i = 0; i < forecast->posts.count; i++) {
        if (cell_equal(forecast->posts.items[i].cell, cell)) {
            return &forecast->posts.items[i];
        }
    }
    return NULL;
}

double forecast_risk_with(Forecast *forecast, int32_t kind, Cell cell)
{
    Weapon weapon = query_weapon_at(forecast->game, kind, cell);
    Post added;
    arm(forecast, &added, cell, &weapon);
    const Post *old = find_post(forecast, cell);
    if (catalog_boosts(added.kind) || damage_model_afflicts(added.kind) ||
        (old && damage_model_afflicts(old->kind))) {
        return risk_in_full(forecast, &added);
    }
    double kills[MAX_THREATS] = {0};
    for (int32_t t = 0; t < forecast->threats.count; t++) {
        const Threat *threat = &forecast->threats.of[t];
        const March *march = &forecast->marches[t];
        kills[t] = forecast->kills[t] + post_kills(&added, march, threat) -
                   (old ? post_kills(old, march, threat) : 0);
    }
    return risk_of(forecast, forecast->burdens, kills);
}

// The share of a kind's slowing and burning that would not be wasted on steps that have it already.
static double freshness(const March *march, const TowerKind *kind, const Cover *cover)
{
    if (kind->effects.slow == 0 && kind->effects.burn == 0) {
        return 1;
    }
    const double *steps = kind->effects.slow > 0 ? march->slow : march->burn;
    double strength = real(kind->effects.slow > 0 ? kind->effects.slow : kind->effects.burn);
    double fresh = 0;
    for (int32_t p = 0; p < cover->count; p++) {
        double there = steps[(cover->passes[p].first + cover->passes[p].end) / 2];
        fresh += there < strength ? 1 - there / strength : 0;
    }
    return least_freshness + fresh / cover->count;
}

static double gold_to_boost(const Forecast *forecast, const TowerKind *booster, Cell cell,
                            Milli range)
{
    double gold = 0;
    for (int32_t i = 0; i < forecast->posts.count; i++) {
        Cell at = forecast->posts.items[i].cell;
        if (!is_warden(&forecast->posts.items[i]) && within(at, cell, range)) {
            const Tower *tower = query_tower(forecast->game, at);
            const Weapon *has = &tower->weapon;
            gold += tower->paid * real(max32(booster->boost_damage - has->boost_damage, 0) +
                                       max32(booster->boost_rate - has->boost_rate, 0) +
                                       max32(booster->boost_range - has->boost_range, 0));
        }
    }
    return gold;
}

double forecast_promise(const Forecast *forecast, int32_t kind, Cell cell)
{
    const TowerKind *tower = &forecast->game->level->catalog.towers.items[kind];
    Weapon weapon = {.kind = kind,
                     .boost_range = tower->health > 0 ? 0 : ground_boost(forecast, cell)};
    Milli range = query_firepower(forecast->game, &weapon).range;
    double promise = catalog_boosts(tower) ? gold_to_boost(forecast, tower, cell, range) : 0;
    for (int32_t l = 0; l < forecast->lanes.count; l++) {
        if (forecast->pressure[l] <= 0) {
            continue;
        }
        Cover cover;
        lanes_cover(&forecast->lanes.of[l], tower, cell, range, &cover);
        if (cover.count > 0) {
            promise += forecast->pressure[l] * (cover.length + cells_per_pass * cover.count) *
                       (1 + cover.aligned * cover.length) *
                       freshness(&forecast->marches[forecast->worst[l]], tower, &cover);
        }
    }
    return promise;
}
