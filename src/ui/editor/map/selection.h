// The select tool: marking out a part of the map, and copying, mirroring and moving it.
#pragma once

#include "ui/editor/common/editor_state.h"

// For a gesture of this tool. One that starts inside the selection carries it, and any other marks
// out a new one.
void selection_begin(Editor *editor);
void selection_extend(Editor *editor, Cell to);
// After the gesture's painting has been taken back.
void selection_cancel(Editor *editor);
void selection_erase(Editor *editor);

// Answers the keys that work whatever the tool, and drops a selection that the map has outgrown.
void selection_update(Editor *editor);
// Its buttons, in place of the grounds.
void selection_panel_frame(Editor *editor, Rect area);
