// Editing a line of UTF-8: the caret, typing, erasing and the clipboard.
#include <string.h>

#include "ui/widgets/internal.h"

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

static size_t before_caret(const Edit *edit)
{
    size_t at = edit->caret;
    while (at > 0 && is_continuation(edit->text[--at])) {
    }
    return at;
}

static size_t after_caret(const Edit *edit)
{
    size_t at = edit->caret;
    while (edit->text[at] && is_continuation(edit->text[++at])) {
    }
    return at;
}

// Erases the selection instead, if there is one.
static void erase(Edit *edit, size_t from, size_t to)
{
    if (edit->all_selected) {
        from = 0;
        to = strlen(edit->text);
    }
    memmove(edit->text + from, edit->text + to, strlen(edit->text + to) + 1);
    edit->caret = from;
    edit->all_selected = false;
}

void edit_erase_back(Edit *edit)
{
    erase(edit, before_caret(edit), edit->caret);
}

// A box for a number takes anything too: to drop the % of "25%" would make it another number.
static bool accepts(char first_byte)
{
    return (unsigned char)first_byte >= ' ' && first_byte != '\x7f';
}

void edit_insert(Edit *edit, const char *text)
{
    for (size_t left = strlen(text); left > 0;) {
        size_t size = (size_t)text_character_size(text, left);
        if (size > 0 && accepts(text[0])) {
            erase(edit, edit->caret, edit->caret);
            if (strlen(edit->text) + size >= edit->size) {
                return;
            }
            char *at = edit->text + edit->caret;
            memmove(at + size, at, strlen(at) + 1);
            memcpy(at, text, size);
            edit->caret += size;
        }
        size += size == 0;
        text += size;
        left -= size;
    }
}

static void move_caret(Edit *edit, size_t to)
{
    edit->caret = to;
    edit->all_selected = false;
}

static void take_shortcut(Edit *edit, SDL_Keycode key)
{
    if (key == SDLK_a) {
        edit->caret = strlen(edit->text);
        edit->all_selected = true;
    } else if (key == SDLK_c) {
        SDL_SetClipboardText(edit->text);
    } else if (key == SDLK_v) {
        char *pasted = SDL_GetClipboardText();
        edit_insert(edit, pasted);
        SDL_free(pasted);
    }
}

void edit_take_keys(Edit *edit)
{
    edit_insert(edit, edit->input.typed);
    Chord chord = edit->input.chord;
    // The keys belong to an input method while it composes, and the Enter that began the edit
    // must not end it by being held.
    bool enter = chord.key == SDLK_RETURN || chord.key == SDLK_KP_ENTER;
    if (edit->input.composing[0] || (enter && edit->input.repeated)) {
        return;
    }
    if (chord.ctrl) {
        take_shortcut(edit, chord.key);
        return;
    }
    switch (chord.key) {
    case SDLK_BACKSPACE:
        edit_erase_back(edit);
        break;
    case SDLK_DELETE:
        erase(edit, edit->caret, after_caret(edit));
        break;
    case SDLK_LEFT:
        move_caret(edit, edit->all_selected ? 0 : before_caret(edit));
        break;
    case SDLK_RIGHT:
        move_caret(edit, after_caret(edit));
        break;
    case SDLK_HOME:
        move_caret(edit, 0);
        break;
    case SDLK_END:
        move_caret(edit, strlen(edit->text));
        break;
    case SDLK_RETURN:
    case SDLK_KP_ENTER:
    case SDLK_TAB:
        edit->status = EDIT_KEPT;
        break;
    case SDLK_ESCAPE:
        edit->status = EDIT_DROPPED;
        break;
    default:
        break;
    }
}
