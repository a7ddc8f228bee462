#include "ui/editor/model/level_analysis.h"

#include <string.h>

#include "level/level_file.h"
#include "level/tables/catalog_file.h"
#include "sim/level/wave_total.h"
#include "sim/query.h"

enum {
    MAX_SHORTCUTS = 8 // each is a search of the whole map, at every edit
};

void level_analysis_free(LevelAnalysis *analysis)
{
    report_free(&analysis->report);
    free(analysis->findings.items);
    catalog_free(&analysis->catalog);
    for (int32_t i = 0; i < MAX_SPAWNS; i++) {
        free(analysis->walks[i].cells.items);
        free(analysis->flights[i].items);
    }
    for (int32_t i = 0; i < analysis->shortcuts.count; i++) {
        for (int32_t spawn = 0; spawn < MAX_SPAWNS; spawn++) {
            free(analysis->shortcuts.items[i].walks[spawn].cells.items);
        }
    }
    free(analysis->shortcuts.items);
    free(analysis->weights.items);
    memset(analysis, 0, sizeof *analysis);
}

void finding_describe(const Finding *finding, const Language *language, Text *text)
{
    // The reader's words for these two tell which letter to type.
    if (finding->problem->code == PROBLEM_NO_SPAWN) {
        translate_add(text, language, "the map has no spawn; place one where enemies come in");
    } else if (finding->problem->code == PROBLEM_NO_BASE) {
        translate_add(text, language, "the map has no base; place one for enemies to head for");
    } else {
        problem_translate(finding->problem, language, text);
    }
}

static void place_in_map(Finding *finding, const MapFile *file)
{
    const Problem *problem = finding->problem;
    if (problem->code == PROBLEM_NO_SPAWN || problem->code == PROBLEM_NO_BASE) {
        finding->place = FINDING_ON_MAP;
        return;
    }
    for (MapSetting setting = 0; setting < MAP_SETTING_COUNT; setting++) {
        if (file->settings[setting].raw.start &&
            file->settings[setting].place.line == problem->line) {
            finding->place = FINDING_IN_SETTING;
            finding->setting = setting;
        }
    }
    bool is_in_text =
        problem->code == PROBLEM_RAGGED_ROW || problem->code == PROBLEM_UNKNOWN_SYMBOL;
    for (int32_t y = 0; y < file->rows.count; y++) {
        Place row = file->rows.items[y].place;
        if (row.line == problem->line) {
            finding->place = is_in_text ? FINDING_IN_GRID : FINDING_AT_CELL;
            finding->cell =
                (Cell){clamp32(problem->column - row.column, 0, file->map.width - 1), y};
        }
    }
}

static void place_in_table(Finding *finding, const Document *document)
{
    if (document->lines.count == 0) {
        finding->place = FINDING_IN_TABLE;
    }
    for (int32_t row = 0; row < document->lines.count; row++) {
        const WaveLine *line = &document->lines.items[row];
        if (line->line != finding->problem->line) {
            continue;
        }
        finding->place = FINDING_IN_ROW;
        finding->row = row;
        for (int32_t i = WAVE_COLUMN_COUNT - 1; i >= 0; i--) {
            finding->column =
                line->columns[i] == finding->problem->column ? (WaveColumn)i : finding->column;
        }
    }
}

static void place_in_kinds(Finding *finding, const Document *document, KindSort sort)
{
    for (int32_t row = 0; row < document->kinds[sort].count; row++) {
        const KindLine *line = &document->kinds[sort].items[row];
        if (line->line != finding->problem->line) {
            continue;
        }
        finding->place = FINDING_IN_KIND;
        finding->sort = sort;
        text_copy(finding->id, sizeof finding->id, line->cells[COLUMN_ID]);
        for (int32_t i = 0; i < kind_edit_tables[sort].shape->count; i++) {
            int32_t into = finding->problem->column - line->columns[i];
            if (into >= 0 && into < span_count_characters(span_of(line->cells[i]))) {
                finding->kind_column = i;
            }
        }
    }
}

static Finding make_finding(const Document *document, const Problem *problem)
{
    const Source *sources = document->editable.sources.of;
    Finding finding = {problem, .place = problem->line > 0 ? FINDING_ON_LINE : FINDING_ELSEWHERE};
    if (strcmp(problem->file, sources[SOURCE_MAP].path) == 0) {
        finding.role = SOURCE_MAP;
        place_in_map(&finding, &document->file);
    } else if (strcmp(problem->file, sources[SOURCE_WAVES].path) == 0) {
        finding.role = SOURCE_WAVES;
        place_in_table(&finding, document);
    } else {
        finding.role = SOURCE_COUNT;
    }
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        const Source *mod = &sources[kind_edit_tables[sort].mod];
        if (mod->text && strcmp(problem->file, mod->path) == 0) {
            finding.role = kind_edit_tables[sort].mod;
            place_in_kinds(&finding, document, sort);
        }
    }
    finding.place = finding.role == SOURCE_COUNT ? FINDING_ELSEWHERE : finding.place;
    return finding;
}

