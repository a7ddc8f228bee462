#include "sim/state/schema.h"

#include <string.h>

// Every LIST has this layout.
typedef LIST(char) AnyList;

// The rest is a range, and for a later field `.since` and perhaps `.fallback`.
#define FIELD(Type, member, ...)                                                         \
    {                                                                                    \
#member, offsetof(Type, member), sizeof(((Type *)0)->member), .min = __VA_ARGS__ \
    }

#define NATURAL 0, INT32_MAX
#define AMOUNT 0, MAX_AMOUNT
#define TICK 0, MAX_TICKS
#define KIND 0, MAX_KINDS - 1
#define SOURCE 0, FIRST_POWER_SOURCE + MAX_POWERS - 1
#define SIDE 0, MAX_MAP_SIDE - 1
#define COORDINATE -MILLI, MAX_MAP_SIDE *MILLI

// NOLINTBEGIN(bugprone-macro-parentheses): a member's name cannot stand in parentheses
#define CELL(Type, cell) FIELD(Type, cell.x, SIDE), FIELD(Type, cell.y, SIDE)
#define POINT(Type, point) FIELD(Type, point.x, COORDINATE), FIELD(Type, point.y, COORDINATE)
#define MOTION(Type, motion)                                                              \
    POINT(Type, motion.from), POINT(Type, motion.to), FIELD(Type, motion.paces, NATURAL), \
        FIELD(Type, motion.length, NATURAL)
#define WEAPON(Type, weapon)                                                                 \
    FIELD(Type, weapon.kind, KIND), FIELD(Type, weapon.targeting, 0, TARGET_COUNT - 1),      \
        FIELD(Type, weapon.charge, 0, FULL_CHARGE - 1), FIELD(Type, weapon.target, NATURAL), \
        FIELD(Type, weapon.streak, 0, MAX_STREAK), FIELD(Type, weapon.jammed_until, NATURAL)
// NOLINTEND(bugprone-macro-parentheses)

static const SchemaField game_fields[] = {
    FIELD(State, options.difficulty, 0, DIFFICULTY_COUNT - 1),
    FIELD(State, result, 0, RESULT_COUNT - 1),
    FIELD(State, tick, TICK),
    FIELD(State, gold, 0, MAX_GOLD),
    FIELD(State, lives, 0, MAX_LIVES),
    FIELD(State, wave, 0, MAX_WAVES),
    FIELD(State, next_wave_at, NATURAL),
    FIELD(State, next_id, 1, MAX_ID),
    FIELD(State, score, 0, MAX_TALLY),
    MOTION(State, warden.motion),
    CELL(State, warden.goal),
    WEAPON(State, warden.weapon),
    FIELD(State, warden.health, AMOUNT),
    FIELD(State, warden.back_at, NATURAL),
    FIELD(State, warden_experience, 0, MAX_GOLD, .since = 2),
    FIELD(State, openings, NATURAL, .since = 2),
    FIELD(State, lives_away, 0, MAX_LIVES, .since = 2),
};

static const SchemaField tower_fields[] = {
    CELL(Tower, cell),
    WEAPON(Tower, weapon),
    FIELD(Tower, paid, 0, MAX_GOLD),
    FIELD(Tower, fresh, 0, MAX_GOLD),
    FIELD(Tower, fresh_until, NATURAL),
};

