#include "ui/play/widgets/cards.h"

#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/describe/names.h"
#include "ui/play/widgets/banner.h"

enum {
    CARD_WIDTH = 400,
    CORNERS = 4,
    LANDMARK_WEIGHT = 5,
};

static const float card_seconds = 8;
static const float fade_seconds = 0.4f;

static Rect in_corner(Rect area, Vec size, int32_t corner)
{
    return (Rect){corner % 2 == 0 ? area.x : area.x + area.w - size.x,
                  corner < 2 ? area.y + area.h - size.y : area.y, size.x, size.y};
}

static bool hides(const Camera *camera, Rect box, Cell cell)
{
    return rect_contains(rect_inset(box, -camera->cell / 2),
                         camera_place(camera, place_of_cell(cell)));
}

// How much of the routes and the towers a box would hide.
static int32_t count_hidden(Game *game, const Camera *camera, Rect box)
{
    int32_t count = 0;
    Route route = {0};
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        query_route(game, spawn, &route);
        for (int32_t i = 0; i < route.cells.count; i++) {
            bool is_end = i == 0 || i == route.cells.count - 1;
            count += hides(camera, box, route.cells.items[i]) * (is_end ? LANDMARK_WEIGHT : 1);
        }
    }
    free(route.cells.items);
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        count += hides(camera, box, game->state.towers.items[i].cell);
    }
    return count;
}

static int32_t quietest_corner(Game *game, const Camera *camera, Rect area, Vec size)
{
    int32_t best = 0;
    int32_t least = INT32_MAX;
    for (int32_t corner = 0; corner < CORNERS; corner++) {
        int32_t hidden = count_hidden(game, camera, in_corner(area, size, corner));
        best = hidden < least ? corner : best;
        least = min32(least, hidden);
    }
    return best;
}

// The banner's text is kept in `text`.
static Banner write_card(Ui *ui, const Level *level, int32_t kind, Text *text)
{
    const Language *language = ui_language(ui);
    Color gold = gfx_theme(ui_gfx(ui))->gold;
    if (kind == NO_KIND) {
        return (Banner){name_of_level(language, &level->map), about_level(language, &level->map),
                        .color = gold};
    }
    const EnemyKind *enemy = &level->catalog.enemies.items[kind];
    KindStats stats = kind_stats_enemy(language, &level->catalog, kind, MILLI);
    text_add(text, about_enemy(language, enemy));
    for (int32_t i = 0; i < stats.trait_count; i++) {
        text_format(text, "%s%s", i == 0 ? "\n" : " · ", stats.traits[i]);
    }
    return (Banner){ui_format(ui, "New enemy: %s", name_of_enemy(language, enemy)),
                    text_string(text), .enemy = enemy, .color = gold};
}

static void drop_first(Cards *cards)
{
    cards->age = 0;
    cards->waiting.count--;
    memmove(cards->waiting.items, cards->waiting.items + 1,
            (size_t)cards->waiting.count * sizeof *cards->waiting.items);
}

void cards_draw(Cards *cards, Ui *ui, Rect area, const Camera *camera, const Hand *hand)
{
    Game *game = hand_game(hand);
    Text text = {0};
    Banner banner = write_card(ui, game->level, cards->waiting.items[0], &text);
    Vec size = banner_size(ui, &banner, CARD_WIDTH);
    if (cards->age == 0) {
        cards->corner = quietest_corner(game, camera, area, size);
    }
    Rect box = in_corner(area, size, cards->corner);
    float fade = float_clamp((card_seconds - cards->age) / fade_seconds, 0, 1);
    // The mouse cannot reach the board through a card. A row or the keys' cursor can pass under it.
    Touch touch = ui_touch(ui, "card", box, TOUCH_NO_FOCUS);
    bool can_pass = hand->drag.active || ui_input(ui)->device != DEVICE_MOUSE;
    banner_draw(ui, &banner, box, fade * (can_pass ? banner_opacity(box, camera, hand) : 1));
    text_free(&text);
    if (touch.hovered) {
        ui_tip(ui, box, ui_text(ui, "Click to close"));
    }
    if (touch.clicked) {
        ui_trace(ui, "closed card");
    }
    cards->age += ui_input(ui)->seconds;
    if (touch.clicked || cards->age > card_seconds) {
        drop_first(cards);
    }
}
