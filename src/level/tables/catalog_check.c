#include "level/tables/catalog_check.h"

#include <string.h>

#include "path/grid.h"

// One column that makes no sense without another.
typedef struct {
    bool is_set;
    bool is_met;
    const char *complaint; // about the kind's id
} Need;

typedef enum {
    UNSEEN,
    ON_TRAIL,
    DONE,
} WalkStage;

typedef struct {
    const char *id;
    int32_t links[MAX_UPGRADES];
    int32_t multiples[MAX_UPGRADES]; // how many offspring each link brings
    int32_t link_count;
    int64_t descendants;
    WalkStage progress;
} KindLinks;

// Kinds and the links from each to others: upgrades, or offspring.
typedef struct {
    const char *cycle_complaint; // about the ids that make one
    const Origins *origins;
    int32_t count;
    KindLinks nodes[MAX_KINDS];
    int32_t trail[MAX_KINDS];
} Graph;

// For a sentence from a table, with one placeholder.
static void complain(Report *report, Place place, const char *complaint, const char *subject)
{
    Message message = {complaint, complaint, .count = 1};
    LIST_PUSH(&message.arguments, text_duplicate(subject));
    report_message(report, place, message);
}

static void check_needs(const Need *needs, int32_t count, const char *id, Place place,
                        Report *report)
{
    for (int32_t i = 0; i < count; i++) {
        if (needs[i].is_set && !needs[i].is_met) {
            complain(report, place, needs[i].complaint, id);
        }
    }
}

static void check_effects(const HitEffects *effects, const char *id, Place place, Report *report)
{
    const Need needs[] = {
        {effects->slow > 0, effects->slow_time > 0,
         TRANSLATABLE("'%s' has a slow, so it needs a slow_time too")},
        {effects->brittle > 0, effects->slow_time > 0,
         TRANSLATABLE("'%s' has brittle, so it needs a slow_time too")},
        {effects->burn > 0, effects->burn_time > 0,
         TRANSLATABLE("'%s' has a burn, so it needs a burn_time too")},
        {effects->contagion > 0, effects->burn > 0,
         TRANSLATABLE("'%s' has contagion, so it needs a burn too")},
    };
    check_needs(needs, COUNT_OF(needs), id, place, report);
}

static void check_cost(int32_t cost, const char *column, const char *id, Place place,
                       Report *report)
{
    if (cost % COST_STEP != 0) {
        report_error(report, place,
                     "the %s of '%s' is %d, but must be a multiple of %d, which is what a step on "
                     "grass costs",
                     column, id, cost, COST_STEP);
    }
}

static void check_tower(const TowerKind *kind, Place place, Report *report)
{
    bool boosts = catalog_boosts(kind);
    const Need needs[] = {
        {kind->rate > 0, kind->range > 0, TRANSLATABLE("'%s' has a rate, so it needs a range too")},
        {boosts, kind->range > 0, TRANSLATABLE("'%s' has a boost, so it needs a range too")},
        {kind->min_range > 0, kind->range > kind->min_range,
         TRANSLATABLE("'%s' has a min_range, so it needs a longer range too")},
        {kind->chain > 0, kind->chain_range > 0,
         TRANSLATABLE("'%s' has a chain, so it needs a chain_range too")},
        {kind->chain > 0, kind->chain_keep > 0,
         TRANSLATABLE("'%s' has a chain, so it needs a chain_keep too")},
        {kind->ramp > 0, kind->ramp_max > 0,
         TRANSLATABLE("'%s' has a ramp, so it needs a ramp_max too")},
        {kind->levels > 0, kind->level_cost > 0,
         TRANSLATABLE("'%s' has levels, so it needs a level_cost too")},
        {kind->health > 0, kind->speed > 0,
         TRANSLATABLE("'%s' has health, so it needs a speed too")},
    };
    check_needs(needs, COUNT_OF(needs), kind->id, place, report);
    check_effects(&kind->effects, kind->id, place, report);
    bool is_warden = strcmp(kind->id, "warden") == 0;
    if (is_warden != (kind->health > 0)) {
        report_error(report, place, "the warden, and no tower, has health; mend that of '%s'",
                     kind->id);
    }
    if (kind->damage > 0 && kind->rate == 0) {
        report_warning(report, place, "'%s' has damage but no rate, so it never fires", kind->id);
    }
}

