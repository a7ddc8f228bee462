#include "cli/sim_output.h"

#include <inttypes.h>
#include <stdio.h>

#include "session/script_file.h"
#include "sim/query.h"

static void print_line(Text *line)
{
    puts(text_string(line));
    text_free(line);
}

static void add_route_costs(Text *line, Game *game, const char *joint)
{
    for (int32_t i = 0; i < game->level->map.course.spawns.count; i++) {
        text_format(line, "%s%d", i > 0 ? joint : "", query_route_cost(game, i));
    }
}

void sim_output_command(Game *game, const Command *command, Refusal refusal, bool as_json)
{
    const State *state = &game->state;
    Text words = {0};
    script_file_format_command(command, &words);
    Text line = {0};
    if (as_json) {
        text_format(&line, "{\"tick\":%d,\"command\":", state->tick);
        text_add_json(&line, text_string(&words));
        text_format(&line, ",\"ok\":%s", refusal == REFUSAL_NONE ? "true" : "false");
        if (refusal != REFUSAL_NONE) {
            text_format(&line, ",\"reason\":\"%s\"", refusal_name(refusal));
        }
        text_format(&line, ",\"gold\":%d,\"route_costs\":[", state->gold);
        add_route_costs(&line, game, ",");
        text_add(&line, "]}");
    } else if (refusal == REFUSAL_NONE) {
        text_format(&line, "%6d  %-26s gold %d, route cost ", state->tick, text_string(&words),
                    state->gold);
        add_route_costs(&line, game, ", ");
    } else {
        text_format(&line, "%6d  %-26s refused (%s): %s", state->tick, text_string(&words),
                    refusal_name(refusal), refusal_sentence(refusal));
    }
    text_free(&words);
    print_line(&line);
}

static void add_number(Text *line, const char *before, int64_t thousandths)
{
    text_add(line, before);
    text_add_milli(line, thousandths);
}

static void add_enemy(Text *line, const Enemy *enemy, const char *kind, bool as_json)
{
    if (as_json) {
        text_format(line, "{\"id\":%d,\"kind\":", enemy->id);
        text_add_json(line, kind);
    } else {
        text_format(line, "\n        %s %d", kind, enemy->id);
    }
    add_number(line, as_json ? ",\"x\":" : " at ", enemy->motion.at.x);
    add_number(line, as_json ? ",\"y\":" : ",", enemy->motion.at.y);
    add_number(line, as_json ? ",\"health\":" : " with health ", enemy->health);
    text_add(line, as_json ? "}" : "");
}

void sim_output_trace(const Game *game, bool as_json)
{
    const State *state = &game->state;
    Text line = {0};
    if (as_json) {
        text_format(&line, "{\"tick\":%d,\"enemies\":[", state->tick);
    } else {
        text_format(&line, "%6d  %d on the field", state->tick, state->enemies.count);
    }
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        text_add(&line, as_json && i > 0 ? "," : "");
        const EnemyKind *kinds = game->level->catalog.enemies.items;
        add_enemy(&line, enemy, kinds[kinds[enemy->kind].original].id, as_json);
    }
    text_add(&line, as_json ? "]}" : "");
    print_line(&line);
}

void sim_output_result(const Game *game, bool as_json)
{
    static const char *const verdicts[RESULT_COUNT] = {
        [RESULT_RUNNING] = "Still running",
        [RESULT_WON] = "Won",
        [RESULT_LOST] = "Lost",
    };
    const State *state = &game->state;
    if (as_json) {
        printf("{\"result\":\"%s\",\"tick\":%d,\"wave\":%d,\"lives\":%d,\"gold\":%d,"
               "\"hash\":\"%016" PRIx64 "\",\"score\":%" PRId64 ",\"cleared\":%d}\n",
               result_names[state->result], state->tick, state->wave, state->lives, state->gold,
               state_hash(state), state->score, query_waves_cleared(game));
    } else {
        printf("%s at tick %d: wave %d of %d, lives %d, gold %d, hash %016" PRIx64 "\n",
               verdicts[state->result], state->tick, state->wave, game->level->waves.count,
               state->lives, state->gold, state_hash(state));
    }
}
