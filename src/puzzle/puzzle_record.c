#include "puzzle/puzzle_record.h"

#include <stdio.h>
#include <string.h>

static DeedName name_deed(const char *kind, const char *id, const char *end)
{
    DeedName name;
    snprintf(name.text, sizeof name.text, "%s/%s%s", kind, id, end);
    return name;
}

DeedName puzzle_record_length_deed(const char *id)
{
    return name_deed("puzzle", id, "");
}

DeedName puzzle_record_medal_deed(const char *id)
{
    return name_deed("puzzle-medal", id, "");
}

DeedName puzzle_record_maze_deed(const char *id, const CellList *walls)
{
    Text text = {0};
    text_add(&text, name_deed("puzzle-maze", id, "").text);
    for (int32_t i = 0; i < walls->count; i++) {
        text_format(&text, "/%d.%d", walls->items[i].x, walls->items[i].y);
    }
    DeedName name;
    text_copy(name.text, sizeof name.text, text.length < DEED_SIZE ? text_string(&text) : "");
    text_free(&text);
    return name;
}

int32_t puzzle_record_length(const Progress *progress, const char *id)
{
    return (int32_t)min64(progress_deed(progress, puzzle_record_length_deed(id).text), INT32_MAX);
}

Medal puzzle_record_medal(const Progress *progress, const char *id)
{
    return (Medal)min64(progress_deed(progress, puzzle_record_medal_deed(id).text), MEDAL_GOLD);
}

// Moves past that character and a coordinate. False if they are not there.
static bool take_coordinate(const char **rest, char before, int32_t *coordinate)
{
    if (**rest != before) {
        return false;
    }
    char *end = NULL;
    long number = strtol(*rest + 1, &end, 10);
    bool is_good = end > *rest + 1 && number >= 0 && number < MAX_MAP_SIDE;
    *coordinate = is_good ? (int32_t)number : 0;
    *rest = end;
    return is_good;
}

CellList puzzle_record_maze(const Progress *progress, const char *id)
{
    DeedName start = name_deed("puzzle-maze", id, "/");
    size_t length = strlen(start.text);
    const DeedRecord *best = NULL;
    for (int32_t i = 0; i < progress->deeds.count; i++) {
        const DeedRecord *deed = &progress->deeds.items[i];
        if (strncmp(deed->name, start.text, length) == 0 && (!best || deed->best > best->best)) {
            best = deed;
        }
    }
    CellList walls = {0};
    const char *rest = best ? best->name + length - 1 : "";
    for (Cell cell; take_coordinate(&rest, '/', &cell.x) && take_coordinate(&rest, '.', &cell.y);) {
        LIST_PUSH(&walls, cell);
    }
    return walls;
}

static bool has_medal(const Progress *progress, Day day)
{
    return day >= 0 && puzzle_record_medal(progress, daily_id(day).text) != MEDAL_NONE;
}

int32_t puzzle_record_streak(const Progress *progress, Day today)
{
    Day last = has_medal(progress, today) ? today : today - 1;
    int32_t days = 0;
    while (has_medal(progress, last - days)) {
        days++;
    }
    return days;
}
