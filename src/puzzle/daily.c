#include "puzzle/daily.h"

#include <stdio.h>
#include <string.h>

#include "base/random.h"
#include "platform/platform.h"

enum {
    SECONDS_PER_DAY = 86400,
    FIRST_YEAR = 1970,
    FIRST_WEEKDAY = 3, // that year began on a Thursday
    MOST_WIDTH = 16,
    MOST_HEIGHT = 9,
    CELLS_PER_OBSTACLE = 9,
    POND_PERCENT = 60,
    MUD_PERCENT = 35,
};

typedef struct {
    int32_t width;
    int32_t height;
    int32_t walls;
    int32_t checkpoints;
} Recipe;

// From Monday.
static const Recipe week[] = {{11, 7, 6, 0}, {12, 7, 7, 0},  {13, 8, 7, 1}, {14, 8, 9, 0},
                              {14, 9, 9, 1}, {15, 9, 10, 2}, {16, 9, 11, 1}};

static const char *const landscapes[] = {"meadow", "desert", "snow", "ash"};
static const char prefix[] = "daily-";

typedef struct {
    Recipe recipe;
    char rows[MOST_HEIGHT][MOST_WIDTH];
    Random random;
} Sketch;

Day daily_today(void)
{
    return (Day)max64(platform_calendar_seconds() / SECONDS_PER_DAY, 0);
}

static int32_t days_in(int32_t year, int32_t month)
{
    static const int32_t days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month] + (month == 1 && is_leap);
}

DailyId daily_id(Day day)
{
    int32_t months = 0;
    for (; day >= days_in(FIRST_YEAR + months / 12, months % 12); months++) {
        day -= days_in(FIRST_YEAR + months / 12, months % 12);
    }
    DailyId id;
    snprintf(id.text, sizeof id.text, "%s%hd-%02hhd-%02hhd", prefix,
             (int16_t)(FIRST_YEAR + months / 12), (int8_t)(months % 12 + 1), (int8_t)(day + 1));
    return id;
}

static bool is_clear(const Sketch *sketch, Cell corner, int32_t side)
{
    for (int32_t y = max32(corner.y - 1, 0); y <= corner.y + side && y < sketch->recipe.height;
         y++) {
        for (int32_t x = max32(corner.x - 1, 0); x <= corner.x + side && x < sketch->recipe.width;
             x++) {
            if (sketch->rows[y][x] != '.') {
                return false;
            }
        }
    }
    return true;
}

// A square that touches nothing else, even at a corner, so no route can be cut. False if the place
// that it drew is not free.
static bool try_square(Sketch *sketch, char symbol, int32_t side)
{
    Cell corner;
    corner.x = random_between(&sketch->random, 1, sketch->recipe.width - 1 - side);
    corner.y = random_between(&sketch->random, 0, sketch->recipe.height - side);
    if (!is_clear(sketch, corner, side)) {
        return false;
    }
    for (int32_t y = corner.y; y < corner.y + side; y++) {
        memset(&sketch->rows[y][corner.x], symbol, (size_t)side);
    }
    return true;
}

static void draw(Sketch *sketch)
{
    Recipe recipe = sketch->recipe;
    Random *random = &sketch->random;
    memset(sketch->rows, '.', sizeof sketch->rows);
    sketch->rows[random_between(random, 1, recipe.height - 2)][0] = 'S';
    sketch->rows[random_between(random, 1, recipe.height - 2)][recipe.width - 1] = 'B';
    for (int32_t placed = 0; placed < recipe.checkpoints;) {
        placed += try_square(sketch, (char)('1' + placed), 1);
    }
    if (random_chance(random, POND_PERCENT)) {
        try_square(sketch, '~', 2);
    }
    if (random_chance(random, MUD_PERCENT)) {
        try_square(sketch, '%', 2);
    }
    int32_t cells = recipe.width * recipe.height;
    for (int32_t placed = 0, tries = 0; placed < cells / CELLS_PER_OBSTACLE && tries < cells;
         tries++) {
        placed += try_square(sketch, random_chance(random, 50) ? '#' : 'T', 1);
    }
}

void daily_map(Day day, Text *text)
{
    Sketch sketch = {week[(day + FIRST_WEEKDAY) % COUNT_OF(week)], .random = {(uint64_t)day}};
    draw(&sketch);
    text_format(text, "name = %s\nlandscape = %s\nwalls = %d\n\n[grid]\n",
                daily_id(day).text + strlen(prefix), landscapes[day % COUNT_OF(landscapes)],
                sketch.recipe.walls);
    for (int32_t y = 0; y < sketch.recipe.height; y++) {
        text_add_bytes(text, sketch.rows[y], (size_t)sketch.recipe.width);
        text_add(text, "\n");
    }
}

Puzzle daily_puzzle(Day day)
{
    Text text = {0};
    daily_map(day, &text);
    char path[] = "daily.map";
    Report report = {0};
    Puzzle puzzle = puzzle_parse(daily_id(day).text, &(Source){path, text.chars}, false, &report);
    puzzle.report = report;
    text_free(&text);
    return puzzle;
}
