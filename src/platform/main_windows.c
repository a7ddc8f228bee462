// Where both of Windows' programs start: the game, which has no console, and the one for commands.
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <windows.h>

#include "platform/platform.h"

enum {
    MESSAGE_SIZE = 2000,
};

// This is the main of src/main.c, compiled under another name.
int longway_main(int argc, char **argv);

static int run_in_console(int argc, char **argv)
{
    UINT code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    // Lines end as on every other system, so that files and hashes are the same.
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    int status = longway_main(argc, argv);
    fflush(NULL);
    SetConsoleOutputCP(code_page);
    return status;
}

// With no console, errors go to a file, and those that end the game are shown.
static int run_in_window(int argc, char **argv)
{
    char *path = platform_user_path("errors.log");
    bool is_logged = platform_make_parents(path) && freopen(path, "w+b", stderr);
    free(path);
    freopen("NUL", "wb", stdout);
    int status = longway_main(argc, argv);
    if (status != 0 && is_logged) {
        char message[MESSAGE_SIZE] = "";
        rewind(stderr);
        message[fread(message, 1, sizeof message - 1, stderr)] = '\0';
        MessageBoxA(NULL, message, "Longway", MB_ICONERROR);
    }
    return status;
}

int main(int argc, char **argv)
{
    const char *image = (const char *)GetModuleHandleA(NULL);
    const IMAGE_NT_HEADERS *headers =
        (const void *)(image + ((const IMAGE_DOS_HEADER *)image)->e_lfanew);
    return headers->OptionalHeader.Subsystem == IMAGE_SUBSYSTEM_WINDOWS_GUI
               ? run_in_window(argc, argv)
               : run_in_console(argc, argv);
}
