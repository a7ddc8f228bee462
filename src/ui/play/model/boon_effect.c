#include "ui/play/model/boon_effect.h"

#include <string.h>

#include "ui/describe/kind_stats.h"

static void describe(Text *text, const Language *language, const Catalog *before,
                     const Catalog *after, int32_t kind)
{
    KindStats old = kind_stats_tower(language, before, kind, NULL);
    KindStats new = kind_stats_tower(language, after, kind, NULL);
    for (const Stat *stat = new.stats; stat < new.stats + new.stat_count; stat++) {
        const Stat *was = kind_stats_find(&old, stat->id);
        if (was && was->value == stat->value) {
            continue;
        }
        if (text->length == 0) {
            text_add(text, name_of_tower(language, &after->towers.items[kind]));
        }
        text_format(text, "\n%s  %s → %s", stat->label, was ? was->text : "0", stat->text);
    }
}

BoonEffect boon_effect_find(const Game *game, int32_t modifier, const Language *language)
{
    State state = state_copy(&game->state);
    LIST_PUSH(&state.boons, (Boon){modifier});
    Game *trial = game_resume(game->plain_level, &state);
    const Catalog *before = &game->level->catalog;
    const Catalog *after = &trial->level->catalog;

    BoonEffect effect = {0};
    int64_t paid[MAX_KINDS] = {0};
    int32_t mainstay = 0;
    for (int32_t i = 0; i < state.towers.count; i++) {
        int32_t kind = state.towers.items[i].weapon.kind;
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): both are bytewise copies of a row
        if (memcmp(&before->towers.items[kind], &after->towers.items[kind], sizeof(TowerKind)) !=
            0) {
            effect.towers++;
            paid[kind] += state.towers.items[i].paid + 1;
            mainstay = paid[kind] > paid[mainstay] ? kind : mainstay;
        }
    }
    if (effect.towers > 0) {
        describe(&effect.changes, language, before, after, mainstay);
    }
    game_free(trial);
    state_free(&state);
    return effect;
}

int32_t boon_effect_list_taken(const State *state, int32_t taken[MAX_KINDS])
{
    bool listed[MAX_KINDS] = {0};
    int32_t count = 0;
    for (int32_t i = 0; i < state->boons.count; i++) {
        int32_t modifier = state->boons.items[i].modifier;
        if (!listed[modifier]) {
            listed[modifier] = true;
            taken[count++] = modifier;
        }
    }
    return count;
}
