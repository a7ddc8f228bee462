#include "sim/level/wave_total.h"

#include <string.h>

static int64_t add_times(int64_t sum, int64_t part, int32_t times)
{
    return part > (MAX_WAVE_TOTAL - sum) / times ? MAX_WAVE_TOTAL : sum + part * times;
}

static void add(WaveTotal *sum, WaveTotal part, int32_t times)
{
    sum->enemies = add_times(sum->enemies, part.enemies, times);
    sum->health = add_times(sum->health, part.health, times);
    sum->bounty = add_times(sum->bounty, part.bounty, times);
}

static WaveTotal total_of_kind(const Catalog *catalog, const Group *group, int32_t index,
                               WaveTotal *known);

static void add_offspring(WaveTotal *sum, const Catalog *catalog, const Group *group, int32_t index,
                          int32_t count, WaveTotal *known)
{
    if (count > 0) {
        add(sum, total_of_kind(catalog, group, index, known), count);
    }
}

// Of one enemy and its offspring. Without `known`, a long line of descent would take for ever.
static WaveTotal total_of_kind(const Catalog *catalog, const Group *group, int32_t index,
                               WaveTotal *known)
{
    const EnemyKind *kind = &catalog->enemies.items[index];
    if (known[index].enemies == 0) {
        BigMilli health =
            min64(fixed_scale(kind->health + kind->shield, group->health), 2 * MAX_AMOUNT);
        WaveTotal total = {1, health, level_bounty(group, kind)};
        for (const EnemyKind *phase = kind;; phase = &catalog->enemies.items[phase->next_phase]) {
            add_offspring(&total, catalog, group, phase->summon, phase->summon_count, known);
            if (phase->next_phase == NO_KIND) {
                add_offspring(&total, catalog, group, phase->split, phase->split_count, known);
                break;
            }
            const EnemyKind *next = &catalog->enemies.items[phase->next_phase];
            add_offspring(&total, catalog, group, next->brings, next->brings_count, known);
        }
        known[index] = total;
    }
    return known[index];
}

WaveTotal wave_total(const Level *level, int32_t number)
{
    WaveTotal known[MAX_KINDS];
    WaveTotal total = {0};
    Wave wave = level->waves.items[number - 1];
    for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
        const Group *group = &level->groups.items[i];
        memset(known, 0, (size_t)level->catalog.enemies.count * sizeof *known);
        add(&total, total_of_kind(&level->catalog, group, group->enemy, known), group->count);
    }
    return total;
}
