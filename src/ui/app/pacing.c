#include "ui/app/pacing.h"

#define FRAME_TIME (1.0 / 60)
#define UNSEEN_FRAME_TIME 0.1
// Of a refresh: never in the way of a display that holds frames back, and a cap if it does not.
#define SYNCED_SHARE 0.8
#define TRIAL_EVERY 1.0
#define GIVEN_UP_REFRESHES 2.5

double pacing_frame_seconds(const Pacing *pacing, double now)
{
    if (!pacing_draws(pacing, now)) {
        return UNSEEN_FRAME_TIME;
    }
    return pacing->vsync ? pacing->refresh * SYNCED_SHARE : FRAME_TIME;
}

bool pacing_draws(const Pacing *pacing, double now)
{
    return !pacing->minimised && now >= pacing->unseen_until;
}

// A Wayland compositor stops asking for the frames of a window that cannot be seen. SDL gives up
// waiting for it after three refreshes or more, and that wait is the only sign there is.
void pacing_note_present(Pacing *pacing, double now, double waited, bool in_use)
{
    bool unseen = pacing->guesses && !in_use && waited > GIVEN_UP_REFRESHES * pacing->refresh;
    pacing->unseen_until = unseen ? now + TRIAL_EVERY : 0;
}
