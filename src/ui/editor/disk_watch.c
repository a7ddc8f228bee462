// Follows what other programs do to the level's files, its tables and its pictures.
#include <string.h>

#include "level/tables/catalog_file.h"
#include "parse/paths.h"
#include "ui/app/level_check.h"
#include "ui/editor/editor_parts.h"
#include "ui/gfx/sprite.h"

static const float poll_seconds = 0.5f;

static const char *path_of(const Document *document, SourceRole role)
{
    return document->editable.sources.of[role].path;
}

static void read_folder(Editor *editor)
{
    Document *document = editor->document;
    document_read_tables(document);
    Report unheard = {0};
    Catalog catalog = {0};
    if (catalog_file_parse(&catalog, &document->editable.sources, &unheard)) {
        sprite_watch_catalog(editor->app->gfx, &catalog);
        level_check_media(&catalog, path_of(document, SOURCE_MAP), &document->outside);
    }
    catalog_free(&catalog);
    report_free(&unheard);
    editor->picture_edits = sprite_edits(editor->app->gfx);
}

void disk_watch_start(Editor *editor)
{
    const char *map_path = path_of(editor->document, SOURCE_MAP);
    char *folder = paths_beside(map_path, ".");
    app_use_folder(editor->app, folder);
    free(folder);
    watch_free(&editor->watch);
    editor->watch = watch_start(&editor->document->editable.sources);
    Report unheard = {0};
    watch_poll(&editor->watch, &unheard);
    report_free(&unheard);
    read_folder(editor);
}

static bool is_outdated(const Document *document)
{
    const LoadedFile *loaded = document->editable.loaded;
    return loaded_file_is_outdated(&loaded[SOURCE_MAP], path_of(document, SOURCE_MAP)) ||
           loaded_file_is_outdated(&loaded[SOURCE_WAVES], path_of(document, SOURCE_WAVES));
}

static void follow_own_files(Editor *editor)
{
    Ui *ui = editor->app->ui;
    if (editable_level_is_changed(&editor->document->editable)) {
        ui_toast(ui, TOAST_PROBLEM,
                 ui_text(ui, "Another program has changed this level. Your unsaved work is kept, "
                             "and saving will ask first."));
        return;
    }
    Report report = {0};
    Document *document = document_open(path_of(editor->document, SOURCE_MAP), &report);
    if (document) {
        document->editable.needs_name = editor->document->editable.needs_name;
        EditorTab tab = editor->tab;
        Camera camera = editor->camera;
        editor_load(editor, document);
        editor->tab = tab;
        editor->camera = camera;
        ui_toast(ui, TOAST_NOTE, ui_text(ui, "Reloaded, as another program has changed it."));
    } else {
        ui_toast(ui, TOAST_PROBLEM, ui_first_error(ui, &report));
    }
    report_free(&report);
}

static void look_at_files(Editor *editor)
{
    // It has been saved under another name.
    if (strcmp(editor->watch.seen.of[SOURCE_MAP].path, path_of(editor->document, SOURCE_MAP)) !=
        0) {
        disk_watch_start(editor);
    }
    uint64_t stamp = editor->watch.stamp;
    Report unheard = {0};
    bool is_edited = watch_poll(&editor->watch, &unheard);
    report_free(&unheard);
    if (editor->watch.stamp != stamp || editor->picture_edits != sprite_edits(editor->app->gfx)) {
        read_folder(editor);
    }
    if (is_edited && is_outdated(editor->document)) {
        follow_own_files(editor);
    }
}

void disk_watch_poll(Editor *editor, float seconds)
{
    editor->watch_wait -= seconds;
    if (editor->watch_wait <= 0) {
        // Any other change to the document would end a stroke.
        if (!editor->gesture.is_active) {
            look_at_files(editor);
        }
        editor->watch_wait = poll_seconds;
    }
    ui_wake(editor->app->ui, editor->watch_wait);
}
