#include "ui/play/widgets/story.h"

#include "campaign/perks.h"

Story story_load(const Session *session)
{
    Story story = {.campaign = campaign_load_around(session->id)};
    int32_t index = campaign_find(&story.campaign, session->id);
    if (index != NO_LEVEL) {
        story.next = index + 1 < story.campaign.levels.count ? index + 1 : 0;
    }
    if (index != NO_LEVEL && story.campaign.has_world) {
        story.novelties = novelties_find(&story.campaign, index);
        story.upcoming =
            story.next > 0 ? novelties_find(&story.campaign, story.next) : story.upcoming;
    }
    return story;
}

void story_free(Story *story)
{
    campaign_free(&story->campaign);
    free(story->earned.items);
    *story = (Story){0};
}

void story_check_perks(const Story *story, App *app, Session *session)
{
    int32_t stars =
        standing_stars_for_perks(&app->profile->progress, &story->campaign, session->id);
    if (!session->unranked &&
        level_perk_price(session->level, &session->game->state.options) > stars) {
        session->unranked = true;
        ui_toast(
            app->ui, TOAST_NOTE,
            ui_text(app->ui, "This game has perks that you have no stars for, so it earns none."));
    }
}

void story_brief(Story *story, App *app, const Session *session)
{
    if (!session->level->map.intro[0] && story->novelties.count == 0) {
        return;
    }
    // An unlisted map is being tried by its maker, who wants to see the story each time.
    story->is_briefing =
        !session->id[0] || standing_note_briefing(&app->profile->progress, session->id);
    if (story->is_briefing) {
        ui_trace(app->ui, "briefing");
    }
    if (story->is_briefing && session->id[0]) {
        profile_save_progress(app);
    }
}

void story_record(Story *story, App *app, const Session *session)
{
    const Progress *progress = &app->profile->progress;
    bool was_won = standing_level_stars(progress, session->id) > 0;
    free(story->earned.items);
    story->earned = profile_award(app, session);
    story->is_first_win = !was_won && standing_level_stars(progress, session->id) > 0;

    // One who goes straight from each victory to the next level would never see the workshop.
    const Perks *chosen = &app->profile->settings.perks;
    int32_t stars = standing_stars_for_perks(progress, &story->campaign, session->id);
    if (story->is_first_win && chosen->count == 0 &&
        perks_stars_to_use(chosen, &session->level->catalog, stars) > 0) {
        ui_toast(app->ui, TOAST_NOTE,
                 ui_text(app->ui, "Your stars can buy perks in the workshop, on the world map."));
    }
}