static void check_upgrades(const Catalog *catalog, int32_t index, Place place, Report *report)
{
    const TowerKind *kind = &catalog->towers.items[index];
    bool is_wall = strcmp(kind->id, "wall") == 0;
    if (is_wall && kind->rate > 0) {
        report_error(report, place, "the wall does not shoot; give the rate to a new tower");
    }
    if ((is_wall || kind->health > 0) && kind->upgrade_count > 0) {
        report_error(report, place, "'%s' cannot list upgrades; leave them empty", kind->id);
    }
    for (int32_t i = 0; i < kind->upgrade_count; i++) {
        static const char *const roots[] = {"wall", "gun", "warden"};
        const char *target = catalog->towers.items[kind->upgrades[i]].id;
        if (text_find(target, roots, COUNT_OF(roots)) >= 0) {
            report_error(report, place, "'%s' upgrades into '%s', which nothing may; take it out",
                         kind->id, target);
        }
    }
}

static void check_enemy(const EnemyKind *kind, Place place, Report *report)
{
    const Need needs[] = {
        {kind->heal > 0, kind->heal_range > 0,
         TRANSLATABLE("'%s' has a heal, so it needs a heal_range too")},
        {kind->split_count > 0, kind->split != NO_KIND,
         TRANSLATABLE("'%s' has a split_count, so it needs a split too")},
        {kind->summon_count > 0, kind->summon != NO_KIND,
         TRANSLATABLE("'%s' has a summon_count, so it needs a summon too")},
        {kind->summon_count > 0, kind->summon_every > 0,
         TRANSLATABLE("'%s' has a summon_count, so it needs a summon_every too")},
        {kind->brings_count > 0, kind->brings != NO_KIND,
         TRANSLATABLE("'%s' has a brings_count, so it needs a brings too")},
        {kind->stands, kind->summon_count > 0,
         TRANSLATABLE("'%s' stands, so it needs a summon_count too")},
        {kind->jam > 0, kind->jam_every > 0,
         TRANSLATABLE("'%s' has a jam, so it needs a jam_every too")},
        {kind->jam > 0, kind->jam_range > 0,
         TRANSLATABLE("'%s' has a jam, so it needs a jam_range too")},
    };
    check_needs(needs, COUNT_OF(needs), kind->id, place, report);
    check_cost(kind->costs.swim_cost, "swim_cost", kind->id, place, report);
    check_cost(kind->costs.climb_cost, "climb_cost", kind->id, place, report);
    check_cost(kind->costs.break_cost, "break_cost", kind->id, place, report);
    if ((kind->health == 0 || kind->speed == 0) && kind->history.displaces) {
        report_error(report, place,
                     "'%s' is taken for a new enemy of the mod's own, so it needs health and a "
                     "speed; to change the game's, add a column 'inherit' with yes",
                     kind->id);
    } else if (kind->health == 0 || kind->speed == 0) {
        report_error(report, place, "'%s' is a new enemy, so it needs health and a speed",
                     kind->id);
    }
    if (kind->flies && kind->hunts > 0) {
        report_error(report, place, "'%s' flies, and only a walker hunts; turn one off", kind->id);
    }
    if ((kind->split != NO_KIND && kind->split_count == 0) ||
        (kind->summon != NO_KIND && kind->summon_count == 0) ||
        (kind->brings != NO_KIND && kind->brings_count == 0)) {
        report_warning(report, place, "'%s' names offspring but no count, so it has none",
                       kind->id);
    }
}

static void report_cycle(const Graph *graph, int32_t depth, int32_t again, Report *report)
{
    int32_t start = 0;
    while (graph->trail[start] != again) {
        start++;
    }
    // A mod's row is read last, and is the likelier cause.
    Place blamed = graph->origins->rows[again];
    Text ids = {0};
    for (int32_t i = start; i <= depth; i++) {
        text_format(&ids, "%s -> ", graph->nodes[graph->trail[i]].id);
        if (graph->origins->rows[graph->trail[i]].file != graph->origins->base_file) {
            blamed = graph->origins->rows[graph->trail[i]];
        }
    }
    text_add(&ids, graph->nodes[again].id);
    complain(report, blamed, graph->cycle_complaint, text_string(&ids));
    text_free(&ids);
}

