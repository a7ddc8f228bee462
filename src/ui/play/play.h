// The ways into the game screen, as ui/app/screen_table.h describes them.
#pragma once

#include "ui/app/screen_table.h"

bool play_open_level(App *app, const char *map_path, const char *id, GameOptions options,
                     Report *report);
bool play_open_sources(App *app, const Sources *sources, const char *id, GameOptions options,
                       Report *report);
void play_open_session(App *app, Session *session);
void play_open_replay(App *app, Replay *replay);
bool play_open_playtest(App *app, const Sources *sources, int32_t wave, Report *report);
