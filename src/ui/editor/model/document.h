// The level in the editor. Its texts are the only truth: an edit is a splice of one of them,
// and all else is read back by the game's own readers, so what is shown is what will be saved.
#pragma once

#include "level/edit/editable_level.h"
#include "level/edit/kind_edit.h"
#include "level/edit/map_edit.h"
#include "level/edit/wave_edit.h"
#include "level/level_list.h"
#include "ui/editor/model/undo_log.h"

typedef struct {
    EditableLevel editable;
    UndoLog log;
    uint32_t version; // goes up with every change
    Report outside;   // problems that the texts do not show: a bad picture, a file that is not read

    // Read from the texts.
    MapFile file;
    SymbolGrid symbols;
    WaveLines lines;
    int32_t last_wave;
    KindLines kinds[SORT_COUNT]; // the mod's rows
} Document;

// As editable_level_open; NULL if that fails.
Document *document_open(const char *map_path, Report *report);
// The same from a list of levels, where one that comes with the game opens as a copy.
Document *document_open_listed(const ListedLevel *entry, Report *report);
void document_free(Document *document);
// As editable_level_save.
bool document_save(Document *document, const char *map_path, Report *report);

// Reads the tables beside the map again, and what is `outside` but for the pictures.
void document_read_tables(Document *document);

// Takes over the text. With `joins`, it is undone together with the edit before. False if it is the
// same as it was.
bool document_change(Document *document, SourceRole role, char *text, bool joins);
// These return the role of the text that changed, or SOURCE_COUNT.
SourceRole document_undo(Document *document);
SourceRole document_redo(Document *document);

// What a symbol stands for; grass if it is unknown. Valid until the next change.
const TerrainKind *document_terrain(const Document *document, char symbol);

// A checkpoint or the warden's post moves, since there is only one of each. With `joins`, it is
// undone together with the edit before. False if nothing changed.
bool document_paint(Document *document, const CellList *cells, char symbol, bool joins);
// New cells are grass. `anchor` is the part that stays put: 0, 1 or 2 for left, middle or right,
// and the same from the top.
void document_resize(Document *document, int32_t width, int32_t height, Cell anchor);
// Reads what was typed in a box as a file's reader would. A number that it would warn of, or that
// could be read two ways, is refused too, since the file will not keep it as it was typed.
bool document_read_typed(const Field *field, const char *text, void *record, Report *report);
// The same, for its complaints alone.
bool document_is_readable(Field field, const char *text, Report *report);
// A value that is refused is reported instead. An empty one brings back the default.
bool document_set(Document *document, MapSetting setting, const char *value, Report *report);
// Makes every row as it is shown: of one width, and with grass for unknown cells.
void document_mend_grid(Document *document);
// Turns a line, from 1, into a comment.
void document_comment_out(Document *document, SourceRole role, int32_t line);