static void visit(Graph *graph, int32_t index, int32_t depth, Report *report)
{
    KindLinks *node = &graph->nodes[index];
    graph->trail[depth] = index;
    node->progress = ON_TRAIL;
    int64_t descendants = 0;
    for (int32_t i = 0; i < node->link_count; i++) {
        int32_t next = node->links[i];
        if (graph->nodes[next].progress == ON_TRAIL) {
            report_cycle(graph, depth, next, report);
        } else if (graph->nodes[next].progress == UNSEEN) {
            visit(graph, next, depth + 1, report);
        }
        descendants += node->multiples[i] * (1 + graph->nodes[next].descendants);
    }
    if (descendants > MAX_WAVE_ENEMIES) {
        report_error(report, graph->origins->rows[index],
                     "one '%s' leads to more enemies than the limit of %d; lower its counts",
                     node->id, MAX_WAVE_ENEMIES);
        descendants = 0;
    }
    node->descendants = descendants;
    node->progress = DONE;
}

static void check_graph(Graph *graph, Report *report)
{
    for (int32_t i = 0; i < graph->count; i++) {
        if (graph->nodes[i].progress == UNSEEN) {
            visit(graph, i, 0, report);
        }
    }
}

void catalog_check_towers(const Catalog *catalog, const Origins *origins, Report *report)
{
    Graph graph = {TRANSLATABLE("upgrade cycle: %s; take out one of these links"), origins,
                   .count = catalog->towers.count};
    for (int32_t i = 0; i < graph.count; i++) {
        const TowerKind *kind = &catalog->towers.items[i];
        if (!origins->faulty[i]) {
            check_tower(kind, origins->rows[i], report);
        }
        check_upgrades(catalog, i, origins->rows[i], report);
        graph.nodes[i].id = kind->id;
        graph.nodes[i].link_count = kind->upgrade_count;
        memcpy(graph.nodes[i].links, kind->upgrades, sizeof kind->upgrades);
    }
    check_graph(&graph, report);
}

static void add_link(KindLinks *node, int32_t to, int32_t count)
{
    if (to != NO_KIND && count > 0) {
        node->links[node->link_count] = to;
        node->multiples[node->link_count++] = count;
    }
}

void catalog_check_enemies(const Catalog *catalog, const Origins *origins, Report *report)
{
    Graph graph = {TRANSLATABLE("offspring cycle: %s; take out one of these links"), origins,
                   .count = catalog->enemies.count};
    for (int32_t i = 0; i < graph.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (!origins->faulty[i]) {
            check_enemy(kind, origins->rows[i], report);
        }
        graph.nodes[i].id = kind->id;
        add_link(&graph.nodes[i], kind->split, kind->split_count);
        add_link(&graph.nodes[i], kind->summon, kind->summon_count);
        add_link(&graph.nodes[i], kind->brings, kind->brings_count);
        add_link(&graph.nodes[i], kind->next_phase, 1);
    }
    check_graph(&graph, report);
}

static void check_power(const PowerKind *kind, Place place, Report *report)
{
    bool boosts = kind->boost_damage > 0 || kind->boost_rate > 0;
    const Need needs[] = {
        {true, kind->recharge > 0, TRANSLATABLE("'%s' is a new power, so it needs a recharge")},
        {kind->wall || kind->lure || kind->mud_cost > 0 || boosts, kind->duration > 0,
         TRANSLATABLE("'%s' has a part that lasts, so it needs a duration too")},
        {kind->hits || kind->lure || boosts, kind->radius > 0,
         TRANSLATABLE("'%s' acts on what is near, so it needs a radius too")},
        {kind->tall, kind->wall, TRANSLATABLE("'%s' is tall, so it needs wall too")},
    };
    check_needs(needs, COUNT_OF(needs), kind->id, place, report);
    check_effects(&kind->effects, kind->id, place, report);
    check_cost(kind->mud_cost, "mud_cost", kind->id, place, report);
}

void catalog_check_powers(const Catalog *catalog, const Origins *origins, Report *report)
{
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        if (!origins->faulty[i]) {
            check_power(&catalog->powers.items[i], origins->rows[i], report);
        }
    }
}
