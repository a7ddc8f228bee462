#include "sim/state/command.h"

#include "base/text.h"

const char *const command_names[COMMAND_COUNT] = {"build",  "sell", "upgrade",
                                                  "target", "wave", "move"};
const char *const targeting_names[TARGET_COUNT] = {"first", "last", "strongest", "weakest",
                                                   "closest"};

static const struct {
    const char *name;
    const char *sentence;
} refusals[REFUSAL_COUNT] = {
    [REFUSAL_NONE] = {"", ""},
    [REFUSAL_OUTSIDE] = {"outside", "That is off the map."},
    [REFUSAL_TERRAIN] = {"terrain", "Towers cannot stand on this ground."},
    [REFUSAL_TAKEN] = {"taken", "A tower already stands there."},
    [REFUSAL_RUBBLE] = {"rubble", "Rubble lies there until these enemies are gone."},
    [REFUSAL_OCCUPIED] = {"occupied", "Someone is in the way."},
    [REFUSAL_BLOCKS] = {"blocks", "That would leave the enemies no way through."},
    [REFUSAL_TRAPS] = {"traps", "That would seal an enemy in."},
    [REFUSAL_GOLD] = {"gold", "You need more gold."},
    [REFUSAL_UNKNOWN] = {"unknown", "There is no such tower."},
    [REFUSAL_LOCKED] = {"locked", "That tower is not on offer here."},
    [REFUSAL_EMPTY] = {"empty", "No tower stands there."},
    [REFUSAL_UPGRADE] = {"upgrade", "This tower does not grow into that one."},
    [REFUSAL_UNARMED] = {"unarmed", "This tower does not shoot."},
    [REFUSAL_NO_WAVE] = {"no_wave", "The last wave has come."},
    [REFUSAL_NO_WARDEN] = {"no_warden", "This level has no warden."},
    [REFUSAL_DOWN] = {"down", "The warden is down."},
    [REFUSAL_UNREACHABLE] = {"unreachable", "The warden cannot get there."},
    [REFUSAL_OVER] = {"over", "The game is over."},
};

Command command_with_tower(CommandType type, Cell cell, const char *tower)
{
    Command command = {.type = type, .cell = cell};
    text_copy(command.tower, sizeof command.tower, tower);
    return command;
}

const char *refusal_name(Refusal refusal)
{
    return refusals[refusal].name;
}

const char *refusal_sentence(Refusal refusal)
{
    return refusals[refusal].sentence;
}
