#include "ui/web/files_screen.h"

#include <string.h>

#include "level/level_file.h"
#include "level/pack.h"
#include "parse/paths.h"
#include "platform/browser.h"
#include "platform/platform.h"
#include "ui/app/autosave.h"
#include "ui/app/dialog.h"
#include "ui/app/profile_bundle.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

enum {
    WIDTH = 900,
    BUTTON_HEIGHT = 46,
    DOWNLOAD_WIDTH = 170,
};

typedef struct {
    NameList paths; // the levels, then the replays
    Scroll scroll;
} FilesScreen;

static void add_folder(NameList *paths, char *folder)
{
    static const char *const offered[] = {".map", ".zip", ".replay"};
    NameList names = platform_list(folder);
    for (int32_t i = 0; i < names.count; i++) {
        char *path = paths_join(folder, names.items[i]);
        if (platform_file_facts(path).is_folder ||
            text_find(span_end(paths_stem(path)), offered, COUNT_OF(offered)) >= 0) {
            LIST_PUSH(paths, path);
        } else {
            free(path);
        }
    }
    platform_free_names(&names);
    free(folder);
}

static void scan(void *self, App *app)
{
    (void)app;
    FilesScreen *screen = self;
    platform_free_names(&screen->paths);
    add_folder(&screen->paths, level_list_user_folder());
    add_folder(&screen->paths, autosave_replay_folder());
}

static bool is_read_by_level(const char *name, int32_t depth, const void *data)
{
    const Sources *sources = data;
    for (int32_t i = 0; depth == 0 && i < COUNT_OF(sources->of); i++) {
        const char *path = sources->of[i].path;
        if (path && platform_is_user_path(path) && strcmp(paths_name(path), name) == 0) {
            return true;
        }
    }
    return false;
}

// A map that has no folder of its own goes with the tables that it reads.
static bool zip_map(const char *path, const char *zip_path, Report *report)
{
    Sources sources = {0};
    Archive archive = {0};
    char *folder = level_list_user_folder();
    PackFilter filter = {is_read_by_level, &sources, MAX_FILE_SIZE};
    bool ok = sources_read(&sources, path, NULL, report) &&
              pack_gather(&archive, folder, filter, report) &&
              pack_write_archive(&archive, zip_path, (Place){.file = path}, report);
    free(folder);
    archive_free(&archive);
    sources_free(&sources);
    return ok;
}

// With no path, it is the whole profile.
static void download(App *app, const char *path)
{
    bool is_folder = path && platform_file_facts(path).is_folder;
    if (path && !is_folder && !paths_has_extension(path, ".map")) {
        browser_download(path);
        return;
    }
    char *folder = platform_make_temporary_folder();
    Span stem = !path       ? span_of("profile")
                : is_folder ? span_of(paths_name(path))
                            : paths_stem(path);
    char *made = text_printf("%s/%.*s%s", folder, stem.length, stem.start,
                             path ? ".zip" : PROFILE_BUNDLE_EXTENSION);
    Report report = {0};
    bool is_made = !path       ? profile_bundle_write(made, &report)
                   : is_folder ? pack_write_as(path, made, &report)
                               : zip_map(path, made, &report);
    if (is_made) {
        browser_download(made);
    } else {
        dialog_report(app, ui_text(app->ui, "This cannot be downloaded"), &report);
    }
    report_free(&report);
    platform_remove_folder(folder);
    free(made);
    free(folder);
}

// The widgets are named download-1 and so on.
static void offer_row(App *app, Rect row, const char *path, int32_t number)
{
    char name[ID_SIZE];
    snprintf(name, sizeof name, "download-%d", number);
    Button button = {.name = name, .label = ui_text(app->ui, "Download"), .icon = "save"};
    if (widget_button(app->ui, layout_right(&row, DOWNLOAD_WIDTH, GAP), button)) {
        download(app, path);
    }
    label_fit(app->gfx, paths_name(path), row, widget_type(app->ui, TYPE_NAME));
}

static void frame(void *self, App *app)
{
    FilesScreen *screen = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Files"), WIDTH);
    page.body = widget_window(ui, page.body, NULL);
    Rect row = layout_top(&page.body, BUTTON_HEIGHT, GAP);
    Button open = {.name = "open-file",
                   .label = ui_text(ui, "Open a file"),
                   .icon = "scroll",
                   .look = BUTTON_PRIMARY,
                   .flags = TOUCH_PREFERRED};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), open)) {
        browser_choose_files();
    }
    Button profile = {
        .name = "download-profile", .label = ui_text(ui, "Download your profile"), .icon = "save"};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), profile)) {
        download(app, NULL);
    }
    page_paragraph(ui, &page.body,
                   ui_text(ui, "Levels, zips, replays and profiles can also be dropped on this "
                               "page. Your profile holds all that this browser keeps for you, and "
                               "the desktop game opens it too."),
                   widget_type(ui, TYPE_NOTE));

    int32_t count = screen->paths.count;
    float pitch = BUTTON_HEIGHT + GAP;
    Rect content = scroll_begin(ui, &screen->scroll, page.body, (float)count * pitch - GAP);
    RowRange rows = scroll_rows(&screen->scroll, pitch, count);
    for (int32_t i = rows.first; i < rows.end; i++) {
        offer_row(app, layout_grid(content, i, 1, BUTTON_HEIGHT, GAP), screen->paths.items[i],
                  i + 1);
    }
    scroll_end(ui, &screen->scroll);
    page_offer_help(app);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    FilesScreen *screen = self;
    platform_free_names(&screen->paths);
    free(screen);
}

void files_screen_open(App *app)
{
    static const ScreenType type = {.name = "files",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = scan,
                                    .close = close_screen};
    FilesScreen *screen = mem_alloc(1, sizeof *screen);
    scan(screen, app);
    app_push(app, &type, screen);
}
