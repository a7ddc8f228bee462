// A kind of ground in words.
#include "ui/describe/stats_writer.h"

KindStats kind_stats_terrain(const Language *language, const TerrainKind *kind)
{
    StatsWriter out = {.language = language};
    int32_t steps = kind->cost / COST_STEP;
    stats_add_trait(&out, steps == 0, "Stops walkers");
    stats_add_trait(&out, steps == 1, "Walked at full speed");
    stats_add_plural_trait(&out, steps > 1, steps, "Each cell takes walkers %d step",
                           "Each cell takes walkers %d steps", steps);
    stats_add_trait(&out, kind->swimmable, "Swimmers can cross it");
    stats_add_trait(&out, kind->blocks_sky, "Blocks the sky");
    stats_add_trait(&out, kind->buildable, "Towers can stand on it");
    stats_add_trait(&out, !kind->buildable, "Nothing can be built on it");
    stats_add_trait(&out, kind->boost_range > 0, "A tower here: +%s%% range",
                    figure_percent(kind->boost_range).text);
    stats_add_plural_trait(&out, kind->clear_cost > 0, kind->clear_cost, "%d gold to clear",
                           "%d gold to clear", kind->clear_cost);
    return out.stats;
}
