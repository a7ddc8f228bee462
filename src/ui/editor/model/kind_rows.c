#include "ui/editor/model/kind_rows.h"

#include <ctype.h>
#include <string.h>

#include "level/edit/table_edit.h"
#include "level/tables/catalog_file.h"

// What a table comes to, as far as one cell can tell.
typedef struct {
    Text value;
    int32_t problems;
} Outcome;

static const Source *mod_of(const Document *document, KindSort sort)
{
    return &document->editable.sources.of[kind_edit_tables[sort].mod];
}

const char *kind_rows_cell(const Document *document, KindSort sort, const char *id, int32_t column)
{
    const KindLine *line = kind_edit_find(&document->kinds[sort], id);
    return line ? line->cells[column] : "";
}

// `since` may be NULL.
static bool find_built_in(const Document *document, KindSort sort, const char *id, int64_t *since)
{
    KindLines lines =
        kind_edit_read(&document->editable.sources.of[kind_edit_tables[sort].base], sort);
    const KindLine *line = kind_edit_find(&lines, id);
    int32_t column = kind_edit_column(sort, "since");
    if (line && since && column >= 0) {
        text_to_integer(line->cells[column], since);
    }
    kind_edit_free(&lines);
    return line != NULL;
}

bool kind_rows_is_built_in(const Document *document, KindSort sort, const char *id)
{
    return find_built_in(document, sort, id, NULL);
}

static char *write_cell(const Document *document, KindSort sort, const char *id, int32_t column,
                        const char *value)
{
    const char *cells[MAX_FIELDS] = {0};
    int64_t since = 0;
    if (!kind_edit_find(&document->kinds[sort], id) && find_built_in(document, sort, id, &since) &&
        kind_history_is_new((KindHistory){.since = (int32_t)since})) {
        cells[kind_edit_column(sort, "inherit")] = "yes";
    }
    cells[column] = value;
    return kind_edit_write(mod_of(document, sort), sort, id, cells);
}

static Outcome try_cell(const Document *document, KindSort sort, const char *id, int32_t column,
                        const char *value)
{
    Sources sources = document->editable.sources;
    char *text = write_cell(document, sort, id, column, value);
    sources.of[kind_edit_tables[sort].mod].text = text;
    Catalog catalog;
    Report report = {0};
    catalog_file_parse(&catalog, &sources, &report);
    Outcome outcome = {.problems = report.problems.count};
    int32_t index = kind_edit_index(&catalog, sort, id);
    if (index != NO_KIND) {
        kind_edit_spell(&catalog, sort, index, column, &outcome.value);
    }
    report_free(&report);
    catalog_free(&catalog);
    free(text);
    return outcome;
}

// The reader is asked, with the cell and without, so that no rule of inheriting is repeated here.
static bool makes_a_difference(const Document *document, KindSort sort, const char *id,
                               int32_t column, const char *value)
{
    if (!value[0] || column == kind_edit_column(sort, "based_on")) {
        return value[0] != '\0';
    }
    Outcome with = try_cell(document, sort, id, column, value);
    Outcome without = try_cell(document, sort, id, column, "");
    bool differs = with.problems != without.problems ||
                   strcmp(text_string(&with.value), text_string(&without.value)) != 0;
    text_free(&with.value);
    text_free(&without.value);
    return differs;
}

// Whether a row holds more than that cell and what every row needs. A note counts.
static bool says_more(const Document *document, KindSort sort, const KindLine *line, int32_t column)
{
    Report unheard = {0};
    Table table;
    int32_t others = 0;
    table_open(&table, mod_of(document, sort), kind_edit_tables[sort].shape, &unheard);
    int32_t inherit = kind_edit_column(sort, "inherit");
    while (table_next(&table)) {
        for (int32_t i = 0; table.row.place.line == line->line && i < table.row.cells.count; i++) {
            bool is_needed = i == table.columns[COLUMN_ID] || i == table.columns[column] ||
                             (inherit >= 0 && i == table.columns[inherit]);
            others += !is_needed && table.row.cells.items[i].text.length > 0;
        }
    }
    table_close(&table);
    report_free(&unheard);
    return others > 0;
}

static bool is_safe(const char *words, Report *report)
{
    if (table_edit_unsafe_start(words) > 0) {
        report_error(
            report, (Place){.file = ""},
            "a spreadsheet would take that for a formula; do not start it with = + - @ or #");
        return false;
    }
    return true;
}

bool kind_rows_set_cell(Document *document, KindSort sort, const char *id, int32_t column,
                        const char *value, Report *report)
{
    const SortTables *tables = &kind_edit_tables[sort];
    const Field *field = &tables->shape->fields[column];
    if (strcmp(kind_rows_cell(document, sort, id, column), value) == 0) {
        return true;
    }
    if (!document_is_readable(*field, value, report) ||
        (field->type == FIELD_TEXT && !is_safe(value, report)) ||
        !editable_level_claim_table(&document->editable, tables->base, report)) {
        return false;
    }
    const KindLine *line = kind_edit_find(&document->kinds[sort], id);
    if (makes_a_difference(document, sort, id, column, value)) {
        document_change(document, tables->mod, write_cell(document, sort, id, column, value),
                        false);
    } else if (line && !says_more(document, sort, line, column) &&
               kind_rows_is_built_in(document, sort, id)) {
        kind_rows_remove(document, sort, id);
    } else if (line) {
        document_change(document, tables->mod, write_cell(document, sort, id, column, ""), false);
    }
    return true;
}

bool kind_rows_make_id(const Catalog *catalog, KindSort sort, const char *name, char id[ID_SIZE],
                       Report *report)
{
    Text word = {0};
    bool is_parted = false;
    for (const char *at = name; *at; at++) {
        unsigned char byte = (unsigned char)*at;
        bool is_letter = isalnum(byte) || byte >= 0x80;
        if (is_letter) {
            text_format(&word, "%s%c", is_parted && word.length > 0 ? "_" : "", tolower(byte));
        }
        is_parted = !is_letter;
    }
    text_copy(id, ID_SIZE, text_string(&word));
    text_free(&word);
    Place place = {.file = name};
    if (!id[0]) {
        report_error(report, place, "give it a name with a letter or a digit in it");
    } else if (kind_edit_index(catalog, sort, id) != NO_KIND || text_same(id, "none") ||
               text_same(id, "id") || text_same(id, "total")) {
        report_error(report, place, "the id '%s' is taken; choose another name", id);
    } else {
        return is_safe(name, report);
    }
    return false;
}

bool kind_rows_add(Document *document, KindSort sort, const char *id, const char *name,
                   const char *base, Report *report)
{
    const SortTables *tables = &kind_edit_tables[sort];
    if (!editable_level_claim_table(&document->editable, tables->base, report)) {
        return false;
    }
    const char *cells[MAX_FIELDS] = {0};
    cells[kind_edit_column(sort, "name")] = name;
    cells[kind_edit_column(sort, "based_on")] = base;
    return document_change(document, tables->mod,
                           kind_edit_write(mod_of(document, sort), sort, id, cells), false);
}

void kind_rows_remove(Document *document, KindSort sort, const char *id)
{
    if (kind_edit_find(&document->kinds[sort], id)) {
        document_change(document, kind_edit_tables[sort].mod,
                        kind_edit_write(mod_of(document, sort), sort, id, NULL), false);
    }
}
