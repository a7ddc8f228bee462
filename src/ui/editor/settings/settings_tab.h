// The editor's tab for the map's settings, with its size in the side panel.
#pragma once

#include "ui/editor/common/editor_state.h"

void settings_tab_frame(Editor *editor, Rect area);
void size_panel_frame(Editor *editor, Rect area);

// The towers, powers and modifiers, off the top of `rest`.
void offers_frame(Editor *editor, Rect *rest);
