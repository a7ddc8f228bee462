#include "ui/app/dialog.h"

#include <stdio.h>

#include "ui/widgets/layout.h"
#include "ui/widgets/scroll.h"
#include "ui/widgets/widget.h"

enum {
    WIDTH = 660,
    BUTTON_HEIGHT = 46,
    MOST_TEXT_HEIGHT = 320,
    COMPACT_TEXT_HEIGHT = 200,
};

typedef struct {
    char *title;
    char *text;
    char *choices[DIALOG_MAX_CHOICES];
    int32_t count;
    void (*answer)(void *owner, App *app, int32_t choice);
    void *owner;
    void (*release)(void *owner, App *app);
    bool ignores_back;
    Scroll scroll;
} Question;

// The index of the one that is chosen in this frame, or -1.
static int32_t offer_choices(const Question *question, Ui *ui, Rect row)
{
    bool backs_out = input_take(ui_input(ui), ACTION_BACK) && !question->ignores_back;
    int32_t chosen = backs_out ? question->count - 1 : -1;
    row = question->count == 1 ? layout_centre(row, row.w / 3, row.h) : row;
    for (int32_t i = 0; i < question->count; i++) {
        char name[ID_SIZE];
        snprintf(name, sizeof name, "choice-%d", i + 1);
        Button button = {.name = name,
                         .label = question->choices[i],
                         .look = i == 0 ? BUTTON_PRIMARY : BUTTON_PLAIN,
                         .flags = i == 0 ? TOUCH_PREFERRED : TOUCH_PLAIN};
        Rect rect = layout_column(row, i, question->count, GAP);
        if (widget_button(ui, rect, button)) {
            chosen = i;
        }
    }
    return chosen;
}

static void frame(void *self, App *app)
{
    Question *question = self;
    Ui *ui = app->ui;
    LabelStyle body = widget_type(ui, TYPE_BODY);
    float text_width = WIDTH - 2 * (WINDOW_INSET + GAP) - PADDING;
    float text_height = label_wrap_height(app->gfx, question->text, text_width, body);
    body.align = text_height > label_line_height(body) ? ALIGN_LEFT : ALIGN_CENTRE;
    float shown = fminf(text_height, ui_length(ui, MOST_TEXT_HEIGHT, COMPACT_TEXT_HEIGHT));
    float height = 2 * (WINDOW_INSET + GAP) + WINDOW_TITLE_ROOM + shown + PADDING + BUTTON_HEIGHT;
    Rect window = layout_centre(gfx_bounds(app->gfx), WIDTH, height);
    Rect rest = rect_inset(widget_window(ui, window, question->title), GAP);
    Rect text = scroll_begin(ui, &question->scroll, layout_top(&rest, shown, PADDING), text_height);
    label_wrap(app->gfx, question->text,
               (Rect){rect_centre(text).x - text_width / 2, text.y, text_width, text.h + 1}, body);
    scroll_end(ui, &question->scroll);

    int32_t chosen = offer_choices(question, ui, rest);
    if (chosen >= 0) {
        app_pop(app);
        if (question->answer) {
            question->answer(question->owner, app, chosen);
        }
    }
}

static void close_dialog(void *self, App *app)
{
    Question *question = self;
    if (question->release) {
        question->release(question->owner, app);
    }
    free(question->title);
    free(question->text);
    for (int32_t i = 0; i < question->count; i++) {
        free(question->choices[i]);
    }
    free(question);
}

void dialog_open(App *app, Dialog dialog)
{
    static const ScreenType type = {.name = "dialog",
                                    .context = CONTEXT_MENU,
                                    .overlay = true,
                                    .frame = frame,
                                    .close = close_dialog};
    Question *question = mem_alloc(1, sizeof *question);
    question->title = text_duplicate(dialog.title);
    question->text = text_duplicate(dialog.text ? dialog.text : "");
    question->answer = dialog.answer;
    question->owner = dialog.owner;
    question->release = dialog.release;
    question->ignores_back = dialog.ignores_back;
    if (!dialog.choices[0]) {
        dialog.choices[0] = ui_text(app->ui, "OK");
    }
    for (int32_t i = 0; i < DIALOG_MAX_CHOICES && dialog.choices[i]; i++) {
        question->choices[question->count++] = text_duplicate(dialog.choices[i]);
    }
    ui_trace(app->ui, "dialog %s: %s", question->title, question->text);
    app_push(app, &type, question);
}

void dialog_report(App *app, const char *title, const Report *report)
{
    Text text = {0};
    for (int32_t i = 0; i < report->problems.count; i++) {
        text_add(&text, i > 0 ? "\n\n" : "");
        problem_translate_headline(&report->problems.items[i], ui_language(app->ui), &text);
    }
    if (report->omitted > 0) {
        text_format(&text, "\n\n%s",
                    ui_plural(app->ui, report->omitted, "There is %d more.", "There are %d more.",
                              report->omitted));
    }
    dialog_open(app, (Dialog){.title = title, .text = text_string(&text)});
    text_free(&text);
}
