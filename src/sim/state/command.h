// The only way to change a game. Mouse, keys, controller, scripts, replays and the bot all make
// these.
#pragma once

#include "path/geometry.h"
#include "sim/level/units.h"

typedef enum {
    COMMAND_BUILD,
    COMMAND_SELL,
    COMMAND_UPGRADE,
    COMMAND_TARGET,
    COMMAND_WAVE,
    COMMAND_MOVE,
    COMMAND_CAST,
    COMMAND_CLEAR,
    COMMAND_CHOOSE,
    COMMAND_COUNT,
} CommandType;

typedef enum {
    TARGET_FIRST,
    TARGET_LAST,
    TARGET_STRONGEST,
    TARGET_WEAKEST,
    TARGET_CLOSEST,
    TARGET_COUNT,
} Targeting;

typedef struct {
    CommandType type;
    Cell cell;
    char tower[ID_SIZE]; // an id and not an index, so that it survives an edit of the table
    Targeting targeting;
    char power[ID_SIZE];
    char modifier[ID_SIZE];
} Command;

typedef struct {
    Ticks tick;
    Command command;
} TimedCommand;

// In order of time.
typedef LIST(TimedCommand) Script;

// A build is refused for the first of OUTSIDE to GOLD that applies.
typedef enum {
    REFUSAL_NONE,
    REFUSAL_OUTSIDE,
    REFUSAL_TERRAIN,
    REFUSAL_TAKEN,
    REFUSAL_RUBBLE,
    REFUSAL_OCCUPIED,
    REFUSAL_BLOCKS,
    REFUSAL_TRAPS,
    REFUSAL_GOLD,
    REFUSAL_UNKNOWN,
    REFUSAL_LOCKED,
    REFUSAL_EMPTY,
    REFUSAL_UPGRADE,
    REFUSAL_UNARMED,
    REFUSAL_NO_WAVE,
    REFUSAL_NO_WARDEN,
    REFUSAL_DOWN,
    REFUSAL_UNREACHABLE,
    REFUSAL_OVER,
    REFUSAL_RECHARGING,
    REFUSAL_LOADOUT,
    REFUSAL_NO_TREES,
    REFUSAL_NO_SELLING,
    REFUSAL_LIMIT,
    REFUSAL_NO_BOON,
    REFUSAL_COUNT,
} Refusal;

extern const char *const command_names[COMMAND_COUNT];
extern const char *const targeting_names[TARGET_COUNT];

// A build or an upgrade.
Command command_with_tower(CommandType type, Cell cell, const char *tower);
Command command_with_power(Cell cell, const char *power);
Command command_with_modifier(const char *modifier);

// The `reason` in JSON.
const char *refusal_name(Refusal refusal);
// A plain sentence in English, which the window translates.
const char *refusal_sentence(Refusal refusal);
