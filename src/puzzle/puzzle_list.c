#include "puzzle/puzzle_list.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "parse/paths.h"
#include "platform/platform.h"

char *puzzle_list_user_folder(void)
{
    return platform_user_path("puzzles");
}

// A user's goes by its text, so that a record never outlives the board it was made on.
static Puzzle read_puzzle(char *path, bool is_built_in)
{
    Puzzle puzzle = {0};
    Source map = {path, text_file_read(path, NULL, &puzzle.report)};
    span_copy_printable(paths_stem(path), puzzle.name, sizeof puzzle.name);
    if (!map.text) {
        return puzzle;
    }
    char id[NAME_SIZE];
    snprintf(id, sizeof id, "user-%016" PRIx64, hash_bytes(HASH_START, map.text, strlen(map.text)));
    Puzzle parsed = puzzle_parse(is_built_in ? puzzle.name : id, &map, true, &puzzle.report);
    parsed.report = puzzle.report;
    free(map.text);
    return parsed;
}

static int32_t rank(const Puzzle *puzzle)
{
    return puzzle->level && puzzle->level->map.order > 0 ? puzzle->level->map.order : INT32_MAX;
}

static int compare_puzzles(const void *first, const void *second)
{
    const Puzzle *a = first;
    const Puzzle *b = second;
    return rank(a) != rank(b) ? rank(a) - rank(b) : strcmp(a->name, b->name);
}

static void add_folder(PuzzleList *list, bool is_built_in)
{
    char *folder = is_built_in ? platform_resource_path("data/puzzles") : puzzle_list_user_folder();
    int32_t first = list->count;
    NameList names = platform_list(folder);
    for (int32_t i = 0; i < names.count; i++) {
        char *path = paths_join(folder, names.items[i]);
        if (platform_file_facts(path).is_file && paths_has_extension(path, ".map")) {
            LIST_PUSH(list, read_puzzle(path, is_built_in));
        }
        free(path);
    }
    if (list->count > first) {
        qsort(list->items + first, (size_t)(list->count - first), sizeof(Puzzle), compare_puzzles);
    }
    platform_free_names(&names);
    free(folder);
}

PuzzleList puzzle_list_load(void)
{
    PuzzleList list = {0};
    add_folder(&list, true);
    list.built_in = list.count;
    add_folder(&list, false);
    return list;
}

void puzzle_list_free(PuzzleList *list)
{
    for (int32_t i = 0; i < list->count; i++) {
        puzzle_free(&list->items[i]);
    }
    free(list->items);
    *list = (PuzzleList){0};
}
