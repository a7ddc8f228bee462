// Translated texts that last for a frame, so that no screen need free them.
#include "ui/widgets/internal.h"

const Language *ui_language(const Ui *ui)
{
    return ui->language;
}

void ui_set_language(Ui *ui, const Language *language)
{
    ui->language = language;
}

const char *ui_text(const Ui *ui, const char *english)
{
    return translate(ui->language, english);
}

static const char *keep(Ui *ui, Message message)
{
    Text text = {0};
    message_translate(&message, ui->language, &text);
    message_free(&message);
    LIST_PUSH(&ui->texts, text);
    return text_string(&text);
}

const char *ui_format(Ui *ui, const char *english, ...)
{
    va_list arguments;
    va_start(arguments, english);
    Message message = message_create(1, english, english, arguments);
    va_end(arguments);
    return keep(ui, message);
}

const char *ui_plural(Ui *ui, int64_t count, const char *one, const char *many, ...)
{
    va_list arguments;
    va_start(arguments, many);
    Message message = message_create(count, one, many, arguments);
    va_end(arguments);
    return keep(ui, message);
}

const char *ui_first_error(Ui *ui, const Report *report)
{
    const Problem *error = report_find_error(report);
    Text text = {0};
    if (error) {
        problem_translate_headline(error, ui->language, &text);
    }
    LIST_PUSH(&ui->texts, text);
    return text_string(&text);
}

void ui_text_forget(Ui *ui)
{
    while (ui->texts.count > 0) {
        text_free(&ui->texts.items[--ui->texts.count]);
    }
}
