// What holds wherever the game is installed, and not in a web page.
#include <string.h>

#include "platform/platform.h"

bool platform_fetch_resource(const char *relative)
{
    (void)relative;
    return true;
}

// Asking OpenGL would take longer than all the rest of starting up, so look for the device.
bool platform_has_gpu(void)
{
    NameList devices = platform_list("/dev/dri");
    bool found = platform_file_facts("/dev/nvidiactl").exists;
    for (int32_t i = 0; i < devices.count; i++) {
        found = found || strncmp(devices.items[i], "render", strlen("render")) == 0;
    }
    platform_free_names(&devices);
    return found;
}
