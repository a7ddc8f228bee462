// Effects and music. The device is opened and the files are read in the background, so nothing
// here makes the caller wait; with no device, or without a file, the game goes on in silence.
#pragma once

#include "sim/game.h"

typedef struct Audio Audio;

// Sounds that the interface asks for. All the others follow from a game's events.
typedef enum {
    SOUND_CLICK,
    SOUND_REFUSE,
    SOUND_COIN,
} Sound;

typedef enum {
    MUSIC_NONE,
    MUSIC_MENU,
    MUSIC_PLAY, // that of the game last given to audio_follow, and its ambience
} Music;

// Starts SDL's audio itself, silent until audio_set_volumes. Free it before SDL_Quit.
Audio *audio_create(void);
// A device that will not close within a few seconds is left behind, with SDL's audio still started.
void audio_free(Audio *audio);
// Call it in each frame. It does the work of the thread, where there can be none.
void audio_poll(Audio *audio);
// For SDL_AUDIODEVICEREMOVED: closes the device, and goes on trying to open it again.
void audio_reconnect(Audio *audio);

// Each from 0 to 100. At 0 and 0 the device rests.
void audio_set_volumes(Audio *audio, int32_t effects, int32_t music);
// Fades from one piece to the other. Asking for the one that is playing changes nothing.
void audio_set_music(Audio *audio, Music music);
// Suits MUSIC_PLAY to a game: its landscape, how hard the fight is, and its boss. For every frame.
void audio_follow(Audio *audio, const Game *game);
// Where the level being played keeps sounds of its own, or NULL. They are heard as they are saved.
void audio_set_folder(Audio *audio, const char *folder);
// For a minimised window: the device rests, and sounds asked for meanwhile are dropped.
void audio_set_paused(Audio *audio, bool paused);

void audio_play(Audio *audio, Sound sound);
// Sounds the game's events: call it after each command and each tick that the player should hear.
void audio_hear(Audio *audio, const Game *game);
