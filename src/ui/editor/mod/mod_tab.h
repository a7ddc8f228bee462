// The editor's tab for the towers, enemies and powers of the level's folder: one of them at work,
// a form made from its table's columns, and the list of them in the side panel.
#pragma once

#include "ui/editor/common/chooser.h"

void mod_tab_frame(Editor *editor, Rect area);
void kind_list_frame(Editor *editor, Rect area);
void mod_tab_close(Editor *editor);

void mod_tab_choose(Editor *editor, KindSort sort, const char *id);
// False if the form has no place for it.
bool mod_tab_show_finding(Editor *editor, const Finding *finding);
// Chooses the row at that offset of a mod's table, if there is one.
void mod_tab_show_change(Editor *editor, SourceRole role, size_t offset);

// The chosen row of the analysis's catalog, or NO_KIND if it has none of that sort.
int32_t mod_tab_index(const Editor *editor);
// The name, id and picture of a row of the chosen sort. Its widget is PREFIX-ID.
Choice mod_tab_describe(const Editor *editor, const char *prefix, int32_t index);
// The health at which it begins, if it is a phase, since those mostly share a name; else "".
const char *mod_tab_phase_note(Ui *ui, const Choice *choice);

void kind_form_frame(Editor *editor, Rect area);
// A card that shows a value, and opens the list of a column's choices or of the rows it can name.
void kind_picker_offer(Editor *editor, int32_t column, const char *name, const char *value,
                       Rect rect);
// A value that is refused is shown as a toast instead.
void kind_form_set(Editor *editor, int32_t column, const char *value);
