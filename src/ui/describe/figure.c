#include "ui/describe/figure.h"

#include "base/mem.h"
#include "base/text.h"

static Figure round_to(int64_t thousandths, int64_t unit)
{
    Text text = {0};
    int64_t half = thousandths < 0 ? -unit / 2 : unit / 2;
    text_add_milli(&text, (thousandths + half) / unit * unit);
    Figure figure;
    text_copy(figure.text, sizeof figure.text, text_string(&text));
    text_free(&text);
    return figure;
}

Figure figure_of(int64_t thousandths)
{
    static const int64_t coarser_from[] = {MILLI / 10, 2 * MILLI, 20 * MILLI};
    int64_t unit = 1;
    for (int32_t i = 0; i < COUNT_OF(coarser_from); i++) {
        unit *= max64(thousandths, -thousandths) >= coarser_from[i] ? 10 : 1;
    }
    return round_to(thousandths, unit);
}

Figure figure_whole(int64_t thousandths)
{
    return thousandths < MILLI ? figure_of(thousandths) : round_to(thousandths, MILLI);
}

Figure figure_percent(int64_t share)
{
    return figure_of(share * 100);
}

Figure figure_seconds(int64_t ticks)
{
    return figure_of(ticks * MILLI / TICKS_PER_SECOND);
}
