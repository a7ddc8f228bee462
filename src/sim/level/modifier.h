// A row of the modifier table: changes to some columns of other rows, or to the rules of a level.
// They are made before a game begins, so the rules never see one.
#pragma once

#include "sim/level/kind_history.h"
#include "sim/level/units.h"

typedef enum {
    MODIFY_TOWERS,
    MODIFY_ENEMIES,
    MODIFY_POWERS,
    MODIFY_RULES,
    MODIFY_COUNT,
} ModifiedTable;

typedef enum {
    OPERATION_SET,
    OPERATION_ADD,
    OPERATION_MULTIPLY, // by thousandths
} Operation;

typedef struct {
    int32_t column; // an index into the columns of the modifier's table
    Operation operation;
    int64_t value;
} ColumnChange;

enum {
    MAX_MODIFIED_KINDS = 16,
    MAX_COLUMN_CHANGES = 16,
    MAX_COMPANIONS = 4,
};

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE];

    ModifiedTable table;
    int32_t which[MAX_MODIFIED_KINDS]; // each with its upgrades or phases; with none, every row
    int32_t which_count;
    ColumnChange changes[MAX_COLUMN_CHANGES];
    int32_t change_count;
    int32_t also[MAX_COMPANIONS]; // others that come with it, so that it can change several tables
    int32_t also_count;

    int32_t stars; // its price in the workshop, if it is a perk
    KindHistory history;

    bool in_force; // for the whole level, by its map or by the game's options
} Modifier;
