// The log that LONGWAY_TRACE asks for, by which scripts find widgets and learn what came of a
// click. docs/testing.md lists its lines.

#include "base/hash.h"
#include "platform/platform.h"
#include "ui/widgets/internal.h"

void trace_open(Trace *trace)
{
    const char *path = platform_environment("LONGWAY_TRACE");
    trace->file = path ? platform_open_file(path, OPEN_TO_APPEND) : NULL;
}

void trace_close(Trace *trace)
{
    if (trace->file) {
        fclose(trace->file);
    }
}

void ui_trace(Ui *ui, const char *format, ...)
{
    if (!ui->trace.file) {
        return;
    }
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&line, format, arguments);
    va_end(arguments);
    for (int32_t i = 0; i < line.length; i++) {
        if (line.chars[i] == '\n') {
            line.chars[i] = ' ';
        }
    }
    fprintf(ui->trace.file, "%s\n", text_string(&line));
    fflush(ui->trace.file);
    text_free(&line);
}

// From logical units to those of the window.
static float zoom(const Ui *ui)
{
    return gfx_scale(ui->gfx) / ui->trace.density;
}

void ui_trace_board(Ui *ui, Vec origin, float cell)
{
    if (!ui->trace.file || ui->inert) {
        return;
    }
    float numbers[] = {origin.x * zoom(ui), origin.y * zoom(ui), cell * zoom(ui)};
    uint64_t hash = hash_bytes(HASH_START, numbers, sizeof numbers);
    if (hash != ui->trace.board) {
        ui->trace.board = hash;
        ui_trace(ui, "board %.2f %.2f %.3f", numbers[0], numbers[1], numbers[2]);
    }
}

static void trace_layout(Ui *ui)
{
    Text lines = {0};
    Text sizes = {0};
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *target = &ui->targets.items[i];
        Vec centre = vec_scale(rect_centre(target->shown), zoom(ui));
        if (target->id != 0 && target->shown.h >= 2) {
            text_format(&lines, "widget %.0f %.0f %s\n", centre.x, centre.y, target->name);
            text_format(&sizes, "size %.0f %.0f %s\n", target->rect.w * zoom(ui),
                        target->rect.h * zoom(ui), target->name);
        }
    }
    text_add(&lines, ui_is_compact(ui) ? text_string(&sizes) : "");
    text_free(&sizes);
    uint64_t hash = hash_bytes(HASH_START, text_string(&lines), (size_t)lines.length);
    if (hash != ui->trace.layout) {
        ui->trace.layout = hash;
        fprintf(ui->trace.file, "layout\n%s", text_string(&lines));
        fflush(ui->trace.file);
    }
    text_free(&lines);
}

void trace_widgets(Ui *ui)
{
    if (!ui->trace.file) {
        return;
    }
    trace_layout(ui);
    const HitArea *focused = ui->focus.suspended ? NULL : focus_target(ui);
    WidgetId id = focused ? focused->id : 0;
    if (id != ui->trace.focus) {
        ui->trace.focus = id;
        ui_trace(ui, "focus %s", focused ? focused->name : "none");
    }
}
