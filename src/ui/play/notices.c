#include <inttypes.h>
#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/play/banner.h"
#include "ui/play/parts.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WARNING_WIDTH = 620,
    CARD_WIDTH = 400,
    PILL_HEIGHT = 28,
    LESSON_HEIGHT = 58,
    NARROW_LESSON = 820, // below this width, a lesson needs another line
    LESSON_LINE = 18,
    CORNERS = 4,
    LANDMARK_WEIGHT = 5,
};

static const float card_seconds = 8;
static const float fade_seconds = 0.4f;
static const float shy_opacity = 0.2f;

// A notice gets out of the way of a hand that is at work beneath it.
static float shyness(const Play *play, Rect box)
{
    Rect cell = camera_cell_rect(&play->camera, play->hand.cursor);
    bool beneath = rect_contains(rect_inset(box, -cell.w / 2), rect_centre(cell));
    return play->hand.on_board && play->hand.grip != GRIP_EMPTY && beneath ? shy_opacity : 1;
}

static Rect in_corner(Rect area, Vec size, int32_t corner)
{
    return (Rect){corner % 2 == 0 ? area.x : area.x + area.w - size.x,
                  corner < 2 ? area.y + area.h - size.y : area.y, size.x, size.y};
}

static bool hides(const Play *play, Rect box, Cell cell)
{
    return rect_contains(rect_inset(box, -play->camera.cell / 2),
                         camera_place(&play->camera, place_of_cell(cell)));
}

// How much of the routes and the towers a box would hide.
static int32_t count_hidden(const Play *play, Rect box)
{
    Game *game = play_game(play);
    int32_t count = 0;
    Route route = {0};
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        query_route(game, spawn, &route);
        for (int32_t i = 0; i < route.cells.count; i++) {
            bool is_end = i == 0 || i == route.cells.count - 1;
            count += hides(play, box, route.cells.items[i]) * (is_end ? LANDMARK_WEIGHT : 1);
        }
    }
    free(route.cells.items);
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        count += hides(play, box, game->state.towers.items[i].cell);
    }
    return count;
}

static int32_t quietest_corner(const Play *play, Rect area, Vec size)
{
    int32_t best = 0;
    int32_t least = INT32_MAX;
    for (int32_t corner = 0; corner < CORNERS; corner++) {
        int32_t hidden = count_hidden(play, in_corner(area, size, corner));
        best = hidden < least ? corner : best;
        least = min32(least, hidden);
    }
    return best;
}

static void show_card(Play *play, Rect area, const Banner *banner)
{
    Cards *cards = &play->cards;
    Vec size = banner_size(play->app->ui, banner, CARD_WIDTH);
    if (cards->age == 0) {
        cards->corner = quietest_corner(play, area, size);
    }
    Rect box = in_corner(area, size, cards->corner);
    float opacity = float_clamp((card_seconds - cards->age) / fade_seconds, 0, 1);
    banner_draw(play->app->ui, banner, box, opacity * shyness(play, box));
}

static void show_enemy_card(Play *play, Rect area, int32_t kind)
{
    const Catalog *catalog = &play_level(play)->catalog;
    const EnemyKind *enemy = &catalog->enemies.items[kind];
    KindStats stats = kind_stats_of_enemy(catalog, kind, MILLI);
    Text text = {0};
    text_add(&text, enemy->about);
    for (int32_t i = 0; i < stats.trait_count; i++) {
        text_format(&text, "%s%s", i == 0 ? "\n" : " · ", stats.traits[i]);
    }
    char *title = text_printf("New enemy: %s", enemy->name);
    Color gold = gfx_theme(play->app->gfx)->gold;
    show_card(play, area, &(Banner){title, text_string(&text), NULL, enemy, gold});
    free(title);
    text_free(&text);
}

