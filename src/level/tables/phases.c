#include "level/tables/phases.h"

#include "level/tables/catalog_columns.h"

// These say where and how a phase begins, so they are its own.
static const char *const own_columns[] = {"id",    "next_phase", "phase_at",
                                          "omen",  "brings",     "brings_count",
                                          "since", "inherit",    "based_on"};

static void inherit(EnemyKind *phase, const EnemyKind *before, uint64_t given)
{
    for (int32_t i = 0; i < catalog_columns_enemies.count; i++) {
        const Field *field = &catalog_columns_enemies.fields[i];
        if (!(given >> i & 1) && text_find(field->name, own_columns, COUNT_OF(own_columns)) < 0) {
            field_copy(field, phase, before);
        }
    }
    phase->split_count = phase->split == NO_KIND ? 0 : phase->split_count;
    phase->summon_count = phase->summon == NO_KIND ? 0 : phase->summon_count;
    phase->health = before->health; // its phases are shares of one
    phase->original = before->original;
}

static void check_phase(const EnemyKind *phase, const EnemyKind *before, Place place,
                        Report *report)
{
    if (phase->phase_at == 0) {
        report_error(report, place, "'%s' is the next phase of '%s', so it needs a phase_at",
                     phase->id, before->id);
    } else if (before->phase_at > 0 && phase->phase_at >= before->phase_at) {
        report_error(report, place, "'%s' comes after '%s', so its phase_at must be lower",
                     phase->id, before->id);
    } else if (phase->health > 0 && phase->health != before->health) {
        report_warning(report, place,
                       "'%s' is a phase, so it keeps the health of '%s'; leave its own empty",
                       phase->id, before->id);
    }
}

static void link_from(EnemyKind *kinds, int32_t index, const Origins *origins, Report *report)
{
    for (int32_t next = 0; (next = kinds[index].next_phase) != NO_KIND; index = next) {
        if (kinds[next].original != NO_KIND) {
            report_error(
                report, origins->rows[index],
                "'%s' is a phase of another already; give '%s' a row of its own to turn into",
                kinds[next].id, kinds[index].id);
            return;
        }
        check_phase(&kinds[next], &kinds[index], origins->rows[next], report);
        inherit(&kinds[next], &kinds[index], origins->given[next]);
    }
}

void phases_link(Catalog *catalog, const Origins *origins, Report *report)
{
    EnemyKind *kinds = catalog->enemies.items;
    bool follows[MAX_KINDS] = {0};
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        kinds[i].original = NO_KIND;
        if (kinds[i].next_phase != NO_KIND) {
            follows[kinds[i].next_phase] = true;
        }
    }
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        if (follows[i]) {
            continue;
        }
        kinds[i].original = i;
        if (kinds[i].phase_at > 0 && origins->rows[i].file == origins->base_file) {
            // A mod has cut it off its boss. It need only be a sound row that no list shows.
            inherit(&kinds[i], &kinds[0], origins->given[i]);
        } else if (kinds[i].phase_at > 0) {
            report_warning(report, origins->rows[i],
                           "'%s' has a phase_at, but no row has it as its next_phase", kinds[i].id);
        }
        link_from(kinds, i, origins, report);
    }
}
