#include "ui/support/pseudo_language.h"

#include <ctype.h>
#include <string.h>

#include "parse/text_file.h"
#include "platform/platform.h"
#include "support/unit.h"

enum {
    PERCENT_LONGER = 40
};

typedef struct {
    char *english;
    char *translated;
} Translation;

struct PseudoLanguage {
    Language language;
    LIST(Translation) translations;
    NameList untranslated;
    NameList clipped;
};

// Each letter outside a placeholder takes an accent, which leaves it as wide as it was, and some
// are doubled.
static char *disguise(const char *english)
{
    static const char lower[] = "àþçđéƒĝĥíĵķĺɱñóƥɋŕšţúʋŵχýž";
    static const char upper[] = "ÀβÇĐÉƑĜĤÍĴĶĹΜÑÓÞǪŔŠŢÚƲŴΧÝŽ";
    Text text = {0};
    int32_t owed = 0; // hundredths of a letter
    for (const char *at = english; *at;) {
        size_t size = 1;
        if (*at == '%' && at[1] && at[1] != ' ') {
            size = 2 + strspn(at + 1, "0123456789.*+-lz");
        }
        owed += PERCENT_LONGER;
        if (isalpha((unsigned char)*at)) {
            ptrdiff_t place = 2 * (ptrdiff_t)(tolower(*at) - 'a'); // each of them is two bytes
            text_add_bytes(&text, (isupper((unsigned char)*at) ? upper : lower) + place, 2);
            for (; owed >= 50; owed -= 100) {
                text_add_bytes(&text, lower + place, 2);
            }
        } else {
            text_add_bytes(&text, at, size);
        }
        at += size;
    }
    return text.chars;
}

// A text is one or more quoted pieces, each on a line.
static char *unquote(const char *at)
{
    Text text = {0};
    for (; *at == '"'; at += strlen("\"\n")) {
        for (at++; *at != '"'; at++) {
            bool is_escaped = *at == '\\';
            at += is_escaped;
            text_add_bytes(&text, is_escaped && *at == 'n' ? "\n" : at, 1);
        }
    }
    return text.chars;
}

static void read_pot(PseudoLanguage *pseudo)
{
    static const char keyword[] = "\nmsgid ";
    char *path = platform_resource_path("longway.pot");
    Report report = {0};
    char *pot = text_file_read(path, NULL, &report);
    assert_non_null(pot);
    for (const char *at = strstr(pot, keyword); at; at = strstr(at + 1, keyword)) {
        char *english = unquote(at + strlen(keyword));
        if (english) {
            LIST_PUSH(&pseudo->translations, (Translation){english, disguise(english)});
        }
    }
    free(pot);
    free(path);
}

static int compare_english(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *find(const void *self, const char *english, int64_t count)
{
    (void)count;
    const PseudoLanguage *pseudo = self;
    const Translation *found =
        bsearch(&english, pseudo->translations.items, (size_t)pseudo->translations.count,
                sizeof *found, compare_english);
    return found ? found->translated : NULL;
}

static void blank(char *text, const char *part)
{
    size_t size = strlen(part);
    for (char *at = size > 1 ? strstr(text, part) : NULL; at; at = strstr(at + 1, part)) {
        bool starts_word = at == text || (!isalpha((unsigned char)at[-1]) && at[-1] != '+');
        if (starts_word && !isalpha((unsigned char)at[size])) {
            memset(at, ' ', size);
        }
    }
}

static void blank_keys(char *text)
{
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        const ActionInfo *info = &action_table[action];
        for (int32_t slot = 0; slot < KEYS_PER_ACTION && info->keys[slot]; slot++) {
            blank(text, info->keys[slot]);
        }
        blank(text, info->pad < PAD_UP ? action_pad_name(action, NULL) : "");
    }
}

static void blank_paths(char *text)
{
    for (char *word = text; *word; word += strspn(word, " \n")) {
        size_t size = strcspn(word, " \n");
        char *copy = text_printf("%.*s", (int)size, word);
        if (copy[0] == '/' || strstr(copy, ".map") || strstr(copy, ".csv") ||
            strstr(copy, ".replay")) {
            memset(word, ' ', size);
        }
        free(copy);
        word += size;
    }
}

// A column's name, such as 'min_range'.
static void blank_file_words(char *text)
{
    for (char *at = strchr(text, '\''); at; at = strchr(at + 1, '\'')) {
        size_t size = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz_");
        if (at[size + 1] == '\'') {
            memset(at + 1, ' ', size);
        }
    }
}

static bool has_latin_word(const char *text)
{
    for (; *text; text++) {
        if (isalpha((unsigned char)text[0]) && isalpha((unsigned char)text[1])) {
            return true;
        }
    }
    return false;
}

static bool is_listed(const NameList *list, const char *string)
{
    return text_find(string, (const char *const *)list->items, list->count) >= 0;
}

static void see_cut(void *self, const char *string)
{
    PseudoLanguage *pseudo = self;
    if (!is_listed(&pseudo->clipped, string)) {
        LIST_PUSH(&pseudo->clipped, text_duplicate(string));
    }
}

static void see(void *self, const char *string)
{
    PseudoLanguage *pseudo = self;
    bool is_game_name = strcmp(string, "Longway") == 0;
    if (is_game_name || !has_latin_word(string) || is_listed(&pseudo->untranslated, string)) {
        return;
    }
    char *rest = text_duplicate(string);
    blank_paths(rest);
    blank_file_words(rest);
    blank_keys(rest);
    if (has_latin_word(rest)) {
        LIST_PUSH(&pseudo->untranslated, text_duplicate(string));
    }
    free(rest);
}

PseudoLanguage *pseudo_language_start(App *app, bool speaks_it)
{
    PseudoLanguage *pseudo = mem_alloc(1, sizeof *pseudo);
    label_set_watcher(app->gfx, (LabelWatcher){speaks_it ? see : NULL, pseudo, .see_cut = see_cut});
    if (speaks_it) {
        pseudo->language = (Language){find, pseudo};
        read_pot(pseudo);
        qsort(pseudo->translations.items, (size_t)pseudo->translations.count, sizeof(Translation),
              compare_english);
        ui_set_language(app->ui, &pseudo->language);
    }
    return pseudo;
}

// Frees the list, and returns its length.
static int32_t print_faults(const char *fault, NameList *texts)
{
    int32_t count = texts->count;
    for (int32_t i = 0; i < count; i++) {
        print_error("%s: %s\n", fault, texts->items[i]);
    }
    platform_free_names(texts);
    return count;
}

int32_t pseudo_language_finish(PseudoLanguage *pseudo)
{
    int32_t count = print_faults("untranslated", &pseudo->untranslated);
    count += print_faults("clipped", &pseudo->clipped);
    for (int32_t i = 0; i < pseudo->translations.count; i++) {
        free(pseudo->translations.items[i].english);
        free(pseudo->translations.items[i].translated);
    }
    free(pseudo->translations.items);
    free(pseudo);
    return count;
}
