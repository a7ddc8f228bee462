#include "session/history.h"

#include <inttypes.h>
#include <string.h>

#include "parse/paths.h"
#include "session/script_file.h"

// The first format had no terrain table. This is the terrain that its games were played on.
static const char first_terrain[] = "id,name,symbol,cost,buildable,blocks_sky,look\n"
                                    "grass,Grass,.,10,yes,,grass\n"
                                    "paving,Paving,_,10,,,paving\n"
                                    "mud,Mud,%,20,,,mud\n"
                                    "rock,Rock,#,,,,rock\n"
                                    "water,Water,~,,,,water\n"
                                    "peak,Peak,^,,,yes,peak\n";

// A file's name may hold any bytes, but a line here must be one line of UTF-8.
static void add_name_line(Text *text, const char *name)
{
    text_add_printable(text, name, strlen(name));
    text_add(text, "\n");
}

static void format_source(const Source *source, SourceRole role, HistoryPaths paths, Text *text)
{
    text_format(text, "source %s ", source_role_names[role]);
    add_name_line(text, paths == HISTORY_WHOLE_PATHS ? source->path : paths_name(source->path));
    for (Lines lines = lines_begin(source->path, source->text); lines_next(&lines);) {
        text_add(text, "|");
        text_add_bytes(text, lines.line.start, (size_t)lines.line.length);
        text_add(text, "\n");
    }
}

void history_format_setup(const Session *session, HistoryPaths paths, Text *text)
{
    text_format(text, "rules %d\n", session->game->state.options.rules.version);
    text_add(text, "level ");
    add_name_line(text, session->id);
    text_format(text, "difficulty %s\n", difficulty_names[session->game->state.options.difficulty]);
    const GameOptions *options = &session->game->state.options;
    for (int32_t i = 0; i < options->modifier_count; i++) {
        text_format(text, "modifier %s\n", options->modifiers[i]);
    }
    text_format(text, "rewound %d\nunranked %d\n", session->rewound, session->unranked);
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        if (session->sources.of[role].text) {
            format_source(&session->sources.of[role], role, paths, text);
        }
    }
}

// The caller frees it.
static char *take_name_line(Reader *reader)
{
    Span name = span_trim(reader_take_rest(reader));
    reader_end_line(reader);
    return text_printf("%.*s", name.length, name.start);
}

static void parse_source(Reader *reader, Sources *sources)
{
    SourceRole role = 0;
    while (role < SOURCE_COUNT && !reader_accept(reader, source_role_names[role])) {
        role++;
    }
    if (role == SOURCE_COUNT) {
        reader_fail(reader, "this is no kind of source");
        return;
    }
    Source *source = &sources->of[role];
    if (source->text) {
        reader_fail(reader, "this source stands twice");
        return;
    }
    source->path = take_name_line(reader);
    Text text = {0};
    text_add(&text, "");
    while (!reader->failed && reader->rest.length > 0 && reader->rest.start[0] == '|') {
        Span line = reader_take_rest(reader);
        text_add_bytes(&text, line.start + 1, (size_t)line.length - 1);
        text_add(&text, "\n");
        reader_end_line(reader);
    }
    source->text = text.chars;
}

static void parse_sources(Reader *reader, Sources *sources)
{
    static const char *const lacks[] = {
        [SOURCE_MAP] = TRANSLATABLE("it lacks its copy of the map"),
        [SOURCE_WAVES] = TRANSLATABLE("it lacks its copy of the waves"),
        [SOURCE_TOWERS] = TRANSLATABLE("it lacks its copy of the towers"),
        [SOURCE_ENEMIES] = TRANSLATABLE("it lacks its copy of the enemies"),
    };
    while (reader_accept(reader, "source")) {
        parse_source(reader, sources);
    }
    if (!sources->of[SOURCE_TERRAIN].text) {
        sources_set(sources, SOURCE_TERRAIN, "terrain.csv", first_terrain);
    }
    for (SourceRole role = 0; role <= SOURCE_ENEMIES; role++) {
        if (!sources->of[role].text) {
            reader_fail_with(reader, (Message){lacks[role], lacks[role], .count = 1});
        }
    }
}

static int32_t parse_pair(Reader *reader, const char *name, int32_t min, int32_t max)
{
    reader_expect(reader, name);
    return (int32_t)reader_number(reader, name, min, max);
}

static int32_t parse_setting(Reader *reader, const char *name, int32_t min, int32_t max)
{
    int32_t value = parse_pair(reader, name, min, max);
    reader_end_line(reader);
    return value;
}

static Rules parse_rules(Reader *reader)
{
    Place place = lines_place(&reader->lines, reader->rest.start);
    int32_t rules = parse_setting(reader, "rules", 1, INT32_MAX);
    if (rules > RULES_VERSION) {
        report_error(reader->report, place,
                     "this game was played under newer rules (version %d; these are %d); update "
                     "Longway to open it",
                     rules, RULES_VERSION);
        reader->failed = true;
    }
    return rules_of_version(min32(rules, RULES_VERSION));
}

