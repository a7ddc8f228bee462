// New, open, save and leave, with the questions that keep any of them from losing work.
#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "ui/app/dialog.h"
#include "ui/describe/names.h"
#include "ui/editor/common/chooser.h"
#include "ui/editor/common/naming.h"
#include "ui/editor/editor_parts.h"

enum {
    MENU_WIDTH = 380,
    LIST_WIDTH = 820,
    LEVEL_HEIGHT = 64,
    RESCUE_TRIES = 100,
};

typedef enum {
    ITEM_NEW,
    ITEM_OPEN,
    ITEM_SAVE,
    ITEM_SAVE_AS,
    ITEM_CAMPAIGN,
    ITEM_HELP,
    ITEM_LEAVE,
    ITEM_COUNT,
} MenuItem;

static const Button items[ITEM_COUNT] = {
    {"file-new", TRANSLATABLE("New level"), "plus", .action = ACTION_NEW},
    {"file-open", TRANSLATABLE("Open…"), "book", .action = ACTION_OPEN},
    {"file-save", TRANSLATABLE("Save"), "save", .action = ACTION_SAVE},
    {"file-save-as", TRANSLATABLE("Save as…"), "save", .action = ACTION_SAVE_AS},
    {"file-campaign", TRANSLATABLE("Campaign…"), "flag", .action = ACTION_CAMPAIGN},
    {"file-help", TRANSLATABLE("Controls"), "hint", .action = ACTION_HELP},
    {"file-leave", TRANSLATABLE("Leave the editor"), "back", .action = ACTION_NONE},
};

static EditableLevel *editable_of(const Editor *editor)
{
    return &editor->document->editable;
}

static const char *own_path(const Editor *editor)
{
    return editable_of(editor)->sources.of[SOURCE_MAP].path;
}

// NULL starts a new level.
static void load(Editor *editor, const ListedLevel *entry)
{
    Report report = {0};
    Document *document =
        entry ? document_open_listed(entry, &report) : document_open(NULL, &report);
    if (document) {
        editor_load(editor, document);
    } else {
        dialog_report(editor->app, ui_text(editor->app->ui, "It cannot be opened"), &report);
    }
    report_free(&report);
}

static void go_on(Editor *editor)
{
    FileMenu *file_menu = &editor->file_menu;
    Intent intent = file_menu->intent;
    file_menu->intent = INTENT_STAY;
    file_menu->may_drop = intent == INTENT_LEAVE || intent == INTENT_QUIT;
    if (intent == INTENT_NEW || intent == INTENT_OPEN) {
        load(editor,
             intent == INTENT_OPEN ? &file_menu->level_list.items[file_menu->chosen] : NULL);
    } else if (intent == INTENT_CAMPAIGN) {
        campaign_door_enter(editor);
    } else if (intent == INTENT_LEAVE) {
        app_pop(editor->app);
    } else if (intent == INTENT_QUIT) {
        app_quit(editor->app);
    }
    ui_wake(editor->app->ui, 0);
}

static void write_target(Editor *editor)
{
    Ui *ui = editor->app->ui;
    Report report = {0};
    if (document_save(editor->document, editor->file_menu.target, &report)) {
        ui_trace(editor->app->ui, "saved %s", own_path(editor));
        const char *name = paths_name(own_path(editor));
        ui_toast(editor->app->ui, TOAST_NOTE,
                 editor->analysis.report.errors > 0
                     ? ui_format(ui, "Saved %s. It cannot be played until it is mended.", name)
                     : ui_format(ui, "Saved %s", name));
        go_on(editor);
    } else {
        editor->file_menu.intent = INTENT_STAY;
        dialog_report(editor->app, ui_text(editor->app->ui, "The level was not saved"), &report);
    }
    report_free(&report);
}

static void ask_for_name(Editor *editor);

static void answer_clash(void *owner, App *app, int32_t choice)
{
    (void)app;
    Editor *editor = owner;
    if (choice == 0) {
        ask_for_name(editor);
    } else if (choice == 1) {
        write_target(editor);
    } else {
        editor->file_menu.intent = INTENT_STAY;
    }
}

