#include "cli/checker.h"

#include <string.h>

#include "campaign/achievements.h"
#include "language/po_file.h"
#include "level/campaign_file.h"
#include "level/level_file.h"
#include "level/map_file.h"
#include "level/tables/catalog_columns.h"
#include "level/tables/catalog_file.h"
#include "level/tables/modifier_file.h"
#include "level/tables/terrain_file.h"
#include "level/tables/wave_file.h"
#include "parse/number.h"
#include "parse/paths.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "puzzle/puzzle.h"
#include "session/replay.h"
#include "session/save.h"
#include "session/script_file.h"
#include "ui/app/level_check.h"

typedef void Check(const Source *source, Text *summary, Report *report);

static void add_count(Text *summary, int32_t count, const char *noun)
{
    text_format(summary, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

static void check_level(const Source *source, Text *summary, Report *report)
{
    Level *level = level_file_load_tables(source, report);
    if (level) {
        level_check_media(&level->catalog, source->path, report);
        text_format(summary, "a %dx%d level of ", level->map.width, level->map.height);
        add_count(summary, level->waves.count, "wave");
    }
    level_free(level);
}

static void check_puzzle(const Source *source, Text *summary, Report *report)
{
    Puzzle puzzle = puzzle_parse("", source, true, report);
    if (puzzle.level) {
        const Map *map = &puzzle.level->map;
        text_format(summary, "a %dx%d puzzle of ", map->width, map->height);
        add_count(summary, map->walls, "wall");
    }
    puzzle_free(&puzzle);
}

static void check_map(const Source *source, Text *summary, Report *report)
{
    Report unheard = {0};
    MapFile file;
    map_file_outline(&file, source, &unheard);
    report_free(&unheard);
    if (file.is_moving_ai) {
        map_file_free(&file);
        Sources sources = {0};
        sources_set(&sources, SOURCE_MAP, source->path, source->text);
        sources_read_table(&sources, SOURCE_TERRAIN, NULL, report);
        map_file_parse(&file, &sources, report);
        sources_free(&sources);
        text_format(summary, "a %dx%d Moving AI map", file.map.width, file.map.height);
    } else if (file.settings[MAP_WALLS].raw.start) {
        check_puzzle(source, summary, report);
    } else {
        check_level(source, summary, report);
    }
    map_file_free(&file);
}

// The map of the same name, if it uses these waves, tells which spawns there are.
static void load_own_map(Map *map, const Source *waves)
{
    Span stem = paths_stem(waves->path);
    char *name = text_printf("%.*s.map", stem.length, stem.start);
    char *path = paths_find_beside(waves->path, name);
    Report unheard = {0};
    Sources sources = {0};
    if (path && paths_is_inside(waves->path, path) &&
        sources_read(&sources, path, NULL, &unheard) &&
        strcmp(sources.of[SOURCE_WAVES].text, waves->text) == 0) {
        map_file_load(map, path, &unheard);
    }
    sources_free(&sources);
    report_free(&unheard);
    free(path);
    free(name);
}

static void check_waves(const Source *source, Text *summary, Report *report)
{
    Level *level = mem_alloc(1, sizeof *level);
    Sources sources = {0};
    if (sources_read_catalog(&sources, source->path, report)) {
        catalog_file_parse(&level->catalog, &sources, report);
        load_own_map(&level->map, source);
        wave_file_parse(level, source, RULES_VERSION, report);
        text_add(summary, "a table of ");
        add_count(summary, level->waves.count, "wave");
    }
    sources_free(&sources);
    level_free(level);
}

// As a mod of the game's own table, unless it is that table.
static void check_kinds(const Source *source, SourceRole base, Report *report)
{
    Sources sources = {0};
    Catalog catalog = {0};
    TerrainList terrains = {0};
    if (sources_read_catalog(&sources, NULL, report)) {
        bool is_base = strcmp(sources.of[base].text, source->text) == 0;
        sources_set(&sources, is_base ? base : source_mod_role(base), source->path, source->text);
        terrain_file_parse(&terrains, &sources, report);
        if (catalog_file_parse(&catalog, &sources, report)) {
            level_check_media(&catalog, source->path, report);
        }
    }
    free(terrains.items);
    catalog_free(&catalog);
    sources_free(&sources);
}

static void check_towers(const Source *source, Text *summary, Report *report)
{
    check_kinds(source, SOURCE_TOWERS, report);
    text_add(summary, "a table of towers");
}

static void check_enemies(const Source *source, Text *summary, Report *report)
{
    check_kinds(source, SOURCE_ENEMIES, report);
    text_add(summary, "a table of enemies");
}

static void check_terrain(const Source *source, Text *summary, Report *report)
{
    check_kinds(source, SOURCE_TERRAIN, report);
    text_add(summary, "a table of terrain");
}

static void check_powers(const Source *source, Text *summary, Report *report)
{
    check_kinds(source, SOURCE_POWERS, report);
    text_add(summary, "a table of powers");
}

static void check_modifiers(const Source *source, Text *summary, Report *report)
{
    check_kinds(source, SOURCE_MODIFIERS, report);
    text_add(summary, "a table of modifiers");
}

static void check_script(const Source *source, Text *summary, Report *report)
{
    Script script = {0};
    script_file_parse(&script, source->path, source->text, report);
    text_add(summary, "a script of ");
    add_count(summary, script.count, "command");
    free(script.items);
}

static void check_campaign(const Source *source, Text *summary, Report *report)
{
    CampaignTitle title;
    campaign_file_parse(&title, source, report);
    text_add(summary, "the settings of a campaign");
}

static void check_achievements(const Source *source, Text *summary, Report *report)
{
    AchievementList list = achievements_parse(source, report);
    text_add(summary, "a table of ");
    add_count(summary, list.count, "achievement");
    free(list.items);
}

static void check_translation(const Source *source, Text *summary, Report *report)
{
    PoFile file;
    po_file_read(&file, source->path, report);
    text_add(summary, "a translation of ");
    add_count(summary, file.entries.count, "text");
    if (file.unfinished > 0) {
        text_format(summary, ", with %d more left in English", file.unfinished);
    }
    po_file_free(&file);
}

static void describe_game(const char *kind, const Session *session, Text *summary)
{
    const State *state = &session->game->state;
    text_format(summary, "a %s, %s at tick %d in wave %d", kind, result_names[state->result],
                state->tick, state->wave);
}

static void check_save(const Source *source, Text *summary, Report *report)
{
    Session *session = source->text ? save_parse(source->path, source->text, report)
                                    : save_read(source->path, report);
    if (session) {
        describe_game("save", session, summary);
        session_free(session);
    }
}

static void check_replay(const Source *source, Text *summary, Report *report)
{
    Replay *replay = source->text ? replay_parse(source->path, source->text, report)
                                  : replay_read(source->path, report);
    if (replay) {
        replay_verify(replay, source->path, report);
        describe_game("replay", replay->session, summary);
        replay_free(replay);
    }
}

// The table whose columns the header has most of; NULL if it has fewer than `least` of any.
static Check *guess_table(const Source *source, int32_t least)
{
    static const struct {
        const TableShape *shape;
        Check *check;
    } tables[] = {
        {&wave_file_shape, check_waves},           {&catalog_columns_towers, check_towers},
        {&catalog_columns_enemies, check_enemies}, {&terrain_file_shape, check_terrain},
        {&catalog_columns_powers, check_powers},   {&modifier_file_shape, check_modifiers},
        {&achievements_shape, check_achievements},
    };
    Check *best = NULL;
    for (int32_t i = 0; i < COUNT_OF(tables); i++) {
        int32_t likeness = table_likeness(source, tables[i].shape);
        if (likeness >= least) {
            best = tables[i].check;
            least = likeness + 1;
        }
    }
    return best;
}

static Check *guess_by_first_words(const Source *source)
{
    Lines lines = lines_begin(source->path, source->text);
    Span rest = {"", 0};
    while ((rest.length == 0 || rest.start[0] == '#') && lines_next(&lines)) {
        rest = span_trim(lines.line);
    }
    Span first = span_take_word(&rest);
    Span second = span_take_word(&rest);
    if (span_is(first, "longway")) {
        return span_is(second, "replay") ? check_replay : check_save;
    }
    Number tick;
    return number_parse(first, &tick) && second.length > 0 ? check_script : NULL;
}

static Check *choose_check(const Source *source)
{
    const char *name = paths_name(source->path);
    if (paths_has_extension(name, ".po")) {
        return check_translation;
    }
    Check *guessed = guess_by_first_words(source);
    if (guessed == check_save || guessed == check_replay) {
        return guessed;
    }
    if (text_same(name, CAMPAIGN_FILE_NAME)) {
        return check_campaign;
    }
    if (text_same(name, "towers.csv") || text_same(name, "enemies.csv")) {
        return text_same(name, "towers.csv") ? check_towers : check_enemies;
    }
    if (text_same(name, "powers.csv") && guess_table(source, 0) != check_waves) {
        return check_powers;
    }
    if (paths_has_extension(name, ".csv")) {
        return guess_table(source, 0);
    }
    if (paths_has_extension(name, ".map") || paths_has_extension(name, ".script")) {
        return paths_has_extension(name, ".map") ? check_map : check_script;
    }
    Check *table = guess_table(source, 2);
    if (table) {
        return table;
    }
    return guessed ? guessed : check_map;
}

void checker_check(const char *path, Text *summary, Report *report)
{
    bool is_folder = platform_file_facts(path).is_folder;
    if (is_folder || paths_has_extension(path, ".zip")) {
        text_add(summary, is_folder ? "a folder of " : "a zip of ");
        add_count(summary, (is_folder ? level_check_folder : level_check_zip)(path, report),
                  "level");
        return;
    }
    if (paths_has_extension(path, ".svg") || paths_has_extension(path, ".png")) {
        if (!level_check_picture(path, report)) {
            report_error(report, (Place){.file = path}, "this picture cannot be drawn");
        }
        text_add(summary, "a picture");
        return;
    }
    Source source = {.path = text_duplicate(path)};
    bool is_replay = paths_has_extension(path, ".replay");
    Check *check = is_replay ? check_replay : check_save;
    // These two hold several files, so they may be larger than one can, and read themselves.
    if (!is_replay && !paths_has_extension(path, ".save")) {
        source.text = text_file_read(path, NULL, report);
        check = source.text ? choose_check(&source) : NULL;
    }
    if (check) {
        check(&source, summary, report);
    }
    free(source.text);
    free(source.path);
}
