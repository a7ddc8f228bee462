#include "level/catalog_check.h"

#include <string.h>

// One column that makes no sense without another.
typedef struct {
    const char *column;
    bool is_set;
    bool is_met;
    const char *needs;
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
    const char *relation;
    const Origins *origins;
    int32_t count;
    KindLinks nodes[MAX_KINDS];
    int32_t trail[MAX_KINDS];
} Graph;

static void check_needs(const Need *needs, int32_t count, const char *id, Place place,
                        Report *report)
{
    for (int32_t i = 0; i < count; i++) {
        if (needs[i].is_set && !needs[i].is_met) {
            report_error(report, place, "'%s' has %s, so it needs %s too", id, needs[i].column,
                         needs[i].needs);
        }
    }
}

static void check_tower(const TowerKind *kind, Place place, Report *report)
{
    bool boosts = catalog_boosts(kind);
    const Need needs[] = {
        {"a rate", kind->rate > 0, kind->range > 0, "a range"},
        {"a boost", boosts, kind->range > 0, "a range"},
        {"a min_range", kind->min_range > 0, kind->range > kind->min_range, "a longer range"},
        {"a chain", kind->chain > 0, kind->chain_range > 0, "a chain_range"},
        {"a chain", kind->chain > 0, kind->chain_keep > 0, "a chain_keep"},
        {"a slow", kind->slow > 0, kind->slow_time > 0, "a slow_time"},
        {"brittle", kind->brittle > 0, kind->slow_time > 0, "a slow_time"},
        {"a burn", kind->burn > 0, kind->burn_time > 0, "a burn_time"},
        {"a ramp", kind->ramp > 0, kind->ramp_max > 0, "a ramp_max"},
        {"health", kind->health > 0, kind->speed > 0, "a speed"},
    };
    check_needs(needs, COUNT_OF(needs), kind->id, place, report);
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
        {"a heal", kind->heal > 0, kind->heal_range > 0, "a heal_range"},
        {"a split_count", kind->split_count > 0, kind->split != NO_KIND, "a split"},
        {"a summon_count", kind->summon_count > 0, kind->summon != NO_KIND, "a summon"},
        {"a summon_count", kind->summon_count > 0, kind->summon_every > 0, "a summon_every"},
        {"a jam", kind->jam > 0, kind->jam_every > 0, "a jam_every"},
        {"a jam", kind->jam > 0, kind->jam_range > 0, "a jam_range"},
    };
    check_needs(needs, COUNT_OF(needs), kind->id, place, report);
    if (kind->health == 0 || kind->speed == 0) {
        report_error(report, place, "'%s' is a new enemy, so it needs health and a speed",
                     kind->id);
    }
    if (kind->flies && kind->hunts > 0) {
        report_error(report, place, "'%s' flies, and only a walker hunts; turn one off", kind->id);
    }
    if ((kind->split != NO_KIND && kind->split_count == 0) ||
        (kind->summon != NO_KIND && kind->summon_count == 0)) {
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
    report_error(report, blamed, "%s cycle: %s%s; take out one of these links", graph->relation,
                 text_string(&ids), graph->nodes[again].id);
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

void catalog_check_towers(const void *owner, const Origins *origins, Report *report)
{
    const Catalog *catalog = owner;
    Graph graph = {"upgrade", origins, .count = catalog->towers.count};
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

static void add_offspring(Graph *graph, const Catalog *catalog, int32_t parent, int32_t child,
                          int32_t count, Report *report)
{
    if (child == NO_KIND || count == 0) {
        return;
    }
    const EnemyKind *kinds = catalog->enemies.items;
    if (kinds[parent].flies != kinds[child].flies) {
        int32_t blamed =
            graph->origins->rows[parent].file == graph->origins->base_file ? child : parent;
        report_error(report, graph->origins->rows[blamed],
                     "'%s' and its offspring '%s' must both fly or both walk", kinds[parent].id,
                     kinds[child].id);
    }
    int32_t link = graph->nodes[parent].link_count++;
    graph->nodes[parent].links[link] = child;
    graph->nodes[parent].multiples[link] = count;
}

void catalog_check_enemies(const void *owner, const Origins *origins, Report *report)
{
    const Catalog *catalog = owner;
    Graph graph = {"offspring", origins, .count = catalog->enemies.count};
    for (int32_t i = 0; i < graph.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (!origins->faulty[i]) {
            check_enemy(kind, origins->rows[i], report);
        }
        graph.nodes[i].id = kind->id;
        add_offspring(&graph, catalog, i, kind->split, kind->split_count, report);
        add_offspring(&graph, catalog, i, kind->summon, kind->summon_count, report);
    }
    check_graph(&graph, report);
}
