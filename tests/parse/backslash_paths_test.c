// Paths on a system with drives and backslashes. This file stands in for src/platform, which the
// linker then leaves out.
#include <string.h>

#include "parse/paths.h"
#include "platform/platform.h"
#include "support/unit.h"

static const char *const folders[] = {"C:\\", "C:\\maps", "C:\\maps\\.", "C:\\maps\\art"};
static const char *const files[] = {"C:\\maps\\art\\orc.png", "C:\\maps2\\a.map"};

const char *platform_separators(void)
{
    return "\\/";
}

size_t platform_root_size(const char *path)
{
    size_t drive = path[0] && path[1] == ':' ? 2 : 0;
    return drive + (path[drive] == '\\' || path[drive] == '/');
}

FileFacts platform_file_facts(const char *path)
{
    bool is_folder = text_find(path, folders, COUNT_OF(folders)) >= 0;
    bool is_file = text_find(path, files, COUNT_OF(files)) >= 0;
    return (FileFacts){.exists = is_folder || is_file, .is_folder = is_folder, .is_file = is_file};
}

char *platform_real_path(const char *path)
{
    if (!platform_file_facts(path).exists) {
        return NULL;
    }
    return text_duplicate(strcmp(path, "C:\\maps\\.") == 0 ? "C:\\maps" : path);
}

NameList platform_list(const char *folder)
{
    (void)folder;
    return (NameList){0};
}

void platform_free_names(NameList *names)
{
    (void)names;
}

static void expect_path(char *path, const char *expected)
{
    assert_non_null(path);
    assert_string_equal(path, expected);
    free(path);
}

TEST(a_name_follows_either_slash_or_the_drive)
{
    assert_string_equal(paths_name("C:\\maps\\a.map"), "a.map");
    assert_string_equal(paths_name("C:\\maps/a.map"), "a.map");
    assert_string_equal(paths_name("C:a.map"), "a.map");
    assert_false(paths_has_extension("C:\\old.map\\notes", ".map\\notes"));
    expect_path(paths_beside("C:\\maps\\a.map", "a.csv"), "C:\\maps\\a.csv");
    expect_path(paths_join("C:\\maps", "a.map"), "C:\\maps\\a.map");
}

TEST(a_file_is_within_its_folder_and_its_drive_alone)
{
    expect_path(paths_within("C:\\maps", files[0]), "art\\orc.png");
    expect_path(paths_within("C:\\", files[0]), "maps\\art\\orc.png");
    assert_null(paths_within("C:\\maps", files[1]));
}

TEST(a_level_from_another_system_finds_its_picture)
{
    expect_path(paths_find_picture("C:\\maps", "art/orc", ""), files[0]);
    assert_null(paths_find_picture("C:\\maps", files[0], ""));
    assert_null(paths_find_picture("C:\\maps", "..\\maps\\art\\orc", ""));
}

TEST(a_portable_name_has_forward_slashes)
{
    char name[] = "user/a\\b";
    paths_make_portable(name);
    assert_string_equal(name, "user/a/b");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_follows_either_slash_or_the_drive),
        cmocka_unit_test(a_file_is_within_its_folder_and_its_drive_alone),
        cmocka_unit_test(a_level_from_another_system_finds_its_picture),
        cmocka_unit_test(a_portable_name_has_forward_slashes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
