#include "ui/app/saved_games.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "base/hash.h"
#include "parse/paths.h"
#include "parse/text_file.h"
#include "profile/records.h"
#include "session/save.h"
#include "session/script_file.h"

static const StoredFormat summary_format = {"summary", 1};
// The first release kept its one game here. It is listed, and played on, where it lies.
static const char single_save_name[] = "continue.save";

typedef struct {
    uint64_t stamp; // of the save when it was summarized
    SaveSummary summary;
} SummaryFile;

static uint64_t hash_text(uint64_t hash, const Text *text)
{
    return hash_bytes(hash, text_string(text), (size_t)text->length);
}

uint64_t saved_game_key(const char *id, const char *map_path)
{
    const char *name = id[0] || !map_path ? id : map_path;
    // As a save writes it, so that the key is the same after loading.
    Text text = {0};
    text_add_printable(&text, name, strlen(name));
    uint64_t key = hash_text(hash_number(HASH_START, id[0] != '\0'), &text);
    text_free(&text);
    return key;
}

// Not the state's hash, which a later release may reckon otherwise for the same save.
static uint64_t moment_of(const Session *session)
{
    const State *state = &session->game->state;
    Text text = {0};
    text_format(&text, "%d %d %d %d %d %d", state->tick, state->gold, state->lives,
                state->options.difficulty, session->rewound, session->unranked);
    for (int32_t i = 0; i < session->script.count; i++) {
        text_format(&text, "\n%d ", session->script.items[i].tick);
        script_file_format_command(&session->script.items[i].command, &text);
    }
    uint64_t moment = hash_text(HASH_START, &text);
    text_free(&text);
    return moment;
}

SaveSummary saved_game_summarize(const Session *session)
{
    const State *state = &session->game->state;
    SaveSummary summary = {
        .key = saved_game_key(session->id, session->sources.of[SOURCE_MAP].path),
        .moment = moment_of(session),
        .difficulty = state->options.difficulty,
        .wave = max32(state->wave, 1),
        .lives = max32(state->lives, 0),
        .lost = state->result == RESULT_LOST,
    };
    text_copy(summary.id, sizeof summary.id, session->id);
    text_copy(summary.name, sizeof summary.name, session->level->map.name);
    return summary;
}

static char *summary_path(const char *path)
{
    return text_printf("%s.summary", path);
}

static uint64_t stamp_of(FileFacts facts)
{
    return hash_number(hash_number(HASH_START, facts.size), facts.changed);
}

static void write_summary(const char *path, FileFacts facts, const SaveSummary *summary)
{
    Text text = {0};
    stored_file_begin(&text, summary_format);
    text_format(&text, "game %016" PRIx64 " %016" PRIx64 " %016" PRIx64 " %s %d %d%s\nid",
                stamp_of(facts), summary->key, summary->moment,
                difficulty_names[summary->difficulty], summary->wave, summary->lives,
                summary->lost ? " lost" : "");
    records_add_name(&text, summary->id);
    text_add(&text, "\nname");
    records_add_name(&text, summary->name);
    text_add(&text, "\n");
    stored_file_seal(&text);

    char *beside = summary_path(path);
    Report ignored = {0};
    text_file_write(beside, &text, &ignored);
    report_free(&ignored);
    free(beside);
    text_free(&text);
}

void saved_game_write_summary(const char *path, const SaveSummary *summary)
{
    write_summary(path, platform_file_facts(path), summary);
}

static void read_summary_line(Reader *reader, void *target)
{
    SummaryFile *file = target;
    SaveSummary *summary = &file->summary;
    if (reader_accept(reader, "id")) {
        records_take_name(reader, summary->id, sizeof summary->id);
    } else if (reader_accept(reader, "name")) {
        char name[NAME_SIZE];
        records_take_name(reader, name, sizeof name);
        span_copy_printable(span_of(name), summary->name, sizeof summary->name);
    } else {
        reader_expect(reader, "game");
        file->stamp = reader_hash(reader);
        summary->key = reader_hash(reader);
        summary->moment = reader_hash(reader);
        summary->difficulty =
            (Difficulty)reader_choice(reader, "difficulty", difficulty_names, DIFFICULTY_COUNT);
        summary->wave = (int32_t)reader_number(reader, "wave", 1, MAX_WAVES);
        summary->lives = (int32_t)reader_number(reader, "lives", 0, INT32_MAX);
        summary->lost = reader_accept(reader, "lost");
    }
}

