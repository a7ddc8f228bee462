// Wave tables: one row is a group of enemies, in one wave or in each of a run of them.
#pragma once

#include "level/tables/wave_growth.h"
#include "level/tables/wave_span.h"
#include "parse/table.h"
#include "sim/level/level.h"

typedef enum {
    WAVE_NUMBER,
    WAVE_ENEMY,
    WAVE_COUNT,
    WAVE_INTERVAL,
    WAVE_DELAY,
    WAVE_SPAWN,
    WAVE_HEALTH,
    WAVE_BOUNTY,
    WAVE_RANK,
    WAVE_TRAIT,
    WAVE_UNTIL,
    WAVE_COUNT_GROWTH,
    WAVE_HEALTH_GROWTH,
    WAVE_COLUMN_COUNT,
} WaveColumn;

extern const TableShape wave_file_shape;

// Fills a level's groups and waves, given its catalog and its map, and adds to the catalog the
// kinds that ranks and traits make. A map with no spawns allows any. The groups of a wave are put
// in a fixed order, so the order of the rows never changes a game.
bool wave_file_parse(Level *level, const Source *source, int32_t rules_version, Report *report);