static void add_findings(LevelAnalysis *analysis, const Document *document, const Report *report,
                         bool warnings)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        const Problem *problem = &report->problems.items[i];
        if (problem->is_warning == warnings) {
            LIST_PUSH(&analysis->findings, make_finding(document, problem));
        }
    }
}

static void list_findings(LevelAnalysis *analysis, const Document *document)
{
    for (int32_t warnings = 0; warnings <= 1; warnings++) {
        add_findings(analysis, document, &analysis->report, warnings);
        add_findings(analysis, document, &document->outside, warnings);
    }
}

static int32_t least_known(int32_t so_far, int32_t value)
{
    return so_far == 0 ? value : min32(so_far, value);
}

static void find_routes(LevelAnalysis *analysis, const Map *map)
{
    const Course *course = &map->course;
    Grid ground = map_ground_grid(map);
    Grid air = map_air_grid(map);
    Router *router = router_create(&ground, course);
    Sky *sky = sky_create(&air, &course->bases);
    sky_aim(sky, &course->spawns);
    for (int32_t i = 0; i < course->spawns.count; i++) {
        Cell spawn = course->spawns.items[i];
        router_walk(router, (Walker){spawn, spawn, 0}, &analysis->walks[i]);
        if (analysis->walks[i].cells.count > 0) {
            analysis->steps = least_known(analysis->steps, analysis->walks[i].cells.count - 1);
        }
        Milli length = sky_route(sky, cell_centre(spawn), &analysis->flights[i]);
        if (length != COST_NO_ROUTE) {
            analysis->flight = least_known(analysis->flight, length);
        }
    }
    sky_free(sky);
    router_free(router);
    grid_free(&air);
    grid_free(&ground);
}

static bool is_new_shortcut(const LevelAnalysis *analysis, const EnemyKind *kind)
{
    bool is_new = !kind->flies && !kind->stands && !walk_costs_equal(kind->costs, (WalkCosts){0});
    for (int32_t i = 0; is_new && i < analysis->shortcuts.count; i++) {
        is_new = !walk_costs_equal(kind->costs, analysis->shortcuts.items[i].costs);
    }
    return is_new;
}

static void add_shortcut(LevelAnalysis *analysis, Game *game, int32_t kind)
{
    ShortcutRoutes shortcut = {.costs = game->level->catalog.enemies.items[kind].costs};
    for (int32_t i = 0; i < game->level->map.course.spawns.count; i++) {
        query_route_of(game, kind, i, &shortcut.walks[i]);
        shortcut.steps = least_known(shortcut.steps, shortcut.walks[i].cells.count - 1);
    }
    LIST_PUSH(&analysis->shortcuts, shortcut);
}

static void find_shortcuts(LevelAnalysis *analysis, const Level *level)
{
    bool comes[MAX_KINDS] = {0};
    for (int32_t number = 1; number <= level->waves.count; number++) {
        level_mark_kinds(level, number, comes);
    }
    Game *game = NULL;
    for (int32_t kind = 0;
         kind < level->catalog.enemies.count && analysis->shortcuts.count < MAX_SHORTCUTS; kind++) {
        if (comes[kind] && is_new_shortcut(analysis, &level->catalog.enemies.items[kind])) {
            game = game ? game : game_create(level, game_options_new(DIFFICULTY_NORMAL));
            add_shortcut(analysis, game, kind);
        }
    }
    if (game) {
        game_free(game);
    }
}

static void weigh_waves(LevelAnalysis *analysis, const Level *level)
{
    for (int32_t number = 1; number <= level->waves.count; number++) {
        WaveTotal total = wave_total(level, number);
        LIST_PUSH(&analysis->weights,
                  (WaveWeight){(double)total.enemies, (double)total.health / MILLI,
                               (double)total.bounty});
    }
}

// Apart from the map, so that the waves are weighed whatever is wrong with that.
static void read_waves(LevelAnalysis *analysis, const Sources *sources)
{
    Report unheard = {0};
    Level *level = mem_alloc(1, sizeof *level);
    if (catalog_file_parse(&level->catalog, sources, &unheard) &&
        wave_file_parse(level, &sources->of[SOURCE_WAVES], RULES_VERSION, &unheard)) {
        weigh_waves(analysis, level);
        analysis->has_flyers = level_has_flyers(level);
    }
    analysis->catalog = level->catalog;
    level->catalog = (Catalog){0};
    level_free(level);
    report_free(&unheard);
}

void level_analysis_update(LevelAnalysis *analysis, const Document *document)
{
    level_analysis_free(analysis);
    analysis->version = document->version;
    Level *level = level_file_parse(&document->editable.sources, &analysis->report);
    list_findings(analysis, document);
    if (level) {
        find_shortcuts(analysis, level);
    }
    level_free(level);
    const Map *map = &document->file.map;
    if (map->course.spawns.count > 0 && map->course.bases.count > 0) {
        find_routes(analysis, map);
    }
    read_waves(analysis, &document->editable.sources);
}
