#include "ui/support/screen_text.h"

#include <string.h>

#include "support/unit.h"

void screen_text_point_at(Driver *driver, SDL_Point at)
{
    driver_send(driver, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
}

static void add_line(void *self, const char *string)
{
    text_format(self, "%s\n", string);
}

static Text read_frame(Driver *driver)
{
    Text seen = {0};
    label_set_watcher(driver->app->gfx, (LabelWatcher){.see = add_line, .self = &seen});
    loop_frame(driver->loop, 0);
    label_set_watcher(driver->app->gfx, (LabelWatcher){0});
    return seen;
}

bool screen_text_has(Driver *driver, const char *wanted)
{
    Text seen = read_frame(driver);
    bool found = strstr(text_string(&seen), wanted) != NULL;
    text_free(&seen);
    return found;
}

void screen_text_expect(Driver *driver, const char *wanted)
{
    if (!screen_text_has(driver, wanted)) {
        Text seen = read_frame(driver);
        fail_msg("'%s' is not among:\n%s", wanted, text_string(&seen));
    }
}