static const SchemaField enemy_fields[] = {
    FIELD(Enemy, id, 1, MAX_ID),
    FIELD(Enemy, kind, KIND),
    FIELD(Enemy, group, NATURAL),
    FIELD(Enemy, wave, 1, MAX_WAVES),
    MOTION(Enemy, motion),
    FIELD(Enemy, visited, 0, VISITED_ALL),
    FIELD(Enemy, beyond, NATURAL),
    FIELD(Enemy, health, 1, MAX_AMOUNT),
    FIELD(Enemy, shield, AMOUNT),
    FIELD(Enemy, armour, AMOUNT),
    FIELD(Enemy, slow, 0, MILLI),
    FIELD(Enemy, slow_until, NATURAL),
    FIELD(Enemy, brittle, 0, MAX_MULTIPLIER),
    FIELD(Enemy, brittle_until, NATURAL),
    FIELD(Enemy, burn, AMOUNT),
    FIELD(Enemy, burn_until, NATURAL),
    FIELD(Enemy, burn_kind, SOURCE),
    FIELD(Enemy, stun_until, NATURAL),
    FIELD(Enemy, stunproof_until, NATURAL),
    FIELD(Enemy, born, TICK),
    FIELD(Enemy, last_hit, TICK),
    FIELD(Enemy, patience, 0, MAX_DURATION),
    FIELD(Enemy, chasing, false, true),
    FIELD(Enemy, summoned, NATURAL),
    FIELD(Enemy, moves_as, 0, MAX_KINDS, .since = 2),
    FIELD(Enemy, grounded, false, true, .since = 2),
    FIELD(Enemy, grounded_until, NATURAL, .since = 2),
    FIELD(Enemy, silenced_until, NATURAL, .since = 2),
    FIELD(Enemy, returning, false, true, .since = 2),
    FIELD(Enemy, carrying, 0, MAX_LIVES, .since = 2),
    FIELD(Enemy, lured, 0, LURED_BEFORE, .since = 2),
    FIELD(Enemy, spawn, 0, MAX_SPAWNS - 1, .since = 2),
    FIELD(Enemy, turns, 0, TURNS_TO_RAGE, .since = 2),
    FIELD(Enemy, whole_way, NATURAL, .since = 2),
    FIELD(Enemy, lost_ground, NATURAL, .since = 2),
    FIELD(Enemy, openings_seen, NATURAL, .since = 2),
};

static const SchemaField shot_fields[] = {
    FIELD(Shot, kind, KIND),
    FIELD(Shot, target, NATURAL),
    POINT(Shot, from),
    POINT(Shot, at),
    POINT(Shot, aim),
    FIELD(Shot, damage, AMOUNT),
    FIELD(Shot, boost, NATURAL, .since = 2),
};

static const SchemaField rubble_fields[] = {
    CELL(Rubble, cell),
    FIELD(Rubble, last_enemy, NATURAL),
};

static const SchemaField spawner_fields[] = {
    FIELD(Spawner, group, NATURAL),
    FIELD(Spawner, wave, 1, MAX_WAVES),
    FIELD(Spawner, start, TICK),
    FIELD(Spawner, sent, 0, MAX_WAVE_ENEMIES),
};

static const SchemaField cast_fields[] = {
    FIELD(Cast, power, 0, MAX_POWERS - 1),
    CELL(Cast, cell),
    FIELD(Cast, until, NATURAL),
    FIELD(Cast, recharge, 0, MAX_DURATION),
};

static const SchemaField prize_fields[] = {
    POINT(Prize, at),
    FIELD(Prize, lives, 1, MAX_LIVES),
};

static const SchemaField cell_fields[] = {
    FIELD(Cell, x, SIDE),
    FIELD(Cell, y, SIDE),
};

static const SchemaField hidden_fields[] = {
    FIELD(LastingEffect, enemy, 1, MAX_ID),
    FIELD(LastingEffect, ailment, 0, AILMENT_COUNT - 1),
    FIELD(LastingEffect, strength, AMOUNT),
    FIELD(LastingEffect, source, SOURCE),
    FIELD(LastingEffect, hidden_until, NATURAL),
    FIELD(LastingEffect, until, NATURAL),
};

static const SchemaField boon_fields[] = {
    FIELD(Boon, modifier, KIND),
};

static const SchemaField count_fields[] = {
    FIELD(Count, key, NATURAL),
    FIELD(Count, amount, 0, MAX_TALLY),
};

#define LIST_OF(list, Type, members) \
    .name = #list, members, COUNT_OF(members), true, offsetof(State, list), sizeof(Type)

