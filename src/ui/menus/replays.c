// The recorded games, newest first. A file is read only while its row is in view.
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/app/autosave.h"
#include "ui/app/dialog.h"
#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/menus/recording.h"
#include "ui/widgets/scroll.h"

#define WORK_SLICE 0.008 // seconds of a frame, for finding how the games ended

enum {
    WIDTH = 900,
    ROW_HEIGHT = 76,
    PICTURE_WIDTH = 104,
    LINE_HEIGHT = 20,
    RESULT_WIDTH = 130,
    DELETE_WIDTH = 36,
    SECONDS_PER_MINUTE = 60,
};

typedef LIST(Recording) RecordingList;

typedef struct {
    RecordingList recordings;
    Scroll scroll;
    int32_t doomed; // the one that a dialog is asking about
} Replays;

static void free_recordings(RecordingList *recordings)
{
    for (int32_t i = 0; i < recordings->count; i++) {
        recording_forget(&recordings->items[i]);
        free(recordings->items[i].path);
    }
    free(recordings->items);
}

// An ending is slow to find, so it is kept for as long as its file stays the same.
static Ending known_ending(const RecordingList *known, const Recording *recording)
{
    for (int32_t i = 0; i < known->count; i++) {
        const Recording *old = &known->items[i];
        if (old->changed == recording->changed && strcmp(old->path, recording->path) == 0) {
            return old->ending;
        }
    }
    return (Ending){0};
}

static int newest_first(const void *a, const void *b)
{
    const Recording *left = a;
    const Recording *right = b;
    return (left->changed < right->changed) - (left->changed > right->changed);
}

static void scan(void *self, App *app)
{
    (void)app;
    Replays *replays = self;
    RecordingList before = replays->recordings;
    replays->recordings = (RecordingList){0};
    char *folder = autosave_replay_folder();
    NameList names = platform_list(folder);
    for (int32_t i = 0; i < names.count; i++) {
        if (paths_has_extension(names.items[i], ".replay")) {
            char *path = paths_join(folder, names.items[i]);
            Recording recording = {.path = path, .changed = platform_file_facts(path).changed};
            recording.ending = known_ending(&before, &recording);
            LIST_PUSH(&replays->recordings, recording);
        }
    }
    if (replays->recordings.count > 1) {
        qsort(replays->recordings.items, (size_t)replays->recordings.count, sizeof(Recording),
              newest_first);
    }
    free_recordings(&before);
    platform_free_names(&names);
    free(folder);
}

static Replay *read_previous(const char *path)
{
    char *previous = stored_file_previous_path(path);
    Report ignored = {0};
    Replay *replay = replay_read(previous, &ignored);
    report_free(&ignored);
    free(previous);
    return replay;
}

static void watch(App *app, const char *path)
{
    Report report = {0};
    Replay *replay = replay_read(path, &report);
    if (!replay) {
        replay = read_previous(path);
        if (replay) {
            ui_toast(app->ui, TOAST_PROBLEM,
                     ui_format(app->ui, "This is the previous copy of the replay. %s",
                               ui_first_error(app->ui, &report)));
        }
    }
    if (replay) {
        app->open->replay(app, replay);
    } else {
        dialog_report(app, ui_text(app->ui, "This replay cannot be read"), &report);
    }
    report_free(&report);
}

static void draw_ending(Ui *ui, Rect box, Ending ending)
{
    const Theme *theme = gfx_theme(ui_gfx(ui));
    LabelStyle style = widget_type(ui, TYPE_HEADING);
    style.align = ALIGN_CENTRE;
    style.color = theme->text_dim;
    const char *text = "…";
    if (ending.diverged) {
        // TRANSLATORS: said of a replay that does not play out as it was recorded
        text = ui_text(ui, "Diverges");
    } else if (ending.known) {
        text = name_of_result(ui_language(ui), ending.result);
        style.color = ending.result == RESULT_LOST ? theme->bad : style.color;
    }
    if (!ending.diverged && ending.result == RESULT_WON) {
        style.color = theme->good;
        widget_stars(ui, layout_bottom(&box, box.h / 2 - 2, 2), ending.stars);
    }
    label_fit(ui_gfx(ui), text, box, style);
}

