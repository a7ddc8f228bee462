#include "ui/board/fight/enemy_marks.h"

#include "ui/board/fight/health_bar.h"

#define BADGE_SIZE 0.32f  // cells
#define BADGES_FROM 14.0f // logical units to a cell

static Vec head_place(const ShownEnemy *shown)
{
    float tallness = shown->kind->boss ? 1.02f : 0.85f;
    return vec_add(shown->place, (Vec){0, 0.1f - tallness * shown->size - shown->height});
}

// From `place` downward.
static void draw_rank_and_trait(const BoardFrame *frame, const EnemyKind *kind, Vec place)
{
    if (kind->rank != RANK_COMMON) {
        board_frame_prop(frame, kind->rank == RANK_VETERAN ? PROP_VETERAN : PROP_CHAMPION, place,
                         (SpriteStyle){.size = BADGE_SIZE});
        place.y += BADGE_SIZE;
    }
    const Modifier *modifiers = frame->game->level->catalog.modifiers.items;
    if (kind->trait_modifier != NO_KIND && modifiers[kind->trait_modifier].picture[0]) {
        float side = BADGE_SIZE * frame->camera->cell;
        sprite_modifier(frame->gfx, &modifiers[kind->trait_modifier],
                        rect_around(camera_place(frame->camera, place), side, side), 1);
    }
}

static void draw_badges(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    const SpriteStyle badge = {.size = BADGE_SIZE};
    Vec head = head_place(shown);
    Vec side = {0.16f + 0.36f * shown->size, 0};
    if (shown->ailment != PROP_COUNT) {
        board_frame_prop(frame, shown->ailment, vec_add(head, side), badge);
    }
    if (shown->is_badged) {
        draw_rank_and_trait(frame, shown->kind, vec_sub(head, side));
    }
    if (enemy->stun_until > frame->game->state.tick) {
        board_frame_loop(frame, ANIMATION_STARS, vec_add(head, (Vec){0, 0.12f}), 0,
                         (SpriteStyle){.size = 0.8f});
    }
}

static void draw_health(const BoardFrame *frame, const ShownEnemy *shown)
{
    const Enemy *enemy = shown->enemy;
    bool is_boss = shown->kind->boss;
    if (!is_boss && enemy->health >= enemy->max_health && enemy->shield >= enemy->max_shield) {
        return;
    }
    HealthBar bar = {
        .width = is_boss ? 0.7f * shown->size : float_clamp(0.7f * shown->size, 0.35f, 0.7f),
        .is_heavy = is_boss,
        .health = (float)enemy->health / (float)max64(enemy->max_health, 1),
        .shield = (float)enemy->shield / (float)max64(enemy->max_shield, 1),
    };
    health_bar_draw(frame, head_place(shown), bar);
}

void enemy_marks_draw(const EnemyLayer *layer, const BoardFrame *frame)
{
    for (int32_t i = 0; i < layer->shown.count; i++) {
        const ShownEnemy *shown = &layer->shown.items[i];
        if (shown->enemy->carrying > 0) {
            board_frame_loop(frame, ANIMATION_PRIZE, vec_add(head_place(shown), (Vec){0, -0.35f}),
                             0, (SpriteStyle){.size = 0.75f});
        }
        if (shown->is_annotated) {
            draw_health(frame, shown);
        }
        if (shown->is_annotated && frame->camera->cell >= BADGES_FROM) {
            draw_badges(frame, shown);
        }
    }
}