// Takes over the path.
static void save_to(Editor *editor, char *path)
{
    Ui *ui = editor->app->ui;
    free(editor->file_menu.target);
    editor->file_menu.target = path;
    char *clash = editable_level_find_clash(editable_of(editor), path);
    if (!clash) {
        write_target(editor);
        return;
    }
    bool is_own = !editable_of(editor)->needs_name && strcmp(path, own_path(editor)) == 0;
    const char *text =
        is_own ? ui_format(ui,
                           "%s was changed outside the editor. Overwriting it loses those changes.",
                           clash)
               : ui_format(ui, "%s is there already. Overwriting it loses what it holds.", clash);
    dialog_open(editor->app, (Dialog){is_own ? ui_text(ui, "The file has changed on disk")
                                             : ui_text(ui, "That name is taken"),
                                      text,
                                      {ui_text(ui, "Use another name"), ui_text(ui, "Overwrite"),
                                       ui_text(ui, "Cancel")},
                                      answer_clash,
                                      .owner = editor});
    free(clash);
}

static char *foresee_copy(void *owner, const char *name, Report *report)
{
    return editable_level_path_for(editable_of(owner), name, report);
}

static void answer_name(void *owner, const char *name)
{
    Editor *editor = owner;
    Report unheard = {0};
    char *path = name ? foresee_copy(editor, name, &unheard) : NULL;
    report_free(&unheard);
    if (path) {
        save_to(editor, path);
    } else {
        editor->file_menu.intent = INTENT_STAY;
    }
}

static void ask_for_name(Editor *editor)
{
    Ui *ui = editor->app->ui;
    Naming naming = {true,
                     ui_text(ui, "Save as"),
                     ui_text(ui, "A name for its files"),
                     ui_text(ui, "Save"),
                     .owner = editor,
                     .foresee = foresee_copy,
                     .answer = answer_name};
    bool is_new = !editable_of(editor)->loaded[SOURCE_MAP].text;
    span_copy(is_new ? span_of(editor->document->file.map.name) : paths_stem(own_path(editor)),
              naming.name, sizeof naming.name);
    naming_open(editor->app, naming);
}

void file_menu_save(Editor *editor)
{
    if (editable_of(editor)->needs_name) {
        ask_for_name(editor);
    } else {
        save_to(editor, text_duplicate(own_path(editor)));
    }
}

static void answer_unsaved(void *owner, App *app, int32_t choice)
{
    (void)app;
    Editor *editor = owner;
    editor->file_menu.is_asking = false;
    if (choice == 0) {
        file_menu_save(editor);
    } else if (choice == 1) {
        go_on(editor);
    } else {
        editor->file_menu.intent = INTENT_STAY;
    }
}

static void intend(Editor *editor, Intent intent)
{
    Ui *ui = editor->app->ui;
    editor->file_menu.intent = intent;
    if (!editable_level_is_changed(editable_of(editor))) {
        go_on(editor);
    } else if (!editor->file_menu.is_asking) {
        editor->file_menu.is_asking = true;
        const char *text = ui_format(ui, "Your changes to %s have not been saved.",
                                     editor->document->file.map.name);
        dialog_open(editor->app, (Dialog){ui_text(ui, "Save first?"),
                                          text,
                                          {ui_text(ui, "Save"), ui_text(ui, "Drop the changes"),
                                           ui_text(ui, "Cancel")},
                                          answer_unsaved,
                                          .owner = editor});
    }
}

bool file_menu_may_quit(Editor *editor)
{
    if (editor->file_menu.may_drop || !editable_level_is_changed(editable_of(editor))) {
        return true;
    }
    intend(editor, INTENT_QUIT);
    return false;
}

// The chooser has the user's levels first, and the list has them last.
static int32_t index_in_list(const LevelList *level_list, int32_t choice)
{
    int32_t others = 0;
    while (others < level_list->count && level_list->items[others].origin != ORIGIN_USER) {
        others++;
    }
    return (choice + others) % level_list->count;
}

static void choose_level(Editor *editor, int32_t index)
{
    editor->file_menu.chosen = index_in_list(&editor->file_menu.level_list, index);
    intend(editor, INTENT_OPEN);
}

