// What the game makes of a document as it stands: its problems, its routes, and the weight of each
// wave. As much is worked out as the problems allow.
#pragma once

#include "path/sky.h"
#include "ui/editor/document.h"

// What the editor can show of where a problem lies.
typedef enum {
    SNAG_ON_MAP, // as a whole
    SNAG_AT_CELL,
    SNAG_IN_GRID, // at a cell too, but it is the row's text that is wrong
    SNAG_IN_SETTING,
    SNAG_IN_TABLE, // as a whole
    SNAG_IN_ROW,
    SNAG_ON_LINE, // which the editor has no control for
    SNAG_ELSEWHERE,
} SnagPlace;

typedef struct {
    const Problem *problem;
    const char *message; // its headline without the place
    SnagPlace place;
    SourceRole role;
    int32_t line;
    Cell cell;
    MapSetting setting;
    int32_t row;
    WaveColumn column;
} Snag;

// With everything that its enemies split into or summon, on normal.
typedef struct {
    double enemies;
    double health; // and shields
    double bounty;
} WaveWeight;

// All zeros is empty.
typedef struct {
    uint32_t version; // of the document
    Report report;
    LIST(Snag) snags; // errors first
    Catalog catalog;
    Route walks[MAX_SPAWNS];
    PointList flights[MAX_SPAWNS];
    int32_t steps; // of the shortest walk, or 0 if there is none
    Milli flight;  // likewise, in cells
    bool has_flyers;
    LIST(WaveWeight) weights; // empty while the table has errors
} LevelAnalysis;

void level_analysis_update(LevelAnalysis *analysis, const Document *document);
void level_analysis_free(LevelAnalysis *analysis);
