// A row of the modifier table: changes to some columns of other rows, or to the rules of a level.
// They are made before a game begins, or for a boon when it is chosen.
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
    // The column's member in its row, and its range, so that the rules need not know the table.
    size_t offset;
    size_t size;
    int64_t low;
    int64_t high;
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

    int32_t stars;      // its price in the workshop, if it is a perk
    int32_t boon_wave;  // the waves to be cleared before it is offered, if it is a boon
    int32_t boon_price; // if above 0, it is not offered but for sale, any number of times
    KindHistory history;

    bool in_force; // for the whole level, by its map, by the game's options or as a boon
} Modifier;

static inline bool modifier_is_boon(const Modifier *modifier)
{
    return modifier->boon_wave > 0 || modifier->boon_price > 0;
}
