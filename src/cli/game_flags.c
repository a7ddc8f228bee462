#include "cli/game_flags.h"

GameOptions game_flags_read(const OptionValue *difficulty, const OptionValue *modifiers)
{
    GameOptions options = game_options_new((Difficulty)difficulty->number);
    const char *rest = modifiers->given ? modifiers->text : "";
    while (*rest) {
        options_take_id(&rest, options.modifiers[options.modifier_count++]);
    }
    return options;
}
