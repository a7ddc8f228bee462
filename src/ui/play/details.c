#include <inttypes.h>

#include "ui/gfx/sprite.h"
#include "ui/play/parts.h"
#include "ui/play/sheet.h"

#define NO_BREAK_SPACE "\xc2\xa0"

enum {

    MAX_LISTED_GROUPS = 24,
};

static KindStats figures_where(const Game *game, const Weapon *weapon)
{
    Firepower power = query_firepower(game, weapon);
    return kind_stats_of_tower(&game->level->catalog, weapon->kind, &power);
}

static void write_growth(Sheet *sheet, const Catalog *catalog, const TowerKind *kind)
{
    if (kind->upgrade_count > 0) {
        sheet_caption(sheet, "GROWS INTO");
    }
    for (int32_t i = 0; i < kind->upgrade_count; i++) {
        const TowerKind *next = &catalog->towers.items[kind->upgrades[i]];
        char *title = text_printf("%s · %" PRId32 " gold", next->name, next->cost);
        sprite_tower(ui_gfx(sheet->ui), next,
                     sheet_entry(sheet, title, sheet->density == DENSITY_FULL ? next->about : ""),
                     1);
        free(title);
    }
}

// A tower that is not built yet, with the boosts it would get under the cursor.
static void write_offer(Sheet *sheet, const Play *play, int32_t kind)
{
    const Game *game = play_game(play);
    const TowerKind *row = &game->level->catalog.towers.items[kind];
    Weapon weapon = play->hand.on_board ? query_weapon_at(game, kind, play->hand.cursor)
                                        : (Weapon){.kind = kind};
    KindStats stats = figures_where(game, &weapon);
    char *price = text_printf("%" PRId32 " gold", row->cost);
    sheet_heading(sheet, row->name, price);
    free(price);
    sheet_note(sheet, row->about);
    sheet_figures(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
    write_growth(sheet, &game->level->catalog, row);
}

static void write_weapon(Sheet *sheet, const Game *game, const Weapon *weapon, const char *aside)
{
    const TowerKind *row = &game->level->catalog.towers.items[weapon->kind];
    KindStats stats = figures_where(game, weapon);
    sheet_heading(sheet, row->name, weapon->jammed_until > game->state.tick ? "jammed" : aside);
    sheet_note(sheet, sheet->density == DENSITY_FULL || stats.stat_count == 0 ? row->about : "");
    sheet_figures(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
}

static void write_upgrade(Sheet *sheet, const Game *game, const Tower *tower, int32_t kind)
{
    const TowerKind *row = &game->level->catalog.towers.items[kind];
    Weapon weapon = query_weapon_at(game, kind, tower->cell);
    KindStats before = figures_where(game, &tower->weapon);
    KindStats after = figures_where(game, &weapon);
    sheet_heading(sheet, row->name, "upgrade");
    sheet_note(sheet, sheet->density == DENSITY_FULL ? row->about : "");
    sheet_figures(sheet, &after, &before);
    sheet_traits(sheet, &after);
}

static void write_warden(Sheet *sheet, const Game *game)
{
    const Warden *warden = &game->state.warden;
    Ticks wait = warden->back_at - game->state.tick;
    char *aside = warden->health > 0
                      ? text_printf("%" PRId64 " health", (warden->health + MILLI - 1) / MILLI)
                      : text_printf("back in %" PRId32 " s", wait / TICKS_PER_SECOND + 1);
    write_weapon(sheet, game, &warden->weapon, aside);
    free(aside);
}

static void write_enemy(Sheet *sheet, const Game *game, const Enemy *enemy)
{
    const Level *level = game->level;
    const EnemyKind *row = &level->catalog.enemies.items[enemy->kind];
    Milli scale = level_health_scale(&level->groups.items[enemy->group], &game->state.options);
    KindStats stats = kind_stats_of_enemy(&level->catalog, enemy->kind, scale);
    char *left = text_printf("%" PRId64 " left", (enemy->health + MILLI - 1) / MILLI);
    sheet_heading(sheet, row->name, left);
    free(left);
    sheet_note(sheet, row->about);
    sheet_figures(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
}

static void write_group(Sheet *sheet, const Game *game, const Group *group)
{
    const Level *level = game->level;
    const EnemyKind *kind = &level->catalog.enemies.items[group->enemy];
    KindStats stats = kind_stats_of_enemy(&level->catalog, group->enemy,
                                          level_health_scale(group, &game->state.options));
    Text note = {0};
    for (int32_t i = 0; i < stats.stat_count; i++) {
        text_format(&note, "%s%s" NO_BREAK_SPACE "%s", i > 0 ? " · " : "", stats.stats[i].label,
                    stats.stats[i].text);
    }
    if (group->spawn != SPAWN_EACH && level->map.course.spawns.count > 1) {
        text_format(&note, " · Spawn %" PRId32, group->spawn + 1);
    }
    if (sheet->density == DENSITY_FULL && kind->about[0]) {
        text_format(&note, "\n%s", kind->about);
    }
    char *title = text_printf("%s × %" PRId32, kind->name, group->count);
    sprite_enemy(ui_gfx(sheet->ui), kind, sheet_entry(sheet, title, text_string(&note)), 1);
    free(title);
    text_free(&note);
}

static void write_wave(Sheet *sheet, const Play *play, int32_t number)
{
    const Game *game = play_game(play);
    Wave wave = game->level->waves.items[number - 1];
    char *title = text_printf("Wave %" PRId32, number + play->skipped_waves);
    sheet_heading(sheet, title, number == game->state.wave + 1 ? "comes next" : "");
    free(title);
    for (int32_t i = 0; i < min32(wave.count, MAX_LISTED_GROUPS); i++) {
        write_group(sheet, game, &game->level->groups.items[wave.first + i]);
    }
    if (wave.count > MAX_LISTED_GROUPS) {
        sheet_note(sheet, "And more.");
    }
}

static const Enemy *enemy_on(const Game *game, Cell cell)
{
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        if (cell_equal(point_cell(game->state.enemies.items[i].motion.at), cell)) {
            return &game->state.enemies.items[i];
        }
    }
    return NULL;
}

// With an empty hand: what is under the cursor, or else the wave to prepare for.
static void write_pointed(Sheet *sheet, const Play *play)
{
    const Game *game = play_game(play);
    const Hand *hand = &play->hand;
    const Tower *tower = hand->on_board ? query_tower(game, hand->cursor) : NULL;
    // On a running field the panel would flicker with every enemy that passed.
    const Enemy *enemy = hand->on_board && play->clock.paused ? enemy_on(game, hand->cursor) : NULL;
    if (tower) {
        write_weapon(sheet, game, &tower->weapon, "");
    } else if (enemy) {
        write_enemy(sheet, game, enemy);
    } else {
        write_wave(sheet, play, min32(game->state.wave + 1, game->level->waves.count));
    }
}

static void write_details(Sheet *sheet, const Play *play)
{
    const Game *game = play_game(play);
    const Tower *tower = hand_selection(&play->hand);
    if (play->peek.wave > 0) {
        write_wave(sheet, play, play->peek.wave);
    } else if (play->peek.kind != NO_KIND) {
        write_offer(sheet, play, play->peek.kind);
    } else if (tower && play->peek.upgrade != NO_KIND) {
        write_upgrade(sheet, game, tower, play->peek.upgrade);
    } else if (tower) {
        write_weapon(sheet, game, &tower->weapon, "");
    } else if (play->hand.grip == GRIP_BUILD) {
        write_offer(sheet, play, play->hand.kind);
    } else if (play->hand.grip == GRIP_WARDEN) {
        write_warden(sheet, game);
    } else {
        write_pointed(sheet, play);
    }
}

// Writes the sheet off the screen, to learn its height.
static float measure(const Play *play, float width, Density density)
{
    Sheet sheet = {.ui = play->app->ui, .rest = {-2 * width, 0, width, 0}, .density = density};
    write_details(&sheet, play);
    return sheet.rest.y - sheet.gap;
}

void details_frame(Play *play, Rect area)
{
    Sheet sheet = {.ui = play->app->ui, .density = DENSITY_FULL};
    float height = measure(play, area.w, sheet.density);
    while (height > area.h && sheet.density < DENSITY_TIGHT) {
        height = measure(play, area.w, ++sheet.density);
    }
    if (height > area.h) {
        height = measure(play, area.w - SCROLL_BAR_ROOM, sheet.density);
    }
    sheet.rest = scroll_begin(sheet.ui, &play->detail_scroll, area, height);
    write_details(&sheet, play);
    scroll_end(sheet.ui, &play->detail_scroll);
}
