#include "fuzz/harness.h"

#include <stdio.h>
#include <string.h>

#include "base/random.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "session/save.h"

enum {
    TICKS_PLAYED = 90,
    TICKS_PER_COMMAND = 4,
};

void harness_require(bool holds, const char *claim, const Report *report)
{
    if (!holds) {
        fprintf(stderr, "not true: %s\n%s\n", claim, report_first_error(report));
        abort();
    }
}

char *harness_text(const uint8_t *data, size_t size)
{
    Text bytes = {0};
    text_add_bytes(&bytes, (const char *)data, size);
    Report report = {0};
    char *text = text_file_decode("input", &bytes, NULL, &report);
    report_free(&report);
    text_free(&bytes);
    return text;
}

char *harness_sealed_text(const uint8_t *data, size_t size)
{
    char *text = harness_text(data, size);
    if (!text) {
        return NULL;
    }
    const char *old_seal = strstr(text, "\nchecksum");
    Text sealed = {0};
    text_add_bytes(&sealed, text, old_seal ? (size_t)(old_seal - text) : strlen(text));
    text_add(&sealed, "\n");
    stored_file_seal(&sealed);
    free(text);
    return sealed.chars;
}

Session *harness_session(SourceRole role, const char *text)
{
    Report report = {0};
    Sources sources;
    char *path = platform_resource_path("data/level.map");
    harness_require(sources_read(&sources, path, NULL, &report), "the level can be read", &report);
    for (SourceRole mod = SOURCE_MOD_TOWERS; mod < SOURCE_COUNT; mod++) {
        sources_set(&sources, mod, NULL, NULL);
    }
    if (text) {
        sources_set(&sources, role, "input", text);
    }
    Session *session = session_create(&sources, game_options_new(DIFFICULTY_HARD), "", &report);
    harness_require((session != NULL) == (report.errors == 0), "a refusal has an error", &report);
    sources_free(&sources);
    report_free(&report);
    free(path);
    return session;
}

static Command random_command(const Level *level, Random *random)
{
    static const CommandType types[] = {
        COMMAND_BUILD, COMMAND_BUILD, COMMAND_BUILD, COMMAND_UPGRADE,
        COMMAND_SELL,  COMMAND_MOVE,  COMMAND_CAST,  COMMAND_CLEAR,
    };
    CommandType type = types[random_below(random, COUNT_OF(types))];
    Cell cell = map_cell(&level->map, random_below(random, (int32_t)map_size(&level->map)));
    const Catalog *catalog = &level->catalog;
    if (type == COMMAND_CAST && catalog->powers.count > 0) {
        return command_with_power(
            cell, catalog->powers.items[random_below(random, catalog->powers.count)].id);
    }
    int32_t kind = random_below(random, level->catalog.towers.count);
    return command_with_tower(type, cell, level->catalog.towers.items[kind].id);
}

static void require_round_trip(const Session *session)
{
    Text text = {0};
    save_format(session, &text);
    Report report = {0};
    Session *loaded = save_parse("save", text_string(&text), &report);
    harness_require(loaded && state_hash(&loaded->game->state) == state_hash(&session->game->state),
                    "a game that was played can be saved and loaded", &report);
    session_free(loaded);
    report_free(&report);
    text_free(&text);
}

void harness_play(Session *session)
{
    if (!session) {
        return;
    }
    Random random = {1};
    session_apply(session, &(Command){.type = COMMAND_WAVE});
    for (int32_t i = 0; i < TICKS_PLAYED && session->game->state.enemies.count < HARNESS_CROWD;
         i++) {
        if (i % TICKS_PER_COMMAND == 0) {
            Command command = random_command(session->level, &random);
            session_apply(session, &command);
        }
        session_step(session);
    }
    require_round_trip(session);
    session_free(session);
}
