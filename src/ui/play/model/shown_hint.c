#include "ui/play/model/shown_hint.h"

#include "platform/platform.h"
#include "sim/query.h"

enum {
    HINTED_WALLS = 6
};

static const double seconds_a_frame = 0.012;

void shown_hint_free(ShownHint *shown_hint)
{
    hint_free(shown_hint->thinking);
    free(shown_hint->walls.items);
    *shown_hint = (ShownHint){0};
}

void shown_hint_start(ShownHint *shown_hint, const Game *game)
{
    hint_free(shown_hint->thinking);
    shown_hint->walls.count = 0;
    shown_hint->on = true;
    shown_hint->thinking = hint_create(game, HINTED_WALLS);
    shown_hint->towers = game->state.towers.count;
}

static void think(ShownHint *shown_hint)
{
    double deadline = platform_seconds() + seconds_a_frame;
    while (hint_work(shown_hint->thinking)) {
        if (platform_seconds() > deadline) {
            return;
        }
    }
    const CellList *walls = hint_walls(shown_hint->thinking);
    for (int32_t i = 0; i < walls->count; i++) {
        LIST_PUSH(&shown_hint->walls, walls->items[i]);
    }
    hint_free(shown_hint->thinking);
    shown_hint->thinking = NULL;
}

static void tick_off(ShownHint *shown_hint, const Game *game)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < shown_hint->walls.count; i++) {
        if (query_tower(game, shown_hint->walls.items[i])) {
            shown_hint->towers++;
        } else {
            shown_hint->walls.items[kept++] = shown_hint->walls.items[i];
        }
    }
    shown_hint->walls.count = kept;
}

bool shown_hint_update(ShownHint *shown_hint, const Game *game)
{
    if (!shown_hint->on) {
        return true;
    }
    tick_off(shown_hint, game);
    if (shown_hint->towers != game->state.towers.count) {
        shown_hint_start(shown_hint, game);
    }
    bool was_thinking = shown_hint->thinking != NULL;
    if (was_thinking) {
        think(shown_hint);
    }
    if (!shown_hint->thinking && shown_hint->walls.count == 0) {
        shown_hint_free(shown_hint);
        return !was_thinking;
    }
    return true;
}
