// What the player has achieved. Records only ever improve, so two of them merge without loss.
#pragma once

#include "parse/stored_file.h"
#include "sim/level/level.h"

typedef struct {
    char level[NAME_SIZE]; // the session's id
    Difficulty difficulty;
    int32_t stars; // 0 until it is won
    int32_t wave;  // the most cleared
    int64_t score;
    bool rewound; // in the game that made that score
} LevelRecord;

typedef struct {
    char id[ID_SIZE];
} EnemyMet;

enum {
    DEED_SIZE = 2 * NAME_SIZE
};

// Anything else that has been done, with the best figure for it: "challenge/millpond/ten_towers" 1.
typedef struct {
    char name[DEED_SIZE];
    int64_t best;
} DeedRecord;

// All zeros is a new player's.
typedef struct {
    LIST(LevelRecord) records;
    LIST(EnemyMet) enemies;
    LIST(DeedRecord) deeds;
} Progress;

void progress_free(Progress *progress);

// NULL if there is none.
const LevelRecord *progress_find(const Progress *progress, const char *level,
                                 Difficulty difficulty);
// Keeps the most stars, the most waves and the best score, each by itself.
void progress_record(Progress *progress, const LevelRecord *record);
bool progress_has_met(const Progress *progress, const char *enemy_id);
void progress_meet(Progress *progress, const char *enemy_id);
// 0 if it has not been done.
int64_t progress_deed(const Progress *progress, const char *name);
// Keeps the higher figure.
void progress_add_deed(Progress *progress, const char *name, int64_t figure);

// Merges a good file into `progress`, and takes nothing from any other.
StoredStatus progress_read(const char *path, Progress *progress, Report *report);
// Under a lock, merges what the file holds now into `progress` and writes the result. If the
// file cannot be read, its previous copy is merged instead.
bool progress_update(const char *path, Progress *progress, Report *report);
