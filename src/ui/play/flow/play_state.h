// The game screen's state, shared by the folders of ui/play and by nobody else. flow.h moves it on,
// controls.h answers the player, and ui/play/hud and ui/play/panel draw it.
#pragma once

#include "level/watch.h"
#include "session/replay.h"
#include "sim/query.h"
#include "ui/app/app.h"
#include "ui/app/autosave.h"
#include "ui/board/board_view.h"
#include "ui/lens/lens.h"
#include "ui/play/model/auto_call.h"
#include "ui/play/model/board_facts.h"
#include "ui/play/model/builder.h"
#include "ui/play/model/clock.h"
#include "ui/play/model/defeat.h"
#include "ui/play/model/peek.h"
#include "ui/play/model/preview.h"
#include "ui/play/model/rework.h"
#include "ui/play/model/shown_hint.h"
#include "ui/play/model/tutorial.h"
#include "ui/play/widgets/cards.h"
#include "ui/play/widgets/hud_state.h"
#include "ui/play/widgets/story.h"

// A command that was refused. The reason shows for a moment, or until it no longer holds.
typedef struct {
    Command command;
    Refusal refusal;
    float left;
} ShownRefusal;

typedef struct FileReading FileReading;

typedef struct {
    bool on; // false for a level that has no files
    Watch watch;
    float wait;
    FileReading *reading;  // under way, or waiting to tell its warnings
    Text error;            // why the files as they are now cannot be played
    bool reload_due;       // they differ from the game's, and no reload has begun
    Report warnings;       // as they were last told
    int32_t picture_edits; // sprite_edits, when they were looked for
} LiveReload;

typedef struct {
    App *app;
    Match match;
    Replay *replay;     // while one is watched; it owns the session
    Autosave *autosave; // NULL unless the game is saved
    LiveReload live;
    Rework *rework;       // a seek or a reload that is under way
    Job *freeing;         // of the session before this one
    char *picture_folder; // the level's, or NULL
    bool taking_over;     // the session passes to a new screen at the end of a frame
    bool is_playtest;
    int32_t skipped_waves;

    Clock clock;
    AutoCall auto_call;
    Hand hand;
    Builder builder;
    Preview preview;
    BoardFacts facts;
    ShownHint shown_hint;
    Tutorial tutorial;
    int32_t boons_prompted; // the wave of the last choice that was put before the player
    Lens *lens;             // while it is open

    BoardView *view;
    Camera camera;
    HudState hud;

    Peek peek;
    Cards cards;
    Story story;
    Defeat defeat; // while the end screen is open
    ShownRefusal refused;
    bool steering;     // the arrows have the board's cursor, and not the mouse
    bool in_panels;    // the arrows move the focus, not the board's cursor
    Camera pressed_on; // as it was when the mouse began a row
    bool grabbing;     // the left button is dragging the map
    bool aimed;        // a finger has chosen the cursor's cell, and a tap there will act on it
    Vec aimed_at;
    float right_dragged; // how far, since the right button went down
    float idle;          // seconds since anything happened
    float over;          // seconds since the game ended
    float waited;        // seconds that a seek or a reload has taken so far
    bool save_failed;    // and the player has been told
} Play;

static inline Game *play_game(const Play *play)
{
    return play->match.session->game;
}

static inline const Level *play_level(const Play *play)
{
    return play_game(play)->level;
}
