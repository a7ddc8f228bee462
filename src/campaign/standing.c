#include "campaign/standing.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "sim/query.h"

enum {
    OPEN_AT_ONCE = 2
};

typedef struct {
    char text[DEED_SIZE];
} DeedName;

static DeedName challenge_deed(const char *id, const char *modifier)
{
    DeedName name;
    snprintf(name.text, sizeof name.text, "challenge/%s/%s", id, modifier);
    return name;
}

static DeedName briefing_deed(const char *id)
{
    DeedName name;
    snprintf(name.text, sizeof name.text, "briefing/%s", id);
    return name;
}

// It says that a map with that text had that id.
static DeedName map_deed(uint64_t fingerprint, const char *id)
{
    DeedName name;
    snprintf(name.text, sizeof name.text, "map/%016" PRIx64 "/%s", fingerprint, id);
    return name;
}

static bool add_once(Progress *progress, DeedName name)
{
    bool is_new = progress_deed(progress, name.text) == 0;
    progress_add_deed(progress, name.text, 1);
    return is_new;
}

static bool has_record(const Progress *progress, const char *id)
{
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        if (progress_find(progress, id, difficulty)) {
            return true;
        }
    }
    return false;
}

int32_t standing_level_stars(const Progress *progress, const char *id)
{
    int32_t stars = 0;
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        const LevelRecord *record = progress_find(progress, id, difficulty);
        stars = max32(stars, record ? record->stars : 0);
    }
    return stars;
}

int32_t standing_stars(const Progress *progress, const Campaign *campaign)
{
    int32_t stars = 0;
    for (int32_t i = 0; i < campaign->levels.count; i++) {
        stars += standing_level_stars(progress, campaign->levels.items[i].id);
    }
    return stars;
}

int32_t standing_stars_for_perks(const Progress *progress, const Campaign *campaign, const char *id)
{
    bool has_perks = campaign->has_world && campaign_find(campaign, id) != NO_LEVEL;
    return has_perks ? standing_stars(progress, campaign) : 0;
}

int32_t standing_next(const Progress *progress, const Campaign *campaign)
{
    for (int32_t i = 0; i < campaign->levels.count; i++) {
        if (standing_level_stars(progress, campaign->levels.items[i].id) == 0) {
            return i;
        }
    }
    return NO_LEVEL;
}

int32_t standing_open_count(const Progress *progress, const Campaign *campaign)
{
    int32_t open = 0;
    int32_t unwon = 0;
    for (int32_t i = 0; i < campaign->levels.count; i++) {
        const ListedLevel *entry = &campaign->levels.items[i];
        bool is_won = standing_level_stars(progress, entry->id) > 0;
        if (unwon < OPEN_AT_ONCE || has_record(progress, entry->id)) {
            open = max32(open, i + 1 + is_won);
        }
        unwon += !is_won && entry->level; // one with errors cannot be won, and must not bar the way
    }
    return min32(open, campaign->levels.count);
}

static const char *challenge_id(const Level *level, int32_t challenge)
{
    return level->catalog.modifiers.items[level->challenges[challenge]].id;
}

bool standing_has_challenge(const Progress *progress, const ListedLevel *entry, int32_t challenge)
{
    DeedName name = challenge_deed(entry->id, challenge_id(entry->level, challenge));
    return progress_deed(progress, name.text) > 0;
}

bool standing_note_briefing(Progress *progress, const char *id)
{
    return add_once(progress, briefing_deed(id));
}

void standing_note_game(Progress *progress, const Session *session)
{
    const State *state = &session->game->state;
    if (session->unranked || !session->id[0]) {
        return;
    }
    bool is_won = state->result == RESULT_WON;
    int32_t challenge = level_find_challenge(session->level, &state->options);
    if (challenge != NO_KIND) {
        if (is_won && state->options.difficulty >= DIFFICULTY_NORMAL) {
            const Modifier *modifier = &session->level->catalog.modifiers.items[challenge];
            add_once(progress, challenge_deed(session->id, modifier->id));
        }
        return;
    }
    LevelRecord record = {
        .difficulty = state->options.difficulty,
        .stars = is_won ? level_stars(session->level, state->lives) : 0,
        .wave = query_waves_cleared(session->game),
        .score = state->score,
        .rewound = session->rewound,
    };
    text_copy(record.level, sizeof record.level, session->id);
    progress_record(progress, &record);
    if (level_list_is_users(session->id)) {
        uint64_t fingerprint = level_list_fingerprint(session->sources.of[SOURCE_MAP].text);
        add_once(progress, map_deed(fingerprint, session->id));
    }
}

static void copy_earnings(Progress *progress, const char *from, const ListedLevel *to)
{
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        const LevelRecord *old = progress_find(progress, from, difficulty);
        if (old) {
            LevelRecord record = *old;
            text_copy(record.level, sizeof record.level, to->id);
            progress_record(progress, &record);
        }
    }
    for (int32_t i = 0; to->level && i < to->level->challenge_count; i++) {
        const char *modifier = challenge_id(to->level, i);
        if (progress_deed(progress, challenge_deed(from, modifier).text) > 0) {
            add_once(progress, challenge_deed(to->id, modifier));
        }
    }
    add_once(progress, briefing_deed(to->id));
}

// A map that is still where it earned its stars has been copied, not moved, and the copy starts
// afresh.
static bool is_copy(const Progress *progress, const LevelList *list, const ListedLevel *entry)
{
    for (int32_t i = 0; i < list->count; i++) {
        const ListedLevel *other = &list->items[i];
        if (other->fingerprint == entry->fingerprint &&
            progress_deed(progress, map_deed(other->fingerprint, other->id).text) > 0) {
            return true;
        }
    }
    return false;
}

static void follow_move(Progress *progress, const ListedLevel *entry)
{
    DeedName start = map_deed(entry->fingerprint, "");
    size_t length = strlen(start.text);
    for (int32_t i = 0; i < progress->deeds.count; i++) {
        DeedRecord deed = progress->deeds.items[i];
        if (strncmp(deed.name, start.text, length) == 0) {
            copy_earnings(progress, deed.name + length, entry);
        }
    }
}

bool standing_follow_moves(Progress *progress, const LevelList *list)
{
    bool changed = false;
    for (int32_t i = 0; i < list->count; i++) {
        const ListedLevel *entry = &list->items[i];
        DeedName here = map_deed(entry->fingerprint, entry->id);
        if (!level_list_is_users(entry->id) || progress_deed(progress, here.text) > 0) {
            continue;
        }
        if (!is_copy(progress, list, entry)) {
            follow_move(progress, entry);
        }
        changed |= has_record(progress, entry->id) && add_once(progress, here);
    }
    return changed;
}
