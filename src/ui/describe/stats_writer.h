// Fills in a KindStats. Private to src/ui/describe.
#pragma once

#include "ui/describe/kind_stats.h"

typedef struct {
    const Language *language;
    KindStats stats;
} StatsWriter;

Stat *stats_add_bar(StatsWriter *out, StatId id, int64_t value, int64_t best);

// Each of these adds nothing unless it applies.
void stats_add_trait(StatsWriter *out, bool applies, const char *english, ...) PRINTF_LIKE(3);
void stats_add_detail(StatsWriter *out, bool applies, const char *english, ...) PRINTF_LIKE(3);
void stats_add_plural_trait(StatsWriter *out, bool applies, int64_t count, const char *one,
                            const char *many, ...) PRINTF_LIKE(5);
void stats_add_plural_detail(StatsWriter *out, bool applies, int64_t count, const char *one,
                             const char *many, ...) PRINTF_LIKE(5);

// What towers and powers have in common. `hits` is 0 for one that strikes nothing.
void stats_add_targets(StatsWriter *out, Hits hits);
void stats_add_effects(StatsWriter *out, const HitEffects *effects);
void stats_add_boosts(StatsWriter *out, Milli damage, Milli rate);