static void show_cards(Play *play, Rect area)
{
    Cards *cards = &play->cards;
    const Map *map = &play_level(play)->map;
    if (cards->waiting.items[0] == NO_KIND) {
        Color gold = gfx_theme(play->app->gfx)->gold;
        show_card(play, area, &(Banner){map->name, map->about, NULL, NULL, gold});
    } else {
        show_enemy_card(play, area, cards->waiting.items[0]);
    }
    play->idle = 0;
    cards->age += ui_input(play->app->ui)->seconds;
    if (cards->age > card_seconds) {
        cards->age = 0;
        cards->waiting.count--;
        memmove(cards->waiting.items, cards->waiting.items + 1,
                (size_t)cards->waiting.count * sizeof *cards->waiting.items);
    }
}

static void show_pill(const Play *play, Rect *area, const char *text)
{
    Gfx *gfx = play->app->gfx;
    LabelStyle style = widget_type(play->app->ui, TYPE_CAPTION);
    Rect box = layout_centre(layout_top(area, PILL_HEIGHT, GAP),
                             label_width(gfx, text, style) + 2 * PADDING, PILL_HEIGHT);
    float opacity = shyness(play, box);
    style.color = color_fade(gfx_theme(gfx)->text, opacity);
    style.align = ALIGN_CENTRE;
    shape_round(gfx, box, box.h / 2, color_fade(gfx_theme(gfx)->background, 0.85f * opacity));
    label_fit(gfx, text, box, style);
}

static void show_warning(const Play *play, Rect *area, const char *title, const char *text)
{
    Banner banner = {title, text, "warning", NULL, gfx_theme(play->app->gfx)->bad};
    Vec size = banner_size(play->app->ui, &banner, fminf(WARNING_WIDTH, area->w));
    Rect box = layout_centre(layout_top(area, size.y, GAP), size.x, size.y);
    banner_draw(play->app->ui, &banner, box, shyness(play, box));
}

void notices_draw(Play *play)
{
    Rect area = rect_inset(play->camera.view, GAP);
    if (play->live.error.length > 0) {
        show_warning(play, &area, "The edit has an error, so the game goes on as it was",
                     text_string(&play->live.error));
    }
    if (play->replay && play->replay->diverged_in >= 0) {
        char *text =
            text_printf("From wave %" PRId32 " on, this is not the game that was recorded.",
                        max32(play->replay->diverged_in, 1));
        show_warning(play, &area, "The replay has diverged", text);
        free(text);
    }
    if (play->is_playtest && play_game(play)->state.wave == 0) {
        KeyName key = ui_key_name(play->app->ui, ACTION_TRIAL);
        char *text = text_printf("TRIAL RUN · %s GOES BACK TO THE EDITOR",
                                 key.text[0] ? key.text : "THE MENU");
        show_pill(play, &area, text);
        free(text);
    }
    if (play->clock.paused && play_game(play)->state.result == RESULT_RUNNING) {
        show_pill(play, &area, play->replay ? "PAUSED" : "PAUSED · YOU CAN STILL BUILD");
    }
    if (play->shown_hint.thinking) {
        show_pill(play, &area, "LOOKING FOR A LONGER WAY…");
    }
    if (play->cards.waiting.count > 0) {
        show_cards(play, area);
    }
}

void notices_draw_lesson(Play *play, Rect *rest)
{
    Text text = {0};
    int32_t steps = board_facts_steps(&play->facts, play_game(play));
    tutorial_describe(&play->tutorial, play_game(play), steps, &text);
    Banner banner = {tutorial_title(&play->tutorial), text_string(&text), "hint", NULL,
                     gfx_theme(play->app->gfx)->good};
    float height = rest->w < NARROW_LESSON ? LESSON_HEIGHT + LESSON_LINE : LESSON_HEIGHT;
    banner_draw(play->app->ui, &banner, layout_top(rest, height, GAP), 1);
    text_free(&text);
}

void notices_point_at(const Play *play, Rect widget)
{
    Gfx *gfx = play->app->gfx;
    bool still = play->app->profile->settings.of[SETTING_REDUCED_MOTION] != 0;
    float beat = (float)(play_game(play)->state.tick % TICKS_PER_SECOND) / TICKS_PER_SECOND;
    float opacity = still ? 1 : 0.75f + 0.25f * cosf(beat * TURN);
    shape_outline(gfx, rect_inset(widget, -4), PANEL_RADIUS, 3,
                  color_fade(gfx_theme(gfx)->good, opacity));
}
