#include "language/translations.h"

#include <ctype.h>
#include <string.h>

#include "parse/paths.h"
#include "platform/platform.h"

// One that is replaced is kept all the same, since a screen may still hold its texts.
typedef struct {
    char *path;
    FileFacts facts;
    PoFile file;
} LoadedFile;

enum {
    PLAYERS_FOLDER,
    GAMES_FOLDER,
    OWN_FOLDERS,
};

struct Translations {
    Language language;
    char code[ID_SIZE];
    NameList folders; // the two above, and then those of levels
    int32_t played;   // an index of that, or -1
    LIST(LoadedFile *) loaded;
    LIST(const PoFile *) in_use;
    const PoFile *own; // the player's or the game's; NULL if neither has the language
    Report report;
};

static const char *find(const void *self, const char *english, int64_t count)
{
    const Translations *translations = self;
    const char *found = NULL;
    for (int32_t i = 0; !found && i < translations->in_use.count; i++) {
        found = po_file_find(translations->in_use.items[i], english, count);
    }
    return found;
}

Translations *translations_create(void)
{
    Translations *translations = mem_alloc(1, sizeof *translations);
    *translations = (Translations){{find, translations}, ENGLISH_CODE, .played = -1};
    LIST_PUSH(&translations->folders, platform_user_path("."));
    LIST_PUSH(&translations->folders, platform_resource_path("data"));
    return translations;
}

void translations_free(Translations *translations)
{
    for (int32_t i = 0; i < translations->loaded.count; i++) {
        po_file_free(&translations->loaded.items[i]->file);
        free(translations->loaded.items[i]->path);
        free(translations->loaded.items[i]);
    }
    free(translations->loaded.items);
    free(translations->in_use.items);
    platform_free_names(&translations->folders);
    report_free(&translations->report);
    free(translations);
}

const Language *translations_language(const Translations *translations)
{
    return &translations->language;
}

Report *translations_report(Translations *translations)
{
    return &translations->report;
}

static const PoFile *load(Translations *translations, const char *path, FileFacts facts)
{
    for (int32_t i = 0; i < translations->loaded.count; i++) {
        const LoadedFile *known = translations->loaded.items[i];
        if (known->facts.changed == facts.changed && known->facts.size == facts.size &&
            strcmp(known->path, path) == 0) {
            return &known->file;
        }
    }
    LoadedFile *loaded = mem_alloc(1, sizeof *loaded);
    *loaded = (LoadedFile){text_duplicate(path), .facts = facts};
    po_file_read(&loaded->file, path, &translations->report);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): a list of pointers
    LIST_PUSH(&translations->loaded, loaded);
    return &loaded->file;
}

// NULL if there is no such file, or a level's folder only links to one outside it.
static const PoFile *load_exactly(Translations *translations, int32_t folder, Span code)
{
    const char *from = translations->folders.items[folder];
    char *name = text_printf("languages/%.*s.po", code.length, code.start);
    char *path = paths_join(from, name);
    FileFacts facts = platform_file_facts(path);
    char *inside = facts.is_file ? paths_within(from, path) : NULL;
    bool may_read = inside || (facts.is_file && folder < OWN_FOLDERS);
    const PoFile *file = may_read ? load(translations, path, facts) : NULL;
    free(inside);
    free(path);
    free(name);
    return file;
}

static Span without_country(const char *code)
{
    return span_between(code, code + strcspn(code, "_"));
}

// For es_MX, es will do.
static const PoFile *load_nearest(Translations *translations, int32_t folder, const char *code)
{
    const PoFile *exact = load_exactly(translations, folder, span_of(code));
    return exact ? exact : load_exactly(translations, folder, without_country(code));
}

static void use_folder(Translations *translations, int32_t folder)
{
    const PoFile *file = load_nearest(translations, folder, translations->code);
    if (file && file->entries.count > 0) {
        // NOLINTNEXTLINE(bugprone-sizeof-expression): a list of pointers
        LIST_PUSH(&translations->in_use, file);
        translations->own = folder < OWN_FOLDERS && !translations->own ? file : translations->own;
    }
}

void translations_refresh(Translations *translations)
{
    translations->in_use.count = 0;
    translations->own = NULL;
    if (translations->played >= 0) {
        use_folder(translations, translations->played);
    }
    for (int32_t folder = 0; folder < translations->folders.count; folder++) {
        if (folder != translations->played) {
            use_folder(translations, folder);
        }
    }
}

