// The clock, the language and the console on Windows.
#include <string.h>
#include <windows.h>

#include "platform/platform.h"

enum {
    LANGUAGES_SIZE = 512,
};

double platform_seconds(void)
{
    LARGE_INTEGER count;
    LARGE_INTEGER rate;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&rate);
    return (double)count.QuadPart / (double)rate.QuadPart;
}

char *platform_time_stamp(void)
{
    SYSTEMTIME now;
    GetLocalTime(&now);
    return text_printf("%04d-%02d-%02d-%02d%02d%02d", now.wYear, now.wMonth, now.wDay, now.wHour,
                       now.wMinute, now.wSecond);
}

NameList platform_languages(void)
{
    NameList names = {0};
    wchar_t list[LANGUAGES_SIZE] = L"";
    ULONG count = 0;
    ULONG size = LANGUAGES_SIZE;
    GetUserPreferredUILanguages(MUI_LANGUAGE_NAME, &count, list, &size);
    for (const wchar_t *wide = list; *wide; wide += wcslen(wide) + 1) {
        LIST_PUSH(&names, text_printf("%ls", wide));
    }
    return names;
}

// Only a console that understands the codes for colour counts.
bool platform_stderr_is_terminal(void)
{
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}
