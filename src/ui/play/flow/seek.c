#include "ui/play/flow/seek.h"

bool seek_advance(Play *play)
{
    Seek *seek = &play->seek;
    const Session *session = play->match.session;
    if (session->marks.count < seek->wave) {
        return replay_advance(play->replay);
    }
    if (!seek->rewind.game) {
        seek->rewind = session_rewind_begin(session, seek->wave);
        seek->from = min32(seek->from, seek->rewind.game->state.tick);
        return true;
    }
    return session_rewind_advance(session, &seek->rewind);
}

float seek_progress(const Play *play)
{
    const Seek *seek = &play->seek;
    const MarkList *marks = play->replay ? &play->replay->marks : &play->match.session->marks;
    const Game *game = seek->rewind.game ? seek->rewind.game : play_game(play);
    Ticks length = marks->items[seek->wave - 1].tick - seek->from;
    return float_clamp((float)(game->state.tick - seek->from) / (float)max32(length, 1), 0, 1);
}

void seek_finish(Play *play)
{
    while (seek_advance(play)) {
    }
    // A replay that has diverged may end before the wave comes.
    if (play->seek.rewind.game && play->replay) {
        replay_rewind_finish(play->replay, &play->seek.rewind);
    } else if (play->seek.rewind.game) {
        session_rewind_finish(play->match.session, &play->seek.rewind);
    }
    play->seek = (Seek){0};
}

void seek_cancel(Play *play)
{
    if (play->seek.rewind.game) {
        game_free(play->seek.rewind.game);
    }
    play->seek = (Seek){0};
}