static void draw_recording(Ui *ui, Rect rest, const Recording *recording)
{
    Gfx *gfx = ui_gfx(ui);
    const Replay *replay = recording->replay;
    Rect picture = layout_left(&rest, PICTURE_WIDTH, PADDING);
    const char *name = ui_text(ui, "Cannot be read");
    const char *facts = ui_text(ui, "Choose it to see why");
    if (replay) {
        const Level *level = replay->session->level;
        int32_t seconds = replay->end / TICKS_PER_SECOND;
        Difficulty difficulty = replay->session->game->state.options.difficulty;
        name = name_of_level(ui_language(ui), &level->map);
        // TRANSLATORS: the wave reached, the level's waves, the difficulty, minutes and seconds
        facts = ui_format(ui, "Wave %d of %d  ·  %s  ·  %d:%02d", replay->marks.count,
                          level->waves.count, name_of_difficulty(ui_language(ui), difficulty),
                          seconds / SECONDS_PER_MINUTE, seconds % SECONDS_PER_MINUTE);
        level_card_draw_map(gfx, &level->map, picture);
        draw_ending(ui, layout_right(&rest, RESULT_WIDTH, GAP), recording->ending);
    } else {
        sprite_icon(gfx, "warning", rect_inset(picture, PADDING), gfx_theme(gfx)->bad);
    }
    label_fit(gfx, name, layout_top(&rest, LINE_HEIGHT, 0), widget_type(ui, TYPE_NAME));
    label_fit(gfx, facts, layout_top(&rest, LINE_HEIGHT, 0), widget_type(ui, TYPE_BODY));
    label_fit(gfx, recording_date(ui, recording->path), rest, widget_type(ui, TYPE_NOTE));
}

static void answer_delete(void *owner, App *app, int32_t choice)
{
    const Replays *replays = owner;
    const char *path = replays->recordings.items[replays->doomed].path;
    if (choice == 0 && !stored_file_remove(path)) {
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "%s cannot be deleted: %s", path, strerror(errno)));
    }
}

static void offer_row(Replays *replays, App *app, Rect row, int32_t index)
{
    Recording *recording = &replays->recordings.items[index];
    char name[ID_SIZE];
    snprintf(name, sizeof name, "delete-%d", index + 1);
    Button erase = {
        .name = name, .icon = "cross", .tip = ui_text(app->ui, "Delete"), .look = BUTTON_ROUND};
    float side = ui_target(app->ui, DELETE_WIDTH);
    Rect end = layout_right(&row, side, GAP);
    if (widget_button(app->ui, layout_centre(end, side, side), erase)) {
        replays->doomed = index;
        dialog_open(app,
                    (Dialog){.title = ui_text(app->ui, "Delete this replay?"),
                             .text = paths_name(recording->path),
                             .choices = {ui_text(app->ui, "Delete"), ui_text(app->ui, "Cancel")},
                             .answer = answer_delete,
                             .owner = replays});
    }
    snprintf(name, sizeof name, "replay-%d", index + 1);
    if (widget_card(app->ui, name, row, false, index == 0 ? TOUCH_PREFERRED : TOUCH_PLAIN)
            .clicked) {
        watch(app, recording->path);
    }
    if (!recording->read) {
        recording_read(recording);
        ui_wake(app->ui, 0);
    }
    draw_recording(app->ui, rect_inset(row, GAP), recording);
}

static void update(void *self, App *app)
{
    Replays *replays = self;
    double until = platform_seconds() + WORK_SLICE;
    for (int32_t i = 0; i < replays->recordings.count; i++) {
        if (!recording_find_ending(&replays->recordings.items[i], until)) {
            ui_wake(app->ui, 0);
            return;
        }
    }
}

static void frame(void *self, App *app)
{
    Replays *replays = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Replays"), WIDTH);
    page.body = widget_window(ui, page.body, NULL);
    char *folder = autosave_replay_folder();
    const char *note = ui_format(
        ui, "Every game is recorded in %s. To watch someone else's, drop its file on this window.",
        folder);
    page_paragraph(ui, &page.body, note, widget_type(ui, TYPE_NOTE));
    free(folder);

    int32_t count = replays->recordings.count;
    if (count == 0) {
        LabelStyle style = widget_type(ui, TYPE_HEADING);
        style.align = ALIGN_CENTRE;
        style.color = gfx_theme(app->gfx)->text_dim;
        label_fit(app->gfx, ui_text(ui, "Play a level, and it will be here."), page.body, style);
    }
    float pitch = ROW_HEIGHT + GAP;
    Rect content = scroll_begin(ui, &replays->scroll, page.body, (float)count * pitch - GAP);
    RowRange rows = scroll_rows(&replays->scroll, pitch, count);
    for (int32_t i = 0; i < count; i++) {
        if (i >= rows.first && i < rows.end) {
            offer_row(replays, app, layout_grid(content, i, 1, ROW_HEIGHT, GAP), i);
        } else {
            recording_forget(&replays->recordings.items[i]);
        }
    }
    scroll_end(ui, &replays->scroll);
    page_offer_help(app);
}

static void close_replays(void *self, App *app)
{
    (void)app;
    Replays *replays = self;
    free_recordings(&replays->recordings);
    free(replays);
}

void replays_open(App *app)
{
    static const ScreenType type = {.name = "replays",
                                    .context = CONTEXT_MENU,
                                    .update = update,
                                    .frame = frame,
                                    .resume = scan,
                                    .close = close_replays};
    Replays *replays = mem_alloc(1, sizeof *replays);
    scan(replays, app);
    app_push(app, &type, replays);
}