static void offer_levels(Editor *editor)
{
    LevelList *level_list = &editor->file_menu.level_list;
    level_list_free(level_list);
    *level_list = level_list_load();
    Chooser chooser = {ui_text(editor->app->ui, "Open a level"),
                       LIST_WIDTH,
                       LEVEL_HEIGHT,
                       .columns = 2,
                       .present = -1,
                       .choose = choose_level};
    for (int32_t i = 0; i < level_list->count; i++) {
        const ListedLevel *entry = &level_list->items[index_in_list(level_list, i)];
        char *name = text_printf("level-%s", entry->id);
        const char *note = entry->origin == ORIGIN_USER
                               ? paths_name(entry->path)
                               : ui_text(editor->app->ui, "Opens as a copy");
        const char *label = entry->level
                                ? name_of_level(ui_language(editor->app->ui), &entry->level->map)
                                : entry->name;
        Choice *choice = chooser_add(&chooser, name, label, note);
        choice->map = entry->level ? &entry->level->map : NULL;
        choice->icon = "warning";
        free(name);
    }
    chooser_open(editor, chooser);
}

static void choose_item(Editor *editor, int32_t index)
{
    switch ((MenuItem)index) {
    case ITEM_NEW:
        intend(editor, INTENT_NEW);
        break;
    case ITEM_OPEN:
        offer_levels(editor);
        break;
    case ITEM_SAVE:
        file_menu_save(editor);
        break;
    case ITEM_SAVE_AS:
        ask_for_name(editor);
        break;
    case ITEM_CAMPAIGN:
        if (campaign_door_needs_folder(editor)) {
            campaign_door_found(editor);
        } else {
            intend(editor, INTENT_CAMPAIGN);
        }
        break;
    case ITEM_HELP:
        editor->app->open->help(editor->app, CONTEXT_EDITOR);
        break;
    default:
        intend(editor, INTENT_LEAVE);
    }
}

void file_menu_open(Editor *editor)
{
    Chooser chooser = {ui_text(editor->app->ui, "Editor"),
                       MENU_WIDTH,
                       CONTROL_HEIGHT + SMALL_GAP,
                       .columns = 1,
                       .present = -1,
                       .choose = choose_item};
    for (int32_t i = 0; i < ITEM_COUNT; i++) {
        Choice *choice =
            chooser_add(&chooser, items[i].name, ui_text(editor->app->ui, items[i].label), "");
        choice->icon = items[i].icon;
        choice->action = items[i].action;
    }
    chooser_open(editor, chooser);
}

void file_menu_take_shortcuts(Editor *editor)
{
    for (int32_t i = 0; i < ITEM_COUNT; i++) {
        if (input_take(ui_input(editor->app->ui), items[i].action)) {
            choose_item(editor, i);
        }
    }
}

// A signal ends the program with no chance to ask.
static void rescue(Editor *editor)
{
    Report report = {0};
    Span stem = paths_stem(own_path(editor));
    editable_of(editor)->needs_name = true;
    char *as_named =
        editable_level_path_for(editable_of(editor), paths_name(own_path(editor)), &report);
    stem = as_named ? stem : span_of("level");
    free(as_named);
    report_free(&report);
    bool is_free = false;
    for (int32_t i = 1; i <= RESCUE_TRIES && !is_free; i++) {
        char *name = text_printf("%.*s unsaved %d", stem.length, stem.start, i);
        char *path = editable_level_path_for(editable_of(editor), name, &report);
        char *clash = path ? editable_level_find_clash(editable_of(editor), path) : NULL;
        is_free = path && !clash;
        if (is_free && editable_level_save(editable_of(editor), path, &report)) {
            fprintf(stderr, "longway: the unsaved level was kept as %s\n", path);
        } else if (is_free) {
            fprintf(stderr, "%s\n", report_first_error(&report));
        }
        free(clash);
        free(path);
        free(name);
    }
    report_free(&report);
}

void file_menu_close(Editor *editor)
{
    if (!editor->file_menu.may_drop && editable_level_is_changed(editable_of(editor))) {
        rescue(editor);
    }
    level_list_free(&editor->file_menu.level_list);
    free(editor->file_menu.target);
}