// From a locale's name, such as es_MX.UTF-8 or zh-Hans. What is left is safe in a path.
static void code_from(char code[ID_SIZE], const char *locale)
{
    static const char *const english[] = {"", "C", "POSIX"};
    static const char *const simplified_chinese[] = {"zh", "zh_SG", "zh_Hans", "zh_Hans_CN"};
    size_t size = 0;
    for (; size + 1 < ID_SIZE; size++) {
        code[size] = (char)(locale[size] == '-' ? '_' : locale[size]);
        if (!isalnum((unsigned char)code[size]) && code[size] != '_') {
            break;
        }
    }
    code[size] = '\0';
    if (text_find(code, english, COUNT_OF(english)) >= 0) {
        text_copy(code, ID_SIZE, ENGLISH_CODE);
    } else if (text_find(code, simplified_chinese, COUNT_OF(simplified_chinese)) >= 0) {
        text_copy(code, ID_SIZE, "zh_CN");
    }
}

static bool is_spoken(Translations *translations, const char *code)
{
    return span_is(without_country(code), ENGLISH_CODE) ||
           load_nearest(translations, PLAYERS_FOLDER, code) ||
           load_nearest(translations, GAMES_FOLDER, code);
}

static void follow_system(Translations *translations)
{
    NameList wishes = platform_languages();
    code_from(translations->code, wishes.count > 0 ? wishes.items[0] : "");
    for (int32_t i = 0; i < wishes.count; i++) {
        char code[ID_SIZE];
        code_from(code, wishes.items[i]);
        if (is_spoken(translations, code)) {
            text_copy(translations->code, sizeof translations->code, code);
            break;
        }
    }
    platform_free_names(&wishes);
}

void translations_choose(Translations *translations, const char *code)
{
    if (code[0]) {
        code_from(translations->code, code);
    } else {
        follow_system(translations);
    }
    translations_refresh(translations);
}

// `file` may be NULL.
static LanguageFacts facts_of(const char *code, const PoFile *file)
{
    LanguageFacts facts = {.is_by_model = file && file->header.is_by_model};
    text_copy(facts.code, sizeof facts.code, code);
    const char *name = !file ? "English" : file->header.name[0] ? file->header.name : code;
    text_copy(facts.name, sizeof facts.name, name);
    return facts;
}

LanguageFacts translations_chosen(const Translations *translations)
{
    return facts_of(translations->code, translations->own);
}

static void list_folder(Translations *translations, int32_t folder, LanguageList *list)
{
    char *path = paths_join(translations->folders.items[folder], "languages");
    NameList names = platform_list(path);
    for (int32_t i = 0; i < names.count; i++) {
        char code[ID_SIZE];
        code_from(code, names.items[i]);
        const PoFile *file = load_exactly(translations, folder, span_of(code));
        bool is_new = file && file->entries.count > 0;
        for (int32_t known = 0; known < list->count; known++) {
            is_new = is_new && strcmp(list->items[known].code, code) != 0;
        }
        if (is_new) {
            LIST_PUSH(list, facts_of(code, file));
        }
    }
    platform_free_names(&names);
    free(path);
}

void translations_list(Translations *translations, LanguageList *list)
{
    LIST_PUSH(list, facts_of(ENGLISH_CODE, NULL));
    list_folder(translations, GAMES_FOLDER, list);
    list_folder(translations, PLAYERS_FOLDER, list);
}

static int32_t find_or_add_folder(Translations *translations, const char *folder)
{
    for (int32_t i = OWN_FOLDERS; i < translations->folders.count; i++) {
        if (strcmp(translations->folders.items[i], folder) == 0) {
            return i;
        }
    }
    LIST_PUSH(&translations->folders, text_duplicate(folder));
    use_folder(translations, translations->folders.count - 1);
    return translations->folders.count - 1;
}

void translations_add_folder(Translations *translations, const char *folder)
{
    find_or_add_folder(translations, folder);
}

void translations_set_folder(Translations *translations, const char *folder)
{
    int32_t played = folder ? find_or_add_folder(translations, folder) : -1;
    if (played != translations->played) {
        translations->played = played;
        translations_refresh(translations);
    }
}
