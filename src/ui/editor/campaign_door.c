// From a level to the campaign of its folder, and back to a level.
#include "level/edit/campaign_edit.h"
#include "parse/paths.h"
#include "ui/app/dialog.h"
#include "ui/editor/campaign/campaign_screen.h"
#include "ui/editor/common/naming.h"
#include "ui/editor/editor_parts.h"

static const char *own_path(const Editor *editor)
{
    return editor->document->editable.sources.of[SOURCE_MAP].path;
}

bool campaign_door_needs_folder(const Editor *editor)
{
    const EditableLevel *editable = &editor->document->editable;
    char *folder = level_list_user_folder();
    char *relative = paths_within(folder, own_path(editor));
    bool is_loose = relative && paths_name(relative) == relative;
    free(relative);
    free(folder);
    return is_loose || editable->needs_name || !editable->loaded[SOURCE_MAP].text;
}

static bool reopen(Editor *editor, const char *map_path)
{
    Report report = {0};
    Document *document = document_open(map_path ? map_path : own_path(editor), &report);
    if (document) {
        editor_load(editor, document);
    } else {
        dialog_report(editor->app, ui_text(editor->app->ui, "It cannot be opened"), &report);
    }
    report_free(&report);
    return document != NULL;
}

// The level's own file may have a new place in the campaign by now.
static void come_back(void *owner, const char *map_path)
{
    reopen(owner, map_path);
}

void campaign_door_enter(Editor *editor)
{
    if (reopen(editor, NULL)) {
        campaign_screen_open(editor->app, own_path(editor), come_back, editor);
    }
}

// The path of the level's copy.
static char *foresee(void *owner, const char *name, Report *report)
{
    const Editor *editor = owner;
    // A level whose own name no copy may have gets a plain one.
    Report unheard = {0};
    const char *file = paths_name(own_path(editor));
    char *allowed = editable_level_path_for(&editor->document->editable, file, &unheard);
    char *folder = campaign_edit_folder_for(name, report);
    char *path = folder ? paths_join(folder, allowed ? paths_name(allowed) : "level.map") : NULL;
    free(folder);
    free(allowed);
    report_free(&unheard);
    return path;
}

static void found(void *owner, const char *name)
{
    Editor *editor = owner;
    Report report = {0};
    char *path = name ? foresee(editor, name, &report) : NULL;
    if (path && document_save(editor->document, path, &report) &&
        campaign_edit_found(path, name, &report)) {
        ui_trace(editor->app->ui, "saved %s", path);
        campaign_door_enter(editor);
    } else if (name) {
        dialog_report(editor->app, ui_text(editor->app->ui, "The level was not saved"), &report);
    }
    free(path);
    report_free(&report);
}

void campaign_door_found(Editor *editor)
{
    Ui *ui = editor->app->ui;
    Naming naming = {.title = ui_text(ui, "Start a campaign with this level"),
                     .placeholder = ui_text(ui, "The campaign's name"),
                     .verb = ui_text(ui, "Create"),
                     .owner = editor,
                     .foresee = foresee,
                     .answer = found};
    text_copy(naming.name, sizeof naming.name, ui_text(ui, "My campaign"));
    naming_open(editor->app, naming);
}
