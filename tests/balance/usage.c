#include "balance/usage.h"

#include <stdio.h>

static void note_command(Usage *usage, const Catalog *catalog, const Command *command)
{
    usage->commands[command->type]++;
    if (command->type == COMMAND_BUILD || command->type == COMMAND_UPGRADE) {
        usage->bought[catalog_find_tower(catalog, command->tower)] = true;
    } else if (command->type == COMMAND_CAST) {
        usage->casts[catalog_find_power(catalog, command->power)]++;
    }
}

void usage_measure(Usage *usage, const Level *level, GameOptions options, const Script *script)
{
    Game *game = game_create(level, options);
    const State *state = &game->state;
    int32_t next = 0;
    while (state->result == RESULT_RUNNING) {
        if (next < script->count && script->items[next].tick == state->tick) {
            game_apply(game, &script->items[next].command);
            note_command(usage, &level->catalog, &script->items[next++].command);
        } else {
            game_step(game);
        }
    }
    for (int32_t kind = 0; kind < level->catalog.towers.count; kind++) {
        if (tally_get(&state->damage, kind) > tally_get(&state->damage, usage->deadliest)) {
            usage->deadliest = kind;
        }
    }
    game_free(game);
}

void usage_add(UsageTotals *totals, const Usage *usage)
{
    totals->deadliest[usage->deadliest]++;
    for (int32_t i = 0; i < MAX_KINDS; i++) {
        totals->bought[i] += usage->bought[i];
    }
    for (int32_t i = 0; i < MAX_POWERS; i++) {
        totals->casts[i] += usage->casts[i];
    }
    for (int32_t i = 0; i < COMMAND_COUNT; i++) {
        totals->commands[i] += usage->commands[i];
    }
}

static void print_forms(const UsageTotals *totals, const Catalog *catalog, int32_t family)
{
    const TowerKind *kinds = catalog->towers.items;
    const char *separator = "|";
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (kinds[kind].family == family) {
            printf("%s %s %d", separator, kinds[kind].id, totals->bought[kind]);
            if (totals->deadliest[kind] > 0) {
                printf(" (%d)", totals->deadliest[kind]);
            }
            separator = ",";
        }
    }
    puts(" |");
}

void usage_print(const UsageTotals *totals, const Catalog *catalog)
{
    puts("\n| Best games that buy each form (and in which it deals most) |\n|---|");
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (catalog->towers.items[kind].tier == 1) {
            print_forms(totals, catalog, kind);
        }
    }
    printf("\nCommands:");
    for (int32_t i = 0; i < COMMAND_COUNT; i++) {
        printf("%s %s %d", i > 0 ? "," : "", command_names[i], totals->commands[i]);
    }
    printf(".\nCasts:");
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        printf("%s %s %d", i > 0 ? "," : "", catalog->powers.items[i].id, totals->casts[i]);
    }
    puts(".");
}
