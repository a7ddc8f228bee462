#include "fuzz/harness.h"
#include "session/replay.h"

enum {
    MOST_STEPS = 200
};

static void watch(Replay *replay)
{
    for (int32_t i = 0;
         i < MOST_STEPS && replay->session->game->state.enemies.count < HARNESS_CROWD; i++) {
        replay_advance(replay);
    }
    // Only to a wave that has been reached, since any other may be hours away.
    int32_t wave = min32(replay->marks.count, replay->session->marks.count);
    if (wave > 0) {
        replay_seek(replay, wave);
        replay_advance(replay);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = harness_sealed_text(data, size);
    Report report = {0};
    Replay *replay = text ? replay_parse("input", text, &report) : NULL;
    if (replay) {
        watch(replay);
        harness_play(replay_take_over(replay));
    }
    report_free(&report);
    free(text);
    return 0;
}
