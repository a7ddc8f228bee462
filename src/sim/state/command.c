#include "sim/state/command.h"

#include "base/translate.h"

const char *const command_names[COMMAND_COUNT] = {"build", "sell", "upgrade", "target", "wave",
                                                  "move",  "cast", "clear",   "choose"};
const char *const targeting_names[TARGET_COUNT] = {"first", "last", "strongest", "weakest",
                                                   "closest"};

static const struct {
    const char *name;
    const char *sentence;
} refusals[REFUSAL_COUNT] = {
    [REFUSAL_NONE] = {"", ""},
    [REFUSAL_OUTSIDE] = {"outside", TRANSLATABLE("That is off the map.")},
    [REFUSAL_TERRAIN] = {"terrain", TRANSLATABLE("Towers cannot stand on this ground.")},
    [REFUSAL_TAKEN] = {"taken", TRANSLATABLE("A tower already stands there.")},
    [REFUSAL_RUBBLE] = {"rubble", TRANSLATABLE("Rubble lies there until these enemies are gone.")},
    [REFUSAL_OCCUPIED] = {"occupied", TRANSLATABLE("Someone is in the way.")},
    [REFUSAL_BLOCKS] = {"blocks", TRANSLATABLE("That would leave the enemies no way through.")},
    [REFUSAL_TRAPS] = {"traps", TRANSLATABLE("That would seal an enemy in.")},
    [REFUSAL_GOLD] = {"gold", TRANSLATABLE("You need more gold.")},
    [REFUSAL_UNKNOWN] = {"unknown", TRANSLATABLE("There is no such tower or power.")},
    [REFUSAL_LOCKED] = {"locked", TRANSLATABLE("That is not on offer here.")},
    [REFUSAL_EMPTY] = {"empty", TRANSLATABLE("No tower stands there.")},
    [REFUSAL_UPGRADE] = {"upgrade", TRANSLATABLE("This tower does not grow into that one.")},
    [REFUSAL_UNARMED] = {"unarmed", TRANSLATABLE("This tower does not shoot.")},
    [REFUSAL_NO_WAVE] = {"no_wave", TRANSLATABLE("The last wave has come.")},
    [REFUSAL_NO_WARDEN] = {"no_warden", TRANSLATABLE("This level has no warden.")},
    [REFUSAL_DOWN] = {"down", TRANSLATABLE("The warden is down.")},
    [REFUSAL_UNREACHABLE] = {"unreachable", TRANSLATABLE("The warden cannot get there.")},
    [REFUSAL_OVER] = {"over", TRANSLATABLE("The game is over.")},
    [REFUSAL_RECHARGING] = {"recharging", TRANSLATABLE("That power is not ready yet.")},
    [REFUSAL_LOADOUT] = {"loadout", TRANSLATABLE("You have taken all the powers that you can.")},
    [REFUSAL_NO_TREES] = {"no_trees", TRANSLATABLE("There is nothing to clear there.")},
    [REFUSAL_NO_SELLING] = {"no_selling",
                            TRANSLATABLE("Nothing that has seen battle can be sold here.")},
    [REFUSAL_LIMIT] = {"limit", TRANSLATABLE("You have all the towers that are allowed here.")},
    [REFUSAL_NO_BOON] = {"no_boon", TRANSLATABLE("That boon is not on offer now.")},
};

Command command_with_tower(CommandType type, Cell cell, const char *tower)
{
    Command command = {.type = type, .cell = cell};
    text_copy(command.tower, sizeof command.tower, tower);
    return command;
}

Command command_with_power(Cell cell, const char *power)
{
    Command command = {.type = COMMAND_CAST, .cell = cell};
    text_copy(command.power, sizeof command.power, power);
    return command;
}

Command command_with_modifier(const char *modifier)
{
    Command command = {.type = COMMAND_CHOOSE};
    text_copy(command.modifier, sizeof command.modifier, modifier);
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
