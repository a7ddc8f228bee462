#include "ui/play/panel/details.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/enemy_portrait.h"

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
    if (kind->upgrade_count == 0 || sheet->density != DENSITY_FULL) {
        return;
    }
    sheet_caption(sheet, ui_text(sheet->ui, "Grows into"));
    for (int32_t i = 0; i < kind->upgrade_count; i++) {
        const TowerKind *next = &catalog->towers.items[kind->upgrades[i]];
        const char *title = ui_plural(sheet->ui, next->cost, "%s · %d gold", "%s · %d gold",
                                      name_of_tower(language_of(sheet), next), next->cost);
        sprite_tower(ui_gfx(sheet->ui), next, sheet_entry(sheet, title, ""), 1);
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
    sheet_note(sheet, about_tower(language_of(sheet), row));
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
    WardenLevel level = query_warden_level(game);
    int32_t lacking = level.needed - level.experience;
    sheet_caption(sheet, ui_format(sheet->ui, "Level %d", level.number));
    sheet_note(sheet, level.needed == 0
                          ? ui_text(sheet->ui, "It can rise no higher.")
                          : ui_plural(sheet->ui, lacking,
                                      "It rises when enemies worth %d more gold fall in its range.",
                                      "It rises when enemies worth %d more gold fall in its range.",
                                      lacking));
}

// Adds a line for what its wave has made of it, and one for each phase to come.
static void describe_surprises(const Sheet *sheet, const Catalog *catalog, const EnemyKind *kind,
                               Text *text)
{
    const Language *language = language_of(sheet);
    const int32_t modifiers[] = {kind->rank_modifier, kind->trait_modifier};
    for (int32_t i = 0; i < COUNT_OF(modifiers) && sheet->density != DENSITY_TIGHT; i++) {
        if (modifiers[i] != NO_KIND) {
            text_format(text, "%s%s", text->length > 0 ? "\n" : "",
                        about_modifier(language, &catalog->modifiers.items[modifiers[i]]));
        }
    }
    while (kind->next_phase != NO_KIND) {
        kind = &catalog->enemies.items[kind->next_phase];
        text_format(text, "%s%s", text->length > 0 ? "\n" : "",
                    kind_stats_omen(language, kind).text);
    }
}

static void describe_plight(const Sheet *sheet, const Enemy *enemy, Text *text)
{
    Ui *ui = sheet->ui;
    if (enemy->turns > 0) {
        text_format(text, "%s%s", text->length > 0 ? "\n" : "",
                    enemy_is_raging(enemy) ? ui_text(ui, "Raging: it goes over towers.")
                                           : ui_text(ui, "Turned back. Once more, and it rages."));
    }
    if (enemy->carrying > 0) {
        text_format(text, "%s%s", text->length > 0 ? "\n" : "",
                    ui_plural(ui, enemy->carrying, "It carries %d life.", "It carries %d lives.",
                              enemy->carrying));
    }
}

