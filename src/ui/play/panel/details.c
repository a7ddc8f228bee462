#include "ui/play/panel/details.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/sheet.h"

#define NO_BREAK_SPACE "\xc2\xa0"

enum {
    MAX_LISTED_GROUPS = 24,
};

static const Language *language_of(const Sheet *sheet)
{
    return ui_language(sheet->ui);
}

static KindStats stats_in_place(const Sheet *sheet, const Game *game, const Weapon *weapon)
{
    Firepower power = query_firepower(game, weapon);
    return kind_stats_tower(language_of(sheet), &game->level->catalog, weapon->kind, &power);
}

static const char *about_if_room(const Sheet *sheet, const TowerKind *kind)
{
    return sheet->density == DENSITY_FULL ? about_tower(language_of(sheet), kind) : "";
}

static void write_growth(Sheet *sheet, const Catalog *catalog, const TowerKind *kind)
{
    if (kind->upgrade_count > 0) {
        sheet_caption(sheet, ui_text(sheet->ui, "GROWS INTO"));
    }
    for (int32_t i = 0; i < kind->upgrade_count; i++) {
        const TowerKind *next = &catalog->towers.items[kind->upgrades[i]];
        const char *title = ui_plural(sheet->ui, next->cost, "%s · %d gold", "%s · %d gold",
                                      name_of_tower(language_of(sheet), next), next->cost);
        sprite_tower(ui_gfx(sheet->ui), next, sheet_entry(sheet, title, about_if_room(sheet, next)),
                     1);
    }
}

