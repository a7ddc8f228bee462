// The ways into the screens that others may open, so that no screen includes another. Each puts its
// screen on top of the stack. Those that return false leave the cause in the report.
#pragma once

#include "level/level_list.h"
#include "session/replay.h"
#include "ui/input/action.h"

typedef struct App App;

typedef struct {
    // A level from its files, which are watched for edits. `id` is its key in the progress.
    bool (*level)(App *app, const char *map_path, const char *id, GameOptions options,
                  Report *report);
    // A level that has no files, such as a generated one. The sources are copied.
    bool (*sources)(App *app, const Sources *sources, const char *id, GameOptions options,
                    Report *report);
    // A saved game, paused where it stopped. The screen takes the session.
    void (*session)(App *app, Session *session);
    // The screen takes the replay.
    void (*replay)(App *app, Replay *replay);
    // A game that is neither saved nor ranked. It starts at that wave, from 1, with the gold that
    // the earlier ones would have paid. The sources are copied.
    bool (*playtest)(App *app, const Sources *sources, int32_t wave, Report *report);

    // The world map of a folder, or with NULL of the game's own campaign.
    void (*campaign)(App *app, const char *folder);
    // With that level, or with a new one for NULL.
    void (*editor)(App *app, const ListedLevel *listed);
    // The present keys and buttons, starting with those of that kind of screen.
    void (*help)(App *app, Context context);
    // A level's catalog, which must outlive the screen, or NULL for the game's own.
    void (*guide)(App *app, const Level *level);
    void (*settings)(App *app);
    // The choice of a seed, and the list of puzzles.
    void (*endless)(App *app);
    void (*puzzles)(App *app);
    // Uploads and downloads. NULL except in a web page, where it takes the place of quitting.
    void (*files)(App *app);
} ScreenTable;