// False unless there is a sound one, of the save as it is now.
static bool read_summary(SavedGame *saved)
{
    char *beside = summary_path(saved->path);
    SummaryFile file = {0};
    Report ignored = {0};
    bool good =
        records_read(beside, summary_format, read_summary_line, &file, &ignored) == STORED_GOOD &&
        file.stamp == stamp_of(saved->facts);
    if (good) {
        saved->summary = file.summary;
    }
    report_free(&ignored);
    free(beside);
    return good;
}

static bool summarize_file(const char *path, SaveSummary *summary)
{
    Report ignored = {0};
    Session *session = save_read(path, &ignored);
    report_free(&ignored);
    if (!session) {
        return false;
    }
    *summary = saved_game_summarize(session);
    session_free(session);
    return true;
}

SaveHealth saved_game_examine(const char *path, SaveSummary *summary)
{
    if (summarize_file(path, summary)) {
        return SAVE_SOUND;
    }
    char *previous = stored_file_previous_path(path);
    bool has_copy = summarize_file(previous, summary);
    free(previous);
    return has_copy ? SAVE_HAS_COPY : SAVE_UNREADABLE;
}

bool saved_game_remove(const SavedGame *saved, Report *report)
{
    if (saved->health != SAVE_SOUND) {
        if (!stored_file_set_aside(saved->path, report)) {
            return false;
        }
    } else if (!stored_file_remove(saved->path)) {
        report_error(report, (Place){.file = saved->path}, "cannot be deleted: %s",
                     strerror(errno));
        return false;
    }
    char *beside = summary_path(saved->path);
    platform_remove_file(beside);
    free(beside);
    return true;
}

bool saved_game_is_in_progress(const SavedGame *saved)
{
    return saved && saved->health != SAVE_UNREADABLE && !saved->summary.lost;
}

char *saved_games_folder(void)
{
    return platform_user_path("saves");
}

// Takes over the path.
static void add_game(SavedGames *games, char *path)
{
    SavedGame saved = {.path = path, .facts = platform_file_facts(path)};
    if (!saved.facts.is_file || !paths_has_extension(path, ".save")) {
        free(path);
        return;
    }
    if (!read_summary(&saved)) {
        saved.health = saved_game_examine(path, &saved.summary);
        if (saved.health == SAVE_SOUND) {
            write_summary(path, saved.facts, &saved.summary);
        }
    }
    LIST_PUSH(games, saved);
}

static int latest_first(const void *a, const void *b)
{
    const SavedGame *left = a;
    const SavedGame *right = b;
    if (left->facts.changed != right->facts.changed) {
        return left->facts.changed > right->facts.changed ? -1 : 1;
    }
    return strcmp(left->path, right->path);
}

SavedGames saved_games_list(void)
{
    SavedGames games = {0};
    add_game(&games, platform_user_path(single_save_name));
    char *folder = saved_games_folder();
    NameList names = platform_list(folder);
    for (int32_t i = 0; i < names.count; i++) {
        add_game(&games, paths_join(folder, names.items[i]));
    }
    platform_free_names(&names);
    free(folder);
    if (games.count > 1) {
        qsort(games.items, (size_t)games.count, sizeof *games.items, latest_first);
    }
    return games;
}

void saved_games_free(SavedGames *games)
{
    for (int32_t i = 0; i < games->count; i++) {
        free(games->items[i].path);
    }
    free(games->items);
    *games = (SavedGames){0};
}

const SavedGame *saved_games_find(const SavedGames *games, uint64_t key)
{
    for (int32_t i = 0; i < games->count; i++) {
        const SavedGame *saved = &games->items[i];
        if (saved->health != SAVE_UNREADABLE && saved->summary.key == key) {
            return saved;
        }
    }
    return NULL;
}

const SavedGame *saved_games_find_same(const SavedGames *games, const Session *session)
{
    SaveSummary wanted = saved_game_summarize(session);
    for (int32_t i = 0; i < games->count; i++) {
        const SavedGame *saved = &games->items[i];
        if (saved->health == SAVE_SOUND && saved->summary.key == wanted.key &&
            saved->summary.moment == wanted.moment) {
            return saved;
        }
    }
    return NULL;
}

const SavedGame *saved_games_in_progress(const SavedGames *games, const char *id)
{
    const SavedGame *saved = saved_games_find(games, saved_game_key(id, NULL));
    return saved_game_is_in_progress(saved) ? saved : NULL;
}
