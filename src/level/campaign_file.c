#include "level/campaign_file.h"

#include "parse/paths.h"
#include "parse/setting.h"
#include "platform/platform.h"

static const Field fields[] = {
    {FIELD_OF(CampaignTitle, name, FIELD_TEXT), .high = NAME_SIZE},
    {FIELD_OF(CampaignTitle, author, FIELD_TEXT), .high = NAME_SIZE},
    {FIELD_OF(CampaignTitle, about, FIELD_TEXT), .high = ABOUT_SIZE},
};

static void name_after_folder(CampaignTitle *title, const char *path)
{
    char *dot = paths_beside(path, ".");
    char *folder = platform_real_path(dot);
    span_copy_printable(span_of(paths_name(folder ? folder : path)), title->name,
                        sizeof title->name);
    free(folder);
    free(dot);
}

bool campaign_file_parse(CampaignTitle *title, const Source *source, Report *report)
{
    *title = (CampaignTitle){0};
    name_after_folder(title, source->path);
    int32_t errors = report->errors;
    Value values[COUNT_OF(fields)] = {0};
    SettingSet set = {fields, COUNT_OF(fields), values, title};
    for (Lines lines = lines_begin(source->path, source->text); lines_next(&lines);) {
        Span line = span_trim(lines.line);
        if (line.length == 0 || line.start[0] == '#') {
            continue;
        }
        const char *sign = span_find(line, "=:");
        if (sign < span_end(line)) {
            setting_read(&set, &lines, sign, report);
        } else {
            report_error(report, lines_place(&lines, line.start),
                         "this is not a setting; write one a line, such as 'name = The Long Road'");
        }
    }
    return report->errors == errors;
}

bool campaign_file_load(CampaignTitle *title, const char *folder, Report *report)
{
    char *expected = paths_join(folder, CAMPAIGN_FILE_NAME);
    char *path = paths_find_beside(expected, CAMPAIGN_FILE_NAME);
    bool exists = path && paths_is_inside(expected, path);
    char *text = exists ? text_file_read(path, NULL, report) : NULL;
    char nothing[] = "";
    campaign_file_parse(title, &(Source){exists ? path : expected, text ? text : nothing}, report);
    free(text);
    free(path);
    free(expected);
    return exists;
}
