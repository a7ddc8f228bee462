#include "fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const SourceRole roles[] = {SOURCE_WAVES,       SOURCE_MOD_TOWERS, SOURCE_MOD_ENEMIES,
                                       SOURCE_MOD_TERRAIN, SOURCE_MOD_POWERS, SOURCE_MOD_MODIFIERS};
    char *text = harness_text(data, size);
    for (int32_t i = 0; text && i < COUNT_OF(roles); i++) {
        harness_play(harness_session(roles[i], text));
    }
    free(text);
    return 0;
}
