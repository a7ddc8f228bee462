#include "sim/level/level.h"

static const Milli difficulty_health[DIFFICULTY_COUNT] = {650, 1000, 1250};

// The share of lives to keep for the second star and the third.
static const Milli star_lives[MAX_STARS - 1] = {500, 900};

void level_free(Level *level)
{
    if (!level) {
        return;
    }
    map_free(&level->map);
    catalog_free(&level->catalog);
    free(level->groups.items);
    free(level->waves.items);
    free(level);
}

static void mark_descent(const Catalog *catalog, int32_t index, bool *marks)
{
    if (index == NO_KIND || marks[index]) {
        return;
    }
    const EnemyKind *kind = &catalog->enemies.items[index];
    marks[index] = true;
    mark_descent(catalog, kind->next_phase, marks);
    mark_descent(catalog, kind->split_count > 0 ? kind->split : NO_KIND, marks);
    mark_descent(catalog, kind->summon_count > 0 ? kind->summon : NO_KIND, marks);
    mark_descent(catalog, kind->brings_count > 0 ? kind->brings : NO_KIND, marks);
}

void level_mark_kinds(const Level *level, int32_t number, bool marks[MAX_KINDS])
{
    Wave wave = level->waves.items[number - 1];
    for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
        mark_descent(&level->catalog, level->groups.items[i].enemy, marks);
    }
}

bool level_has_flyers(const Level *level)
{
    bool marks[MAX_KINDS] = {0};
    for (int32_t i = 0; i < level->groups.count; i++) {
        mark_descent(&level->catalog, level->groups.items[i].enemy, marks);
    }
    for (int32_t i = 0; i < level->catalog.enemies.count; i++) {
        if (marks[i] && level->catalog.enemies.items[i].flies) {
            return true;
        }
    }
    return false;
}

Debut level_next_trait(const Level *level, int32_t after)
{
    bool met[MAX_KINDS] = {0};
    for (int32_t number = 1; number <= level->waves.count; number++) {
        Wave wave = level->waves.items[number - 1];
        for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
            int32_t trait =
                level->catalog.enemies.items[level->groups.items[i].enemy].trait_modifier;
            if (trait == NO_KIND || met[trait]) {
                continue;
            }
            if (number > after) {
                return (Debut){number, trait};
            }
            met[trait] = true;
        }
    }
    return (Debut){0, NO_KIND};
}

int64_t level_spawn_time(const Group *group, int32_t index)
{
    return (group->delay + (int64_t)group->interval * index) * TICKS_PER_SECOND / MILLI;
}

int64_t level_wave_duration(const Level *level, int32_t number)
{
    Wave wave = level->waves.items[number - 1];
    int64_t duration = 0;
    for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
        const Group *group = &level->groups.items[i];
        duration = max64(duration, level_spawn_time(group, group->count - 1));
    }
    return duration;
}

Milli level_health_scale(const Level *level, const Group *group, const GameOptions *options)
{
    bool is_own = options->difficulty == DIFFICULTY_HARD && options->rules.map_sets_hard_health &&
                  level->map.hard_health > 0;
    Milli scale = is_own ? level->map.hard_health : difficulty_health[options->difficulty];
    return (Milli)min64(fixed_scale(group->health, scale), INT32_MAX);
}

int32_t level_bounty(const Group *group, const EnemyKind *kind)
{
    int64_t rounded = ((int64_t)kind->bounty * group->bounty + MILLI / 2) / MILLI;
    return (int32_t)min64(rounded, MAX_GOLD);
}

int32_t level_stars(const Level *level, int32_t lives)
{
    int32_t stars = 1;
    for (int32_t i = 0; i < COUNT_OF(star_lives); i++) {
        stars += (int64_t)lives * MILLI >= (int64_t)level->map.lives * star_lives[i];
    }
    return stars;
}

int32_t level_find_challenge(const Level *level, const GameOptions *options)
{
    for (int32_t i = 0; i < options->modifier_count; i++) {
        int32_t modifier = catalog_find_modifier(&level->catalog, options->modifiers[i]);
        for (int32_t k = 0; k < level->challenge_count; k++) {
            if (level->challenges[k] == modifier) {
                return modifier;
            }
        }
    }
    return NO_KIND;
}

int32_t level_perk_price(const Level *level, const GameOptions *options)
{
    int32_t challenge = level_find_challenge(level, options);
    int32_t price = 0;
    for (int32_t i = 0; i < options->modifier_count; i++) {
        int32_t modifier = catalog_find_modifier(&level->catalog, options->modifiers[i]);
        int32_t stars = modifier == NO_KIND ? 0 : level->catalog.modifiers.items[modifier].stars;
        if (stars == 0 && (modifier == NO_KIND || modifier != challenge)) {
            return -1;
        }
        price += stars;
    }
    return price;
}
