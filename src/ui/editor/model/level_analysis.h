// What the game makes of a document as it stands: its problems, its routes, and the weight of each
// wave. As much is worked out as the problems allow.
#pragma once

#include "path/sky.h"
#include "ui/editor/model/document.h"

// What the editor can show of where a problem lies.
typedef enum {
    FINDING_ON_MAP, // as a whole
    FINDING_AT_CELL,
    FINDING_IN_GRID, // at a cell too, but it is the row's text that is wrong
    FINDING_IN_SETTING,
    FINDING_IN_TABLE, // as a whole
    FINDING_IN_ROW,
    FINDING_IN_KIND, // a row of the mod's towers, enemies or powers
    FINDING_ON_LINE, // which the editor has no control for
    FINDING_ELSEWHERE,
} FindingPlace;

// A problem, and the part of the document that it is about.
typedef struct {
    const Problem *problem;
    FindingPlace place;
    SourceRole role; // SOURCE_COUNT for a file that the editor does not change
    Cell cell;
    MapSetting setting;
    int32_t row;
    WaveColumn column;
    KindSort sort;
    char id[ID_SIZE];
    int32_t kind_column;
} Finding;

// With everything that its enemies split into or summon, on normal.
typedef struct {
    double enemies;
    double health; // and shields
    double bounty;
} WaveWeight;

// The routes of the walkers that share some costs of their own, on the bare map.
typedef struct {
    WalkCosts costs;
    int32_t steps; // of the shortest
    Route walks[MAX_SPAWNS];
} ShortcutRoutes;

// All zeros is empty.
typedef struct {
    uint32_t version; // of the document
    Report report;
    LIST(Finding) findings; // errors first
    Catalog catalog;
    Route walks[MAX_SPAWNS];
    PointList flights[MAX_SPAWNS];
    int32_t steps; // of the shortest walk, or 0 if there is none
    Milli flight;  // likewise, in cells
    bool has_flyers;
    LIST(ShortcutRoutes) shortcuts; // of those that the waves bring; empty while there are errors
    LIST(WaveWeight) weights;       // empty while the table has errors
} LevelAnalysis;

void level_analysis_update(LevelAnalysis *analysis, const Document *document);
void level_analysis_free(LevelAnalysis *analysis);

// Adds what is wrong, without its place.
void finding_describe(const Finding *finding, const Language *language, Text *text);
