#include "ui/menus/recording.h"

#include <ctype.h>

#include "parse/paths.h"
#include "platform/platform.h"

void recording_read(Recording *recording)
{
    if (!recording->read) {
        Report ignored = {0};
        recording->replay = replay_read(recording->path, &ignored);
        recording->read = true;
        report_free(&ignored);
    }
}

void recording_forget(Recording *recording)
{
    replay_free(recording->replay);
    recording->replay = NULL;
    recording->read = false;
}

bool recording_find_ending(Recording *recording, double until)
{
    Replay *replay = recording->replay;
    if (!replay || recording->ending.known) {
        return true;
    }
    while (replay->diverged_in < 0 && replay_advance(replay)) {
        if (platform_seconds() > until) {
            return false;
        }
    }
    const State *state = &replay->session->game->state;
    recording->ending = (Ending){
        .known = true,
        .diverged = replay->diverged_in >= 0,
        .result = state->result,
        .stars =
            state->result == RESULT_WON ? level_stars(replay->session->level, state->lives) : 0,
    };
    return true;
}

// The digits of a name that stand where a stamp's layout has that letter; -1 if it has no stamp.
static int32_t stamp_field(const char *name, char letter)
{
    static const char layout[] = "YYYY-MM-DD-hhmmss";
    int32_t value = 0;
    for (size_t i = 0; layout[i]; i++) {
        if (layout[i] == '-' ? name[i] != '-' : !isdigit((unsigned char)name[i])) {
            return -1;
        }
        value = layout[i] == letter ? 10 * value + (name[i] - '0') : value;
    }
    return value;
}

const char *recording_date(Ui *ui, const char *path)
{
    static const char *const months[] = {
        // TRANSLATORS: the months, as they are written in a date
        TRANSLATABLE("January"), TRANSLATABLE("February"), TRANSLATABLE("March"),
        TRANSLATABLE("April"),   TRANSLATABLE("May"),      TRANSLATABLE("June"),
        TRANSLATABLE("July"),    TRANSLATABLE("August"),   TRANSLATABLE("September"),
        TRANSLATABLE("October"), TRANSLATABLE("November"), TRANSLATABLE("December"),
    };
    const char *name = paths_name(path);
    int32_t month = stamp_field(name, 'M');
    if (month < 1 || month > COUNT_OF(months)) {
        return name;
    }
    // TRANSLATORS: the day, the month, the year, the hour and the minute
    return ui_format(ui, "%d %s %d, %02d:%02d", stamp_field(name, 'D'),
                     ui_text(ui, months[month - 1]), stamp_field(name, 'Y'), stamp_field(name, 'h'),
                     stamp_field(name, 'm'));
}
