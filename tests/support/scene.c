#include "support/scene.h"

#include "parse/text_file.h"
#include "session/save.h"
#include "session/script_file.h"
#include "support/unit.h"

enum {
    LONGEST_GAME = 600 * TICKS_PER_SECOND
};

static Source read_table(const char *path)
{
    Report report = {0};
    Source source = {text_duplicate(path), text_file_read(path, NULL, &report)};
    assert_string_equal(report_first_error(&report), "");
    report_free(&report);
    return source;
}

Sources scene_sources(const char *map, const char *waves)
{
    Sources sources = {0};
    sources.of[SOURCE_MAP] = (Source){text_duplicate("scene.map"), text_duplicate(map)};
    sources.of[SOURCE_WAVES] = (Source){
        text_duplicate("scene.csv"), text_printf("wave,enemy,count,interval,delay\n%s\n", waves)};
    sources.of[SOURCE_TOWERS] = read_table("tests/sim/towers.csv");
    sources.of[SOURCE_ENEMIES] = read_table("tests/sim/enemies.csv");
    sources.of[SOURCE_TERRAIN] = read_table("tests/sim/terrain.csv");
    sources.of[SOURCE_POWERS] = read_table("tests/sim/powers.csv");
    sources.of[SOURCE_MODIFIERS] = read_table("tests/sim/modifiers.csv");
    return sources;
}

Session *scene_create(const char *map, const char *waves)
{
    Report report = {0};
    Sources sources = scene_sources(map, waves);
    Session *scene =
        session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "scene", &report);
    assert_string_equal(report_first_error(&report), "");
    sources_free(&sources);
    report_free(&report);
    return scene;
}

Refusal scene_try(Session *scene, const char *command)
{
    Report report = {0};
    Script script = {0};
    char *line = text_printf("0 %s\n", command);
    script_file_parse(&script, "scene.script", line, &report);
    assert_string_equal(report_first_error(&report), "");
    Refusal refusal = session_apply(scene, &script.items[0].command);
    free(line);
    free(script.items);
    report_free(&report);
    return refusal;
}

void scene_do(Session *scene, const char *command)
{
    Refusal refusal = scene_try(scene, command);
    if (refusal != REFUSAL_NONE) {
        fail_msg("'%s' was refused: %s", command, refusal_name(refusal));
    }
}

void scene_run(Session *scene, Ticks ticks)
{
    for (Ticks i = 0; i < ticks; i++) {
        session_step(scene);
    }
}

void scene_finish(Session *scene)
{
    for (Ticks i = 0; scene->game->state.result == RESULT_RUNNING; i++) {
        assert_true(i < LONGEST_GAME);
        session_step(scene);
    }
}

int32_t scene_count(Session *scene, EventType type, Ticks ticks)
{
    int32_t count = 0;
    for (Ticks i = 0; i < ticks; i++) {
        session_step(scene);
        for (int32_t event = 0; event < scene->game->events.count; event++) {
            count += scene->game->events.items[event].type == type;
        }
    }
    return count;
}

const Enemy *scene_enemy(const Session *scene, int32_t id)
{
    const Enemy *enemy = state_find_enemy(&scene->game->state, id);
    assert_non_null(enemy);
    return enemy;
}

Session *scene_through_a_save(const Session *session)
{
    Text text = {0};
    Text again = {0};
    Report report = {0};
    save_format(session, &text);
    Session *loaded = save_parse("test.save", text_string(&text), &report);
    assert_string_equal(report_first_error(&report), "");
    save_format(loaded, &again);
    assert_string_equal(text_string(&again), text_string(&text));
    text_free(&again);
    text_free(&text);
    report_free(&report);
    return loaded;
}

// A kind that the tower can grow into; with no tower, one that can be built.
static const char *random_kind(const Catalog *catalog, const Tower *tower, Random *random)
{
    int32_t kind = 0;
    for (int32_t tries = 0; tries < catalog->towers.count; tries++) {
        kind = random_below(random, catalog->towers.count);
        if (tower ? catalog_can_upgrade(catalog, tower->weapon.kind, kind)
                  : catalog_can_build(catalog, kind)) {
            break;
        }
    }
    return catalog->towers.items[kind].id;
}

// Half of the time, one that is on offer.
static Command random_choice(const Game *game, Random *random)
{
    const Catalog *catalog = &game->level->catalog;
    BoonOffer offer = query_boon_offer(game);
    int32_t modifier = offer.count > 0 && random_chance(random, 50)
                           ? offer.of[random_below(random, offer.count)]
                           : random_below(random, catalog->modifiers.count);
    return command_with_modifier(catalog->modifiers.items[modifier].id);
}

Command scene_random_command(const Game *game, Random *random)
{
    static const CommandType types[] = {
        COMMAND_BUILD,   COMMAND_BUILD,  COMMAND_BUILD, COMMAND_BUILD, COMMAND_BUILD, COMMAND_SELL,
        COMMAND_UPGRADE, COMMAND_TARGET, COMMAND_MOVE,  COMMAND_CAST,  COMMAND_CLEAR,
    };
    const Level *level = game->level;
    const State *state = &game->state;
    if (level->map.boon_every > 0 && random_chance(random, 10)) {
        return random_choice(game, random);
    }
    CommandType type = types[random_below(random, COUNT_OF(types))];
    Cell cell = {0};
    cell.x = random_between(random, -1, level->map.width);
    cell.y = random_between(random, -1, level->map.height);
    const Tower *tower = NULL;
    if (type == COMMAND_CAST && level->catalog.powers.count > 0) {
        // Near an enemy, or most would do nothing.
        if (state->enemies.count > 0) {
            cell = point_cell(
                state->enemies.items[random_below(random, state->enemies.count)].motion.to);
            cell = cell_add(cell, grid_directions[random_below(random, MOVES_8)]);
        }
        return command_with_power(
            cell,
            level->catalog.powers.items[random_below(random, level->catalog.powers.count)].id);
    }
    bool is_about_tower = type == COMMAND_SELL || type == COMMAND_UPGRADE || type == COMMAND_TARGET;
    if (is_about_tower && state->towers.count > 0) {
        tower = &state->towers.items[random_below(random, state->towers.count)];
        cell = tower->cell;
    }
    const char *kind = random_kind(&level->catalog, tower, random);
    Command command =
        command_with_tower(type, cell, !tower && random_chance(random, 50) ? "wall" : kind);
    command.targeting = (Targeting)random_below(random, TARGET_COUNT);
    return command;
}
