// Edits to the towers, enemies and powers of a document's mod. Its tables get only what differs
// from the game's, or from a row's base.
#pragma once

#include "ui/editor/model/document.h"

// A row's cell in the mod's table; "" if it has none. Valid until the next change.
const char *kind_rows_cell(const Document *document, KindSort sort, const char *id, int32_t column);

// A value that is refused is reported instead. One that the row would have anyway leaves the cell
// empty, and one of the game's kinds that is left with nothing of its own loses its row.
bool kind_rows_set_cell(Document *document, KindSort sort, const char *id, int32_t column,
                        const char *value, Report *report);
// Makes the id for a new kind of that name. False if there can be none such.
bool kind_rows_make_id(const Catalog *catalog, KindSort sort, const char *name, char id[ID_SIZE],
                       Report *report);
bool kind_rows_add(Document *document, KindSort sort, const char *id, const char *name,
                   const char *base, Report *report);
// One of the game's goes back to how the game has it.
void kind_rows_remove(Document *document, KindSort sort, const char *id);
bool kind_rows_is_built_in(const Document *document, KindSort sort, const char *id);
