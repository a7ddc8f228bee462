#include "cli/sim_command.h"

#include "cli/game_flags.h"
#include "cli/sim_output.h"
#include "session/ranking.h"
#include "session/replay.h"
#include "session/save.h"
#include "session/script_file.h"

enum {
    SCRIPT,
    WAVES,
    DIFFICULTY,
    MODIFIERS,
    TICKS,
    TRACE,
    SAVE,
    LOAD,
    RECORD,
    JSON,
};

static const Option options[] = {
    [SCRIPT] = {"script", OPTION_TEXT, "commands to give, one a line after its tick", "FILE"},
    [WAVES] = {"waves", OPTION_TEXT, "a wave table in place of the map's own", "FILE"},
    [DIFFICULTY] = {"difficulty", OPTION_CHOICE, "how tough the enemies are", .fallback = "normal",
                    .choices = difficulty_names, .choice_count = DIFFICULTY_COUNT},
    [MODIFIERS] = GAME_FLAG_MODIFIERS,
    [TICKS] = {"ticks", OPTION_NUMBER, "stop at this tick, before its commands", .high = MAX_TICKS},
    [TRACE] = {"trace", OPTION_FLAG, .help = "list the enemies after every tick"},
    [SAVE] = {"save", OPTION_TEXT, "save the game at the end", "FILE"},
    [LOAD] = {"load", OPTION_TEXT, "go on from a save, in place of MAP", "FILE"},
    [RECORD] = {"record", OPTION_TEXT, "write a replay at the end", "FILE"},
    [JSON] = {"json", OPTION_FLAG, .help = "print one JSON object a line"},
};

static Session *open_session(const Arguments *arguments, Report *report)
{
    const OptionValue *values = arguments->values;
    if (values[LOAD].given) {
        return save_read(values[LOAD].text, report);
    }
    const char *path = arguments->operands.items[0];
    char id[NAME_SIZE];
    ranking_id_of(path, id);
    Sources sources;
    Session *session = NULL;
    if (sources_read(&sources, path, values[WAVES].text, report)) {
        session = session_create(&sources, game_flags_read(&values[DIFFICULTY], &values[MODIFIERS]),
                                 id, report);
    }
    if (session) {
        session->unranked = values[WAVES].given || values[MODIFIERS].given;
    }
    sources_free(&sources);
    return session;
}

static void play(Session *session, const Script *script, const OptionValue *values)
{
    const State *state = &session->game->state;
    bool as_json = values[JSON].given;
    int64_t end = values[TICKS].given ? values[TICKS].number : MAX_TICKS;
    int32_t next = 0;
    while (next < script->count && script->items[next].tick < state->tick) {
        next++;
    }
    while (state->tick < end && state->result == RESULT_RUNNING) {
        for (; next < script->count && script->items[next].tick == state->tick; next++) {
            const Command *command = &script->items[next].command;
            Refusal refusal = session_apply(session, command);
            sim_output_command(session->game, command, refusal, as_json);
        }
        // The first wave waits for a command, and there are no more.
        if (!values[TICKS].given && next == script->count && state->wave == 0) {
            break;
        }
        session_step(session);
        if (values[TRACE].given) {
            sim_output_trace(session->game, as_json);
        }
    }
    sim_output_result(session->game, as_json);
}

static const char *find_misuse(const Arguments *arguments)
{
    const OptionValue *values = arguments->values;
    if (values[LOAD].given == (arguments->operands.count > 0)) {
        return "give either a MAP or --load FILE";
    }
    if (values[LOAD].given &&
        (values[WAVES].given || values[DIFFICULTY].given || values[MODIFIERS].given)) {
        return "a save has its own waves, difficulty and modifiers, so --load takes none of them";
    }
    return NULL;
}

static ExitStatus run(const Arguments *arguments)
{
    const char *misuse = find_misuse(arguments);
    if (misuse) {
        return cli_usage_error("sim", "%s", misuse);
    }
    const OptionValue *values = arguments->values;
    Report report = {0};
    Session *session = open_session(arguments, &report);
    Script script = {0};
    if (values[SCRIPT].given) {
        script_file_read(&script, values[SCRIPT].text, &report);
    }
    ExitStatus status = cli_flush_report(&report);
    if (session && status == STATUS_OK) {
        play(session, &script, values);
        if (values[SAVE].given) {
            save_write(session, values[SAVE].text, &report);
        }
        if (values[RECORD].given) {
            replay_write(session, values[RECORD].text, &report);
        }
        status = cli_flush_report(&report);
    }
    free(script.items);
    session_free(session);
    return status;
}

const Subcommand sim_subcommand = {
    .name = "sim",
    .operands = "[MAP]",
    .max_operands = 1,
    .summary = "play a level from a script, without a window",
    .details = "Without --ticks, it stops when the game ends, or when the script is spent and no\n"
               "wave was ever called. A refused command or a lost game is not a failure.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
