// The parts of the editor's screen that serve every tab. Private to this folder.
#pragma once

#include "ui/editor/common/editor_state.h"

// Takes over the document.
void editor_load(Editor *editor, Document *document);

// The first problem, or else the routes' lengths.
void status_frame(Editor *editor, Rect area);
// Takes its room off the bottom of the side panel.
void playtest_panel_frame(Editor *editor, Rect *rest);

// Reads what lies beside the map, and watches it from now on.
void disk_watch_start(Editor *editor);
// Call with the time that has passed. It may change the document, or load another.
void disk_watch_poll(Editor *editor, float seconds);

// Whether the level has no folder that could be a campaign: it is unsaved, or lies loose among the
// user's levels.
bool campaign_door_needs_folder(const Editor *editor);
// Asks for a name, and starts a campaign with a copy of the level as it stands.
void campaign_door_found(Editor *editor);
// Shows the campaign of the level's folder. Whatever is unsaved is dropped.
void campaign_door_enter(Editor *editor);

void file_menu_open(Editor *editor);
void file_menu_take_shortcuts(Editor *editor);
void file_menu_save(Editor *editor);
bool file_menu_may_quit(Editor *editor);
// Keeps a copy of unsaved work, unless the author gave it up, and frees the menu.
void file_menu_close(Editor *editor);
