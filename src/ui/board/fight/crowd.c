#include "ui/board/fight/crowd.h"

#define ELBOW_ROOM 0.55f // cells, as are the next three
#define BADGE_ROOM 1.3f
#define MOST_ALONG 0.5f // that one is moved along its way
#define MOST_ACROSS 0.24f
#define PUSH_RATE 9.0f // of an overlap, in a second
#define RETURN_RATE 1.2f
#define LONGEST_STEP 0.05f // seconds; a longer one would overshoot

enum {
    MOST_ANNOTATED = 120,
    MOST_IN_A_THRONG = 40,
    MOST_NEIGHBOURS = 24,
};

static bool is_within(const ShownEnemy *a, const ShownEnemy *b, float reach)
{
    Vec gap = vec_sub(a->place, b->place);
    return gap.x * gap.x + gap.y * gap.y < reach * reach;
}

// Only the one that matters most, so that the enemy stays in sight; PROP_COUNT for none.
static Prop ailment_of(const BoardFrame *frame, const Enemy *enemy)
{
    Ticks tick = frame->game->state.tick;
    if (enemy_is_raging(enemy)) {
        return PROP_RAGING;
    }
    if (enemy->lured == LURED_NOW) {
        return PROP_LURED;
    }
    if (enemy->grounded) {
        return PROP_GROUNDED;
    }
    if (enemy->turns > 0) {
        return PROP_VEXED;
    }
    if (enemy->silenced_until > tick) {
        return PROP_SILENCED;
    }
    if (enemy->burn_until > tick) {
        bool is_poison =
            enemy->burn_kind < FIRST_POWER_SOURCE &&
            frame->game->level->catalog.towers.items[enemy->burn_kind].look == LOOK_VENOM;
        return is_poison ? PROP_POISONED : PROP_BURNING;
    }
    if (enemy->brittle_until > tick && enemy->brittle > 0) {
        return PROP_BRITTLE;
    }
    return enemy->slow_until > tick && enemy->slow > 0 ? PROP_SLOWED : PROP_COUNT;
}

// Of those that stand close together only the oldest has a bar, and one wears a badge for all near
// it that would wear the same. A boss always has its own.
void crowd_choose_marked(EnemyLayer *layer, const BoardFrame *frame)
{
    const ShownEnemy *chosen[MOST_ANNOTATED];
    int32_t most = frame->is_thronged ? MOST_IN_A_THRONG : MOST_ANNOTATED;
    int32_t count = 0;
    for (int32_t i = 0; i < layer->shown.count; i++) {
        ShownEnemy *shown = &layer->shown.items[i];
        shown->is_annotated = shown->is_badged = count < most || shown->kind->boss;
        shown->ailment = shown->is_annotated ? ailment_of(frame, shown->enemy) : PROP_COUNT;
        for (int32_t k = count - 1; shown->is_annotated && !shown->kind->boss && k >= 0; k--) {
            const ShownEnemy *other = chosen[k];
            if (is_within(shown, other, BADGE_ROOM)) {
                shown->is_annotated = !is_within(shown, other, ELBOW_ROOM);
                shown->is_badged &= !other->is_badged || other->kind != shown->kind;
                shown->ailment = other->ailment == shown->ailment ? PROP_COUNT : shown->ailment;
            }
        }
        if (shown->is_annotated && count < most) {
            chosen[count++] = shown;
        }
    }
}

static void shove(const ShownEnemy *shown, Vec by)
{
    if (!shown->kind->boss && !shown->kind->stands) {
        shown->bearing->shove = vec_add(shown->bearing->shove, by);
    }
}

static void push_apart(const ShownEnemy *a, const ShownEnemy *b, float seconds)
{
    float room = 0.56f * (a->size + b->size);
    if (a->enemy->flies == b->enemy->flies && is_within(a, b, room)) {
        Vec gap = vec_sub(b->place, a->place);
        Vec push = vec_polar(vec_angle(gap), (room - vec_length(gap)) * PUSH_RATE * seconds / 2);
        shove(a, vec_scale(push, -1));
        shove(b, push);
    }
}

// It keeps to the road, so that it is never seen inside a wall.
static void rein_in(Bearing *bearing, float seconds)
{
    Vec ahead = vec_polar(bearing->angle, 1);
    Vec aside = {-ahead.y, ahead.x};
    Vec at = vec_scale(bearing->shove, 1 - RETURN_RATE * seconds);
    float along = float_clamp(at.x * ahead.x + at.y * ahead.y, -MOST_ALONG, MOST_ALONG / 2);
    float across = float_clamp(at.x * aside.x + at.y * aside.y, -MOST_ACROSS, MOST_ACROSS);
    bearing->shove = vec_add(vec_scale(ahead, along), vec_scale(aside, across));
}

void crowd_ease_apart(EnemyLayer *layer, const BoardFrame *frame)
{
    const ShownEnemy *shown = layer->shown.items;
    int32_t count = layer->shown.count;
    float seconds = fminf(frame->elapsed, LONGEST_STEP);
    if (frame->is_thronged || seconds <= 0) {
        return;
    }
    for (int32_t i = 0; i < count; i++) {
        int32_t end = min32(i + MOST_NEIGHBOURS, count);
        for (int32_t k = i + 1; k < end && shown[k].place.y - shown[i].place.y < 1.5f; k++) {
            push_apart(&shown[i], &shown[k], seconds);
        }
        rein_in(shown[i].bearing, seconds);
    }
}
