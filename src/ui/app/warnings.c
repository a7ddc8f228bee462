#include "ui/app/warnings.h"

#include <string.h>

#include "parse/paths.h"

static bool has_problem(const Report *report, const Problem *problem)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        if (strcmp(report->problems.items[i].headline, problem->headline) == 0) {
            return true;
        }
    }
    return false;
}

static void show(Ui *ui, const Problem *problem, int32_t others)
{
    // The folder would take most of the room, and the author knows it.
    Problem brief = *problem;
    brief.file += paths_name(brief.file) - brief.file;
    Text text = {0};
    problem_translate_headline(&brief, ui_language(ui), &text);
    if (others > 0) {
        text_add(&text, "\n");
        translate_add_plural(&text, ui_language(ui), others,
                             "There is %d more warning; the editor lists them all.",
                             "There are %d more warnings; the editor lists them all.", others);
    }
    ui_toast(ui, TOAST_PROBLEM, text_string(&text));
    text_free(&text);
}

void warnings_tell(Ui *ui, Report *report, Report *told)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        if (!has_problem(told, &report->problems.items[i])) {
            show(ui, &report->problems.items[i], report->problems.count - 1 + report->omitted);
            break;
        }
    }
    Report old = *told;
    *told = *report;
    *report = old;
}
