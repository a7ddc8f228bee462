#include "ui/web/guest.h"

#include <SDL.h>

#include "platform/browser.h"
#include "platform/platform.h"
#include "ui/app/dialog.h"
#include "ui/app/loop.h"
#include "ui/app/stack.h"
#include "ui/menus/menus.h"
#include "ui/screens.h"
#include "ui/web/files_screen.h"
#include "ui/web/link.h"

struct Guest {
    ScreenTable screens;
    Loop *loop;
    Link link;
    double last_frame;
    bool was_hidden; // since then, and that time is not to be played
};

// The linker sends the game's calls to the __wrap_ functions, and __real_ is SDL's own.
// NOLINTBEGIN(bugprone-reserved-identifier)
int __wrap_SDL_SetClipboardText(const char *text);
int __real_SDL_SetClipboardText(const char *text);
int __wrap_SDL_SetWindowFullscreen(SDL_Window *window, Uint32 flags);

// SDL would wait for the player's next click.
int __wrap_SDL_SetWindowFullscreen(SDL_Window *window, Uint32 flags)
{
    (void)window;
    browser_set_fullscreen(flags != 0);
    return 0;
}

int __wrap_SDL_SetClipboardText(const char *text)
{
    browser_copy(text);
    return __real_SDL_SetClipboardText(text);
}

void guest_take_clipboard(Guest *guest, const char *text)
{
    (void)guest;
    __real_SDL_SetClipboardText(text);
}
// NOLINTEND(bugprone-reserved-identifier)

static void push_window_event(SDL_WindowEventID what)
{
    SDL_PushEvent(&(SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = (Uint8)what}});
}

void guest_tick(Guest *guest)
{
    App *app = loop_app(guest->loop);
    double now = platform_seconds();
    guest->last_frame = guest->was_hidden ? now : guest->last_frame;
    guest->was_hidden = false;
    if (loop_frame_if_wanted(guest->loop, now - guest->last_frame)) {
        guest->last_frame = now;
        // A page cannot close itself.
        if (stack_is_empty(app->screens)) {
            title_open(app);
        }
    }
}

void guest_hide(Guest *guest)
{
    guest->was_hidden = true;
    push_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    // A frame takes only some of the events.
    do {
        loop_frame(guest->loop, 0);
    } while (SDL_HasEvent(SDL_WINDOWEVENT));
}

bool guest_may_leave(Guest *guest)
{
    return stack_may_close(loop_app(guest->loop));
}

void guest_open_file(Guest *guest, const char *path)
{
    (void)guest;
    SDL_PushEvent(&(SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
}

void guest_take_font(Guest *guest)
{
    gfx_drop_caches(loop_app(guest->loop)->gfx);
    push_window_event(SDL_WINDOWEVENT_EXPOSED);
}

void guest_tell_storage(Guest *guest, bool is_full)
{
    App *app = loop_app(guest->loop);
    Ui *ui = app->ui;
    ui_trace(ui, "storage %s", is_full ? "full" : "refused");
    dialog_open(app, (Dialog){.title = is_full ? ui_text(ui, "The browser's storage is full")
                                               : ui_text(ui, "The browser refuses to store files"),
                              .text = ui_text(ui, "You can play on, but what you do now will be "
                                                  "lost with this tab. To keep it, download your "
                                                  "profile from Files in the main menu.")});
    push_window_event(SDL_WINDOWEVENT_EXPOSED);
}

// It returns at once, and what it has made lasts as long as the page.
int main(void)
{
    Guest *guest = mem_alloc(1, sizeof *guest);
    guest->screens = screens_table;
    guest->screens.files = files_screen_open;
    Report report = {0};
    guest->loop = loop_create(&guest->screens, &report);
    if (!guest->loop) {
        fprintf(stderr, "%s\n", report_find_error(&report)->headline);
        report_free(&report);
        free(guest);
        return EXIT_FAILURE;
    }
    title_open(loop_app(guest->loop));
    link_follow(&guest->link, loop_app(guest->loop));
    guest->last_frame = platform_seconds();
    browser_host(guest);
    return EXIT_SUCCESS;
}
