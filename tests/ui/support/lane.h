// A level of one lane and two waves, short enough to play to its end on the game screen.
#pragma once

#include "session/replay.h"
#include "ui/support/driver.h"

#define LANE \
    "gold = 60\nlives = 3\ncountdown = 2\ntowers = gun\n[grid]\n.......\nS.....B\n.......\n"
#define LANE_WAVES "1,runner,2,1,0\n2,runner,2,1,0"

#define KEYS(driver, ...) lane_keys(driver, (const char *const[]){__VA_ARGS__, NULL})

Driver lane_start(void);
void lane_open(Driver *driver);
// Opens it paused, with its first wave called. The screen owns the session.
Session *lane_continue_marching(Driver *driver);
void lane_keys(Driver *driver, const char *const *names);
void lane_await_end(Driver *driver);

// NULL if it has none.
const LevelRecord *lane_record(const Driver *driver);
// The only one that has been kept. The caller frees it.
Replay *lane_read_replay(void);
