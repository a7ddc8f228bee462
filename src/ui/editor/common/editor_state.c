#include "ui/editor/common/editor_state.h"

#include <ctype.h>

#include "ui/audio/audio.h"

void editor_capitalise(Text *text)
{
    if (text->length > 0) {
        text->chars[0] = (char)toupper((unsigned char)text->chars[0]);
    }
}

Options editor_translate_options(const Editor *editor, Options english, const char **shown)
{
    for (int32_t i = 0; i < english.count; i++) {
        shown[i] = ui_text(editor->app->ui, english.labels[i]);
    }
    return (Options){shown, english.count};
}

void editor_complain(Editor *editor, Report *report)
{
    const Problem *error = report_find_error(report);
    error = error || report->problems.count == 0 ? error : &report->problems.items[0];
    if (error) {
        Text text = {0};
        problem_translate(error, ui_language(editor->app->ui), &text);
        editor_capitalise(&text);
        ui_toast(editor->app->ui, TOAST_PROBLEM, text_string(&text));
        text_free(&text);
        audio_play(editor->app->audio, SOUND_REFUSE);
    }
    report_free(report);
}

void editor_caption(const Editor *editor, Rect *rest, const char *caption)
{
    Rect row = layout_top(rest, CAPTION_ROOM - SMALL_GAP, SMALL_GAP);
    widget_caption(editor->app->ui, row, caption);
}

bool editor_textbox(Editor *editor, Rect rect, Textbox textbox, char *text, size_t size)
{
    Ui *ui = editor->app->ui;
    bool is_kept = textbox_edit(ui, rect, textbox, text, size);
    editor->is_at_text |= !textbox.numeric && ui_touch(ui, textbox.name, rect, TOUCH_PLAIN).focused;
    return is_kept;
}
