#include "ui/web/link.h"

#include <string.h>

#include "platform/platform.h"
#include "puzzle/daily.h"
#include "ui/menus/menus.h"
#include "ui/puzzle/puzzle_screen.h"

enum {
    LARGEST_SEED = 999999999, // that can be typed
};

static bool open_seed(App *app, const char *text)
{
    int64_t seed = 0;
    if (!text_to_integer(text, &seed) || seed < 0 || seed > LARGEST_SEED) {
        return false;
    }
    endless_screen_open_seed(app, (int32_t)seed);
    return true;
}

// Tomorrow's is not to be had today.
static bool open_daily(Link *link, App *app, const char *id)
{
    for (Day day = daily_today(); day >= 0; day--) {
        if (strcmp(id, "daily") == 0 || strcmp(id, daily_id(day).text) == 0) {
            link->daily = daily_puzzle(day);
            if (link->daily.level) {
                puzzle_screen_open(app, &link->daily, 1);
            }
            return link->daily.level != NULL;
        }
    }
    return false;
}

static bool open_puzzle(Link *link, App *app, const char *id)
{
    link->puzzles = puzzle_list_load();
    for (int32_t i = 0; i < link->puzzles.built_in; i++) {
        Puzzle *puzzle = &link->puzzles.items[i];
        if (puzzle->level && strcmp(puzzle->id, id) == 0) {
            puzzle_screen_open(app, puzzle, link->puzzles.built_in - i);
            return true;
        }
    }
    return open_daily(link, app, id);
}

void link_follow(Link *link, App *app)
{
    const char *puzzle = platform_environment("LONGWAY_PUZZLE");
    const char *seed = platform_environment("LONGWAY_SEED");
    if (puzzle ? !open_puzzle(link, app, puzzle) : seed && !open_seed(app, seed)) {
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_text(app->ui, "The link names no puzzle or seed that the game has."));
    }
}
