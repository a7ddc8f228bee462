#include "ui/app/speech.h"

#include <string.h>

#include "language/translations.h"
#include "ui/gfx/label.h"

#define LOOK_SECONDS 1.0f

// In a language that cannot be drawn, the player could not even read what to install.
static void choose(App *app, const char *setting)
{
    translations_choose(app->translations, setting);
    LanguageFacts language = translations_chosen(app->translations);
    const char *package = label_package_for(app->gfx, language.name);
    if (package) {
        translations_choose(app->translations, ENGLISH_CODE);
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "No font has the letters of the language %s. Install %s.",
                           language.code, package));
        language = translations_chosen(app->translations);
    }
    label_set_language(app->gfx, language.code);
    ui_trace(app->ui, "language %s", language.code);
}

static void tell_of_missing_font(Speech *speech, App *app)
{
    const char *package = label_take_missing_package(app->gfx);
    for (int32_t i = 0; package && i < speech->packages_named.count; i++) {
        package = strcmp(speech->packages_named.items[i], package) == 0 ? NULL : package;
    }
    if (package) {
        LIST_PUSH(&speech->packages_named, package);
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "No font has some of these characters. Install %s.", package));
    }
}

static void tell_of_bad_file(App *app)
{
    Report *report = translations_report(app->translations);
    if (report->errors > 0) {
        ui_toast(
            app->ui, TOAST_PROBLEM,
            ui_format(app->ui, "A translation was left out. %s", ui_first_error(app->ui, report)));
        report_free(report);
        *report = (Report){0};
    }
}

void speech_follow(Speech *speech, App *app, float seconds)
{
    const char *setting = app->profile->settings.language;
    if (!speech->has_begun || strcmp(setting, speech->setting) != 0) {
        speech->has_begun = true;
        text_copy(speech->setting, sizeof speech->setting, setting);
        choose(app, setting);
    }
    speech->since_look += seconds;
    if (speech->since_look >= LOOK_SECONDS) {
        speech->since_look = 0;
        translations_refresh(app->translations);
    }
    tell_of_bad_file(app);
    tell_of_missing_font(speech, app);
}

void speech_free(Speech *speech)
{
    free(speech->packages_named.items);
}