// A tower that is not built yet, with the boosts it would get under the cursor.
static void write_offer(Sheet *sheet, const Attention *attention, int32_t kind)
{
    const Game *game = hand_game(attention->hand);
    const TowerKind *row = &game->level->catalog.towers.items[kind];
    Weapon weapon = attention->hand->on_board ? query_weapon_at(game, kind, attention->hand->cursor)
                                              : (Weapon){.kind = kind};
    KindStats stats = stats_in_place(sheet, game, &weapon);
    const char *price = ui_plural(sheet->ui, row->cost, "%d gold", "%d gold", row->cost);
    sheet_heading(sheet, name_of_tower(language_of(sheet), row), price);
    sheet_note(sheet, about_tower(language_of(sheet), row));
    sheet_stats(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
    write_growth(sheet, &game->level->catalog, row);
}

static void write_weapon(Sheet *sheet, const Game *game, const Weapon *weapon, const char *aside)
{
    const TowerKind *row = &game->level->catalog.towers.items[weapon->kind];
    KindStats stats = stats_in_place(sheet, game, weapon);
    // TRANSLATORS: Said of a tower that an enemy has stopped from shooting.
    aside = weapon->jammed_until > game->state.tick ? ui_text(sheet->ui, "jammed") : aside;
    sheet_heading(sheet, name_of_tower(language_of(sheet), row), aside);
    sheet_note(sheet, stats.stat_count == 0 ? about_tower(language_of(sheet), row)
                                            : about_if_room(sheet, row));
    sheet_stats(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
}

static void write_upgrade(Sheet *sheet, const Game *game, const Tower *tower, int32_t kind)
{
    const TowerKind *row = &game->level->catalog.towers.items[kind];
    Weapon weapon = query_weapon_at(game, kind, tower->cell);
    KindStats before = stats_in_place(sheet, game, &tower->weapon);
    KindStats after = stats_in_place(sheet, game, &weapon);
    // TRANSLATORS: A noun, beside the name of the tower that the selected one could become.
    sheet_heading(sheet, name_of_tower(language_of(sheet), row), ui_text(sheet->ui, "upgrade"));
    sheet_note(sheet, about_if_room(sheet, row));
    sheet_stats(sheet, &after, &before);
    sheet_traits(sheet, &after);
}

static void write_warden(Sheet *sheet, const Game *game)
{
    const Warden *warden = &game->state.warden;
    Ticks wait = warden->back_at - game->state.tick;
    long long health = (warden->health + MILLI - 1) / MILLI;
    const char *aside = health > 0
                            ? ui_plural(sheet->ui, health, "%lld health", "%lld health", health)
                            : ui_format(sheet->ui, "back in %d s", wait / TICKS_PER_SECOND + 1);
    write_weapon(sheet, game, &warden->weapon, aside);
}

static void write_enemy(Sheet *sheet, const Game *game, const Enemy *enemy)
{
    const Level *level = game->level;
    const EnemyKind *row = &level->catalog.enemies.items[enemy->kind];
    Milli scale = level_health_scale(&level->groups.items[enemy->group], &game->state.options);
    KindStats stats = kind_stats_enemy(language_of(sheet), &level->catalog, enemy->kind, scale);
    long long health = (enemy->health + MILLI - 1) / MILLI;
    // TRANSLATORS: The health that an enemy still has.
    const char *left = ui_plural(sheet->ui, health, "%lld left", "%lld left", health);
    sheet_heading(sheet, name_of_enemy(language_of(sheet), row), left);
    sheet_note(sheet, about_enemy(language_of(sheet), row));
    sheet_stats(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
}

static void write_group(Sheet *sheet, const Game *game, const Group *group)
{
    const Level *level = game->level;
    const EnemyKind *kind = &level->catalog.enemies.items[group->enemy];
    KindStats stats = kind_stats_enemy(language_of(sheet), &level->catalog, group->enemy,
                                       level_health_scale(group, &game->state.options));
    Text note = {0};
    for (int32_t i = 0; i < stats.stat_count; i++) {
        text_format(&note, "%s%s" NO_BREAK_SPACE "%s", i > 0 ? " · " : "", stats.stats[i].label,
                    stats.stats[i].text);
    }
    if (group->spawn != SPAWN_EACH && level->map.course.spawns.count > 1) {
        text_format(&note, " · %s", ui_format(sheet->ui, "Spawn %d", group->spawn + 1));
    }
    if (sheet->density == DENSITY_FULL && about_enemy(language_of(sheet), kind)[0]) {
        text_format(&note, "\n%s", about_enemy(language_of(sheet), kind));
    }
    const char *title = ui_format(sheet->ui, "%s × %lld", name_of_enemy(language_of(sheet), kind),
                                  (long long)group->count);
    sprite_enemy(ui_gfx(sheet->ui), kind, sheet_entry(sheet, title, text_string(&note)), 1);
    text_free(&note);
}

static void write_wave(Sheet *sheet, const Attention *attention, int32_t number)
{
    const Game *game = hand_game(attention->hand);
    Wave wave = game->level->waves.items[number - 1];
    const char *title = ui_format(sheet->ui, "Wave %d", number + attention->skipped_waves);
    // TRANSLATORS: Beside "Wave 3".
    const char *aside = number == game->state.wave + 1 ? ui_text(sheet->ui, "comes next") : "";
    sheet_heading(sheet, title, aside);
    for (int32_t i = 0; i < min32(wave.count, MAX_LISTED_GROUPS); i++) {
        write_group(sheet, game, &game->level->groups.items[wave.first + i]);
    }
    if (wave.count > MAX_LISTED_GROUPS) {
        sheet_note(sheet, ui_text(sheet->ui, "And more."));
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
static void write_pointed(Sheet *sheet, const Attention *attention)
{
    const Game *game = hand_game(attention->hand);
    const Hand *hand = attention->hand;
    const Tower *tower = hand->on_board ? query_tower(game, hand->cursor) : NULL;
    // On a running field the panel would flicker with every enemy that passed.
    const Enemy *enemy = hand->on_board && attention->paused ? enemy_on(game, hand->cursor) : NULL;
    if (tower) {
        write_weapon(sheet, game, &tower->weapon, "");
    } else if (enemy) {
        write_enemy(sheet, game, enemy);
    } else {
        write_wave(sheet, attention, min32(game->state.wave + 1, game->level->waves.count));
    }
}

static void write_details(Sheet *sheet, const Attention *attention)
{
    const Game *game = hand_game(attention->hand);
    const Tower *tower = hand_selection(attention->hand);
    if (attention->peek.wave > 0) {
        write_wave(sheet, attention, attention->peek.wave);
    } else if (attention->peek.kind != NO_KIND) {
        write_offer(sheet, attention, attention->peek.kind);
    } else if (tower && attention->peek.upgrade != NO_KIND) {
        write_upgrade(sheet, game, tower, attention->peek.upgrade);
    } else if (tower) {
        write_weapon(sheet, game, &tower->weapon, "");
    } else if (attention->hand->grip == GRIP_BUILD) {
        write_offer(sheet, attention, attention->hand->kind);
    } else if (attention->hand->grip == GRIP_WARDEN) {
        write_warden(sheet, game);
    } else {
        write_pointed(sheet, attention);
    }
}

// Writes the sheet off the screen, to learn its height.
static float measure(Ui *ui, const Attention *attention, float width, Density density)
{
    Sheet sheet = {.ui = ui, .rest = {-2 * width, 0, width, 0}, .density = density};
    write_details(&sheet, attention);
    return sheet.rest.y - sheet.gap;
}

void details_frame(Ui *ui, Rect area, Scroll *scroll, const Attention *attention)
{
    Sheet sheet = {.ui = ui, .density = DENSITY_FULL};
    float height = measure(ui, attention, area.w, sheet.density);
    while (height > area.h && sheet.density < DENSITY_TIGHT) {
        height = measure(ui, attention, area.w, ++sheet.density);
    }
    if (height > area.h) {
        height = measure(ui, attention, area.w - SCROLL_BAR_ROOM, sheet.density);
    }
    sheet.rest = scroll_begin(sheet.ui, scroll, area, height);
    write_details(&sheet, attention);
    scroll_end(sheet.ui, scroll);
}