static const Record records[] = {
    {.name = "game", game_fields, COUNT_OF(game_fields), false, 0, sizeof(State)},
    {LIST_OF(towers, Tower, tower_fields)},
    {LIST_OF(enemies, Enemy, enemy_fields)},
    {LIST_OF(shots, Shot, shot_fields)},
    {LIST_OF(rubble, Rubble, rubble_fields)},
    {LIST_OF(spawners, Spawner, spawner_fields)},
    {LIST_OF(damage, Count, count_fields)},
    {LIST_OF(leaks, Count, count_fields)},
    {LIST_OF(deaths, Count, count_fields)},
    {LIST_OF(bonuses, Count, count_fields), .since = 2},
    {LIST_OF(casts, Cast, cast_fields), .since = 2},
    {LIST_OF(prizes, Prize, prize_fields), .since = 2},
    {LIST_OF(clearings, Cell, cell_fields), .since = 2},
    {LIST_OF(hidden, LastingEffect, hidden_fields), .since = 2},
    {LIST_OF(leakers, Count, count_fields), .since = 3},
    {LIST_OF(boons, Boon, boon_fields), .since = 3},
};

const Record *schema_next_record(const Rules *rules, const Record *after)
{
    for (const Record *next = after ? after + 1 : records; next < records + COUNT_OF(records);
         next++) {
        if (next->since <= rules->version) {
            return next;
        }
    }
    return NULL;
}

const SchemaField *schema_next_field(const Rules *rules, const Record *record,
                                     const SchemaField *after)
{
    const SchemaField *end = record->fields + record->field_count;
    for (const SchemaField *next = after ? after + 1 : record->fields; next < end; next++) {
        if (next->since <= rules->version) {
            return next;
        }
    }
    return NULL;
}

static void set_list(State *state, const Record *record, AnyList list)
{
    memcpy((char *)state + record->list_offset, &list, sizeof list);
}

static AnyList get_list(const State *state, const Record *record)
{
    AnyList list;
    memcpy(&list, (const char *)state + record->list_offset, sizeof list);
    return list;
}

int32_t schema_count(const State *state, const Record *record)
{
    return record->is_list ? get_list(state, record).count : 1;
}

const void *schema_item(const State *state, const Record *record, int32_t index)
{
    if (!record->is_list) {
        return state;
    }
    return get_list(state, record).items + (size_t)index * record->item_size;
}

static void *push_item(State *state, const Record *record)
{
    AnyList list = get_list(state, record);
    list.items = mem_grow(list.items, &list.capacity, list.count + 1, record->item_size);
    char *item = list.items + (size_t)list.count * record->item_size;
    list.count++;
    set_list(state, record, list);
    return memset(item, 0, record->item_size);
}

void *schema_add(State *state, const Record *record)
{
    void *item = record->is_list ? push_item(state, record) : state;
    for (int32_t i = 0; i < record->field_count; i++) {
        schema_set(item, &record->fields[i], record->fields[i].fallback);
    }
    return item;
}

void schema_unshare_lists(State *state)
{
    for (const Record *record = records + 1; record < records + COUNT_OF(records); record++) {
        AnyList list = get_list(state, record);
        list.items = mem_copy(list.items, (size_t)list.count, record->item_size);
        list.capacity = list.count;
        set_list(state, record, list);
    }
}

void schema_free_lists(State *state)
{
    for (const Record *record = records + 1; record < records + COUNT_OF(records); record++) {
        free(get_list(state, record).items);
    }
}

int64_t schema_get(const void *item, const SchemaField *field)
{
    const void *place = (const char *)item + field->offset;
    switch (field->size) {
    case sizeof(int64_t):
        return *(const int64_t *)place;
    case sizeof(int32_t):
        return *(const int32_t *)place;
    default:
        return *(const uint8_t *)place;
    }
}

void schema_set(void *item, const SchemaField *field, int64_t value)
{
    void *place = (char *)item + field->offset;
    switch (field->size) {
    case sizeof(int64_t):
        *(int64_t *)place = value;
        break;
    case sizeof(int32_t):
        *(int32_t *)place = (int32_t)value;
        break;
    default:
        *(uint8_t *)place = (uint8_t)value;
    }
}