// Takes the error's message.
static void fail_for_level(Reader *reader, Problem *error)
{
    // TRANSLATORS: a place in a file, and what is wrong there
    Message cause =
        message_wrap(TRANSLATABLE("its copy of the level has an error (%s: %s)"), error->message);
    error->message = (Message){0};
    LIST_PUSH(&cause.arguments,
              error->line > 0 ? text_printf("%s:%d:%d", error->file, error->line, error->column)
                              : text_duplicate(error->file));
    reader_fail_with(reader, cause);
}

// The level's own warnings were for its author; here only an error matters.
static Session *create_session(Reader *reader, const Sources *sources, GameOptions options,
                               const char *id)
{
    Report faults = {0};
    Session *session = reader->failed ? NULL : session_create(sources, options, id, &faults);
    for (int32_t i = 0; !session && !reader->failed && i < faults.problems.count; i++) {
        if (!faults.problems.items[i].is_warning) {
            fail_for_level(reader, &faults.problems.items[i]);
        }
    }
    report_free(&faults);
    return session;
}

Session *history_parse_setup(Reader *reader)
{
    reader_take_rest(reader);
    reader_end_line(reader);
    GameOptions options = {.rules = parse_rules(reader)};
    reader_expect(reader, "level");
    char *id = take_name_line(reader);
    reader_expect(reader, "difficulty");
    options.difficulty =
        (Difficulty)reader_choice(reader, "difficulty", difficulty_names, DIFFICULTY_COUNT);
    reader_end_line(reader);
    while (options.modifier_count < MAX_CHOSEN_MODIFIERS && reader_accept(reader, "modifier")) {
        char *modifier = take_name_line(reader);
        text_copy(options.modifiers[options.modifier_count++], ID_SIZE, modifier);
        free(modifier);
    }
    bool rewound = parse_setting(reader, "rewound", false, true);
    bool unranked = parse_setting(reader, "unranked", false, true);
    Sources sources = {0};
    parse_sources(reader, &sources);

    Session *session = create_session(reader, &sources, options, id);
    if (session) {
        session->rewound = rewound;
        session->unranked = unranked;
    }
    sources_free(&sources);
    free(id);
    return session;
}

void history_format_script(const Script *script, Text *text)
{
    text_format(text, "commands %d\n", script->count);
    script_file_format(script, text);
}

static Ticks last_tick(const Script *script, int32_t count)
{
    return count > 0 ? script->items[count - 1].tick : 0;
}

void history_parse_script(Reader *reader, Script *script)
{
    int32_t count = parse_setting(reader, "commands", 0, INT32_MAX);
    while (script->count < count && !reader->failed) {
        TimedCommand timed;
        if (!script_file_parse_line(&reader->lines, reader->rest, &timed, reader->report)) {
            reader->failed = true;
            return;
        }
        if (timed.tick < last_tick(script, script->count)) {
            reader_fail(reader, "this command is out of order");
        }
        LIST_PUSH(script, timed);
        reader_take_rest(reader);
        reader_end_line(reader);
    }
}

void history_format_mark(const Mark *mark, Text *text)
{
    text_format(text, "wave %d tick %d commands %d lives %d gold %d hash %016" PRIx64 "\n",
                mark->wave, mark->tick, mark->commands, mark->lives, mark->gold, mark->hash);
}

static uint64_t parse_hash_line(Reader *reader)
{
    reader_expect(reader, "hash");
    uint64_t hash = reader_hash(reader);
    reader_end_line(reader);
    return hash;
}

static Mark last_mark(const MarkList *marks)
{
    return marks->count > 0 ? marks->items[marks->count - 1] : (Mark){0};
}

bool history_parse_mark(Reader *reader, const Script *script, MarkList *marks)
{
    if (marks->count == MAX_WAVES || !reader_accept(reader, "wave")) {
        return false;
    }
    Mark before = last_mark(marks);
    Mark mark = {0};
    mark.wave = (int32_t)reader_number(reader, "wave", before.wave + 1, before.wave + 1);
    mark.tick = parse_pair(reader, "tick", before.tick, MAX_TICKS);
    mark.commands = parse_pair(reader, "commands", before.commands, script->count);
    mark.lives = parse_pair(reader, "lives", 1, MAX_LIVES);
    mark.gold = parse_pair(reader, "gold", 0, MAX_GOLD);
    if (last_tick(script, mark.commands) > mark.tick) {
        reader_fail(reader, "this wave comes before its commands");
    }
    mark.hash = parse_hash_line(reader);
    LIST_PUSH(marks, mark);
    return true;
}

void history_format_end(const State *state, Text *text)
{
    text_format(text, "end tick %d hash %016" PRIx64 "\n", state->tick, state_hash(state));
}

Ticks history_parse_end(Reader *reader, const Script *script, const MarkList *marks, uint64_t *hash)
{
    reader_expect(reader, "end");
    Ticks earliest = max32(last_tick(script, script->count), last_mark(marks).tick);
    Ticks tick = parse_pair(reader, "tick", earliest, MAX_TICKS);
    *hash = parse_hash_line(reader);
    return tick;
}