static void write_enemy(Sheet *sheet, const Game *game, const Enemy *enemy)
{
    const Level *level = game->level;
    const EnemyKind *row = &level->catalog.enemies.items[enemy->kind];
    Milli scale =
        level_health_scale(level, &level->groups.items[enemy->group], &game->state.options);
    KindStats stats = kind_stats_enemy(language_of(sheet), &level->catalog, enemy->kind, scale);
    long long health = (enemy->health + MILLI - 1) / MILLI;
    // TRANSLATORS: The health that an enemy still has.
    const char *left = ui_plural(sheet->ui, health, "%lld left", "%lld left", health);
    sheet_heading(sheet, name_of_enemy(language_of(sheet), row), left);
    Text note = {0};
    text_add(&note, sheet->density == DENSITY_FULL ? about_enemy(language_of(sheet), row) : "");
    describe_surprises(sheet, &level->catalog, row, &note);
    describe_plight(sheet, enemy, &note);
    Phrase name = name_of_ranked_enemy(language_of(sheet), &level->catalog, enemy->kind);
    Rect picture = sheet_entry(sheet, name.text, text_string(&note));
    enemy_portrait_draw(ui_gfx(sheet->ui), &level->catalog, enemy->kind, picture);
    text_free(&note);
    sheet_stats(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
}

static void write_group(Sheet *sheet, const Game *game, const Group *group)
{
    const Level *level = game->level;
    const Language *language = language_of(sheet);
    const EnemyKind *kind = &level->catalog.enemies.items[group->enemy];
    KindStats stats = kind_stats_enemy(language, &level->catalog, group->enemy,
                                       level_health_scale(level, group, &game->state.options));
    Text note = {0};
    for (int32_t i = 0; i < stats.stat_count; i++) {
        text_format(&note, "%s%s" NO_BREAK_SPACE "%s", i > 0 ? " · " : "", stats.stats[i].label,
                    stats.stats[i].text);
    }
    text_format(&note, "\n%s",
                ui_plural(sheet->ui, kind->lives, "Costs %d life", "Costs %d lives", kind->lives));
    if (group->spawn != SPAWN_EACH && level->map.course.spawns.count > 1) {
        text_format(&note, " · %s", ui_format(sheet->ui, "Spawn %d", group->spawn + 1));
    }
    if (sheet->density == DENSITY_FULL && about_enemy(language, kind)[0]) {
        text_format(&note, "\n%s", about_enemy(language, kind));
    } else if (kind_stats_tag(language, kind)[0]) {
        text_format(&note, " · %s", kind_stats_tag(language, kind));
    }
    describe_surprises(sheet, &level->catalog, kind, &note);
    const char *title = ui_format(
        sheet->ui, "%s × %lld", name_of_ranked_enemy(language, &level->catalog, group->enemy).text,
        (long long)group->count);
    Rect picture = sheet_entry(sheet, title, text_string(&note));
    enemy_portrait_draw(ui_gfx(sheet->ui), &level->catalog, group->enemy, picture);
    text_free(&note);
}

static void write_wave(Sheet *sheet, const Attention *attention, int32_t number)
{
    const Game *game = hand_game(attention->hand);
    Wave wave = game->level->waves.items[number - 1];
    // TRANSLATORS: Under "Wave 1".
    const char *aside = number == 1 ? ui_text(sheet->ui, "waits for your horn") : "";
    sheet_heading(sheet, ui_format(sheet->ui, "Wave %d", number + attention->skipped_waves), aside);
    for (int32_t i = 0; i < min32(wave.count, MAX_LISTED_GROUPS); i++) {
        write_group(sheet, game, &game->level->groups.items[wave.first + i]);
    }
    if (wave.count > MAX_LISTED_GROUPS) {
        sheet_note(sheet, ui_text(sheet->ui, "And more."));
    }
}

static void write_power(Sheet *sheet, const Game *game, int32_t power)
{
    const Catalog *catalog = &game->level->catalog;
    const Cast *cast = query_cast(game, power);
    KindStats stats = kind_stats_power(language_of(sheet), catalog, power);
    sheet_heading(sheet, name_of_power(language_of(sheet), &catalog->powers.items[power]), "");
    sheet_note(sheet, about_power(language_of(sheet), &catalog->powers.items[power]));
    sheet_stats(sheet, &stats, NULL);
    sheet_traits(sheet, &stats);
    if (cast && cast->recharge > 0) {
        sheet_note(sheet, ui_text(sheet->ui, "It recharges only while enemies are on the field."));
    }
}

static void write_ground(Sheet *sheet, const TerrainKind *ground)
{
    KindStats stats = kind_stats_terrain(language_of(sheet), ground);
    sheet_heading(sheet, name_of_terrain(language_of(sheet), ground), "");
    sheet_note(sheet, about_terrain(language_of(sheet), ground));
    sheet_traits(sheet, &stats);
}

static void write_modifiers(Sheet *sheet, const Catalog *catalog)
{
    // TRANSLATORS: Over the modifiers that change this game.
    sheet_heading(sheet, ui_text(sheet->ui, "In force"), "");
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *modifier = &catalog->modifiers.items[i];
        if (!modifier->in_force) {
            continue;
        }
        sheet_caption(sheet, name_of_modifier(language_of(sheet), modifier));
        sheet_note(sheet, about_modifier(language_of(sheet), modifier));
        if (!modifier->about[0]) {
            KindStats stats = kind_stats_modifier(language_of(sheet), catalog, i);
            sheet_traits(sheet, &stats);
        }
    }
}

void details_write(Sheet *sheet, const Attention *attention)
{
    const Game *game = hand_game(attention->hand);
    Subject subject = attention->subject;
    switch (subject.type) {
    case SUBJECT_OFFER:
        write_offer(sheet, attention, subject.index);
        break;
    case SUBJECT_TOWER:
        write_weapon(sheet, game, &query_tower(game, subject.cell)->weapon, "");
        break;
    case SUBJECT_UPGRADE:
        write_upgrade(sheet, game, query_tower(game, subject.cell), subject.index);
        break;
    case SUBJECT_GROUND:
        write_ground(sheet, map_terrain(query_map(game), subject.cell));
        break;
    case SUBJECT_POWER:
        write_power(sheet, game, subject.index);
        break;
    case SUBJECT_ENEMY:
        write_enemy(sheet, game, state_find_enemy(&game->state, subject.index));
        break;
    case SUBJECT_WAVE:
        write_wave(sheet, attention, subject.index);
        break;
    case SUBJECT_WARDEN:
        write_warden(sheet, game);
        break;
    case SUBJECT_MODIFIERS:
        write_modifiers(sheet, &game->plain_level->catalog);
        break;
    case SUBJECT_NONE:
        break;
    }
}
