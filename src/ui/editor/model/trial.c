#include "ui/editor/model/trial.h"

#include "level/level_file.h"
#include "level/tables/catalog_file.h"

enum {
    LONGEST = 40 * TICKS_PER_SECOND,
    LINGER = TICKS_PER_SECOND * 3 / 2,
    LARGEST_CROWD = 2000,
    MOST_HEALTH = 110 * MILLI, // about what the guards deal to one that passes
    GROWTH_BY_TIER = 3,
    MIDDLE = 8,
    ROAD = 2,
    FENCE = 9,
};

#define SETTINGS "name = Trial\nlives = 1000000000\n[grid]\n"

static const char lane[] = SETTINGS ".................\n"
                                    ".................\n"
                                    "S...............B\n"
                                    ".................\n"
                                    ".................\n";
static const char post[] = SETTINGS ".................\n"
                                    "........H........\n"
                                    "S...............B\n"
                                    ".................\n"
                                    ".................\n";
// With a fence of walls, it has a shortcut for each of swimmers, climbers, breakers and flyers.
static const char course[] = SETTINGS ".................\n"
                                      "....~............\n"
                                      "S...~...........B\n"
                                      "....~............\n"
                                      "....~............\n";

// Sets the trial's health. The caller frees the text.
static char *make_waves(Trial *trial, const Catalog *catalog)
{
    Text text = {0};
    text_add(&text, "wave,enemy,count,interval,health\n");
    if (trial->sort == SORT_ENEMY) {
        const EnemyKind *kind =
            &catalog->enemies.items[max32(catalog->enemies.items[trial->index].original, 0)];
        BigMilli whole = kind->health + kind->shield;
        trial->health = (Milli)max64(min64((int64_t)MOST_HEALTH * MILLI / whole, MILLI), 1);
        text_format(&text, "1,%s,%d,1.5,%d.%03d0\n", kind->id, kind->boss ? 1 : 3,
                    trial->health / MILLI, trial->health % MILLI);
        return text.chars;
    }
    int32_t tier = trial->sort == SORT_TOWER ? catalog->towers.items[trial->index].tier : 1;
    int32_t times = 1 + GROWTH_BY_TIER * (clamp32(tier, 1, 3) - 1) / 2;
    trial->health = times * MILLI;
    text_format(&text, "1,grunt,6,0.6,%d\n1,moth,3,1.5,%d\n", times, times);
    return text.chars;
}

static Level *make_level(Trial *trial, const Sources *edited, const char *id)
{
    // A mod's terrain could give these maps another meaning, and no modifier is in force.
    Sources sources = *edited;
    sources.of[SOURCE_MOD_TERRAIN] = sources.of[SOURCE_MOD_MODIFIERS] = (Source){0};
    Report unheard = {0};
    Catalog catalog;
    Level *level = NULL;
    trial->index = catalog_file_parse(&catalog, &sources, &unheard)
                       ? kind_edit_index(&catalog, trial->sort, id)
                       : NO_KIND;
    if (trial->index != NO_KIND) {
        bool is_warden = trial->sort == SORT_TOWER && trial->index == catalog.warden;
        char *map = text_duplicate(trial->sort == SORT_ENEMY ? course : is_warden ? post : lane);
        char *waves = make_waves(trial, &catalog);
        sources.of[SOURCE_MAP].text = map;
        sources.of[SOURCE_WAVES].text = waves;
        level = level_file_parse(&sources, &unheard);
        free(waves);
        free(map);
    }
    catalog_free(&catalog);
    report_free(&unheard);
    return level;
}

// By way of its upgrades, as a player would.
static void build(Game *game, int32_t kind, Cell cell)
{
    const Catalog *catalog = &game->level->catalog;
    CommandType type = COMMAND_BUILD;
    for (int32_t from = 0; from < catalog->towers.count && type == COMMAND_BUILD; from++) {
        if (from != catalog->wall && catalog_can_upgrade(catalog, from, kind)) {
            build(game, from, cell);
            type = COMMAND_UPGRADE;
        }
    }
    Command command = command_with_tower(type, cell, catalog->towers.items[kind].id);
    game_apply(game, &command);
}

static void set_stage(Trial *trial)
{
    Game *game = trial->game;
    const Catalog *catalog = &trial->level->catalog;
    int32_t gun = catalog_find_tower(catalog, "gun");
    if (trial->sort == SORT_TOWER) {
        const TowerKind *kind = &catalog->towers.items[trial->index];
        trial->cell = (Cell){MIDDLE, trial->index == catalog->wall ? ROAD : ROAD - 1};
        build(game, trial->index, trial->cell);
        if (catalog_boosts(kind)) {
            build(game, gun, (Cell){MIDDLE + 1, ROAD - 1});
        }
    } else if (trial->sort == SORT_POWER) {
        build(game, gun, (Cell){MIDDLE, ROAD - 1});
    } else {
        for (int32_t y = 0; y < trial->level->map.height - 1; y++) {
            build(game, catalog->wall, (Cell){FENCE, y});
        }
        static const char *const guards[] = {"gun", "cannon", "flak"};
        for (int32_t i = 0; i < COUNT_OF(guards); i++) {
            int32_t guard = catalog_find_tower(catalog, guards[i]);
            build(game, guard == NO_KIND ? gun : guard, (Cell){FENCE + 2 + i, ROAD + 1});
        }
    }
    game_apply(game, &(Command){.type = COMMAND_WAVE});
}

Trial *trial_create(const Sources *sources, KindSort sort, const char *id)
{
    Trial trial = {.sort = sort};
    trial.level = make_level(&trial, sources, id);
    if (!trial.level) {
        return NULL;
    }
    // Gold is not what is on trial, and an upgrade that a mod has cut off can be built as it is.
    Catalog *catalog = &trial.level->catalog;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        TowerKind *kind = &catalog->towers.items[i];
        kind->cost = 0;
        kind->tier = kind->family == i ? min32(kind->tier, 1) : kind->tier;
    }
    trial.game = game_create(trial.level, game_options_new(DIFFICULTY_NORMAL));
    set_stage(&trial);
    return mem_copy(&trial, 1, sizeof trial);
}

void trial_free(Trial *trial)
{
    if (trial) {
        game_free(trial->game);
        level_free(trial->level);
        free(trial);
    }
}

// Once the walkers are at the middle: on them, or just ahead for what changes their way.
static bool cast(Trial *trial)
{
    const State *state = &trial->game->state;
    const PowerKind *kind = &trial->level->catalog.powers.items[trial->index];
    int32_t lead = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        bool flies = trial->level->catalog.enemies.items[enemy->kind].flies;
        if (flies == (kind->hits == HITS_AIR)) {
            lead = max32(lead, point_cell(enemy->motion.at).x);
        }
    }
    Cell cell = {lead - 1, ROAD};
    if (kind->lure) {
        cell.y += 2;
    } else if (kind->wall || kind->mud_cost > 0) {
        cell.x = lead + 3;
    }
    Command command = command_with_power(cell, kind->id);
    trial->has_cast = lead >= MIDDLE && game_apply(trial->game, &command) == REFUSAL_NONE;
    return trial->has_cast;
}

bool trial_step(Trial *trial)
{
    if (trial->sort == SORT_POWER && !trial->has_cast && cast(trial)) {
        return false;
    }
    trial->quiet += trial->game->state.result != RESULT_RUNNING;
    game_step(trial->game);
    return true;
}

bool trial_is_over(const Trial *trial)
{
    const State *state = &trial->game->state;
    return trial->quiet >= LINGER || state->tick >= LONGEST || state->enemies.count > LARGEST_CROWD;
}
