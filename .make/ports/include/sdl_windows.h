// SDL's own settings for Windows, less a kind of controller whose headers MinGW has only in part.
#include <SDL_config.h>

#undef HAVE_WINDOWS_GAMING_INPUT_H
#undef SDL_JOYSTICK_WGI
