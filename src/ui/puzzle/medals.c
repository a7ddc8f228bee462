#include "ui/puzzle/medals.h"

#include <SDL.h>

#include "ui/gfx/sprite.h"

enum {
    BAR_SQUARES = 10
};

static const struct {
    const char *picture;
    const char *name;
    const char *emoji;
} medals[MEDAL_COUNT] = {
    {NULL, TRANSLATABLE("No medal yet"), "🧱"},
    {"ui/medal_bronze", TRANSLATABLE("Bronze medal"), "🥉"},
    {"ui/medal_silver", TRANSLATABLE("Silver medal"), "🥈"},
    {"ui/medal_gold", TRANSLATABLE("Gold medal"), "🥇"},
};

void medals_draw(Gfx *gfx, Medal medal, Rect box, float opacity)
{
    sprite_draw(gfx, sprite_find(gfx, medals[medal].picture), rect_centre(box),
                (SpriteStyle){.size = fminf(box.w, box.h), .fade = 1 - opacity});
}

const char *medals_name(const Ui *ui, Medal medal)
{
    return ui_text(ui, medals[medal].name);
}

void medals_copy_result(Ui *ui, const Puzzle *puzzle, int32_t length)
{
    int32_t filled = BAR_SQUARES * (length - puzzle->bare) / max32(puzzle->best - puzzle->bare, 1);
    Text text = {0};
    // TRANSLATORS: The first line of a result to send to a friend; %s is a name or a date.
    text_add(&text, ui_format(ui, "Longway puzzle: %s", ui_text(ui, puzzle->name)));
    text_add(&text, "\n");
    for (int32_t i = 0; i < BAR_SQUARES; i++) {
        text_add(&text, i < filled ? "🟩" : "⬜");
    }
    text_format(&text, " %s\n", medals[puzzle_medal_for(puzzle, length)].emoji);
    text_add(&text, ui_plural(ui, length, "%d step, and gold is %d", "%d steps, and gold is %d",
                              length, puzzle->best));
    if (SDL_SetClipboardText(text_string(&text)) == 0) {
        ui_toast(ui, TOAST_NOTE, ui_text(ui, "Your result is copied. Paste it to a friend."));
    } else {
        ui_toast(ui, TOAST_PROBLEM, ui_text(ui, "The clipboard could not be used."));
    }
    text_free(&text);
}
