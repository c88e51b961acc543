#include "ompl/log_setup.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/hash.h"
#include "base/text/number.h"
#include "support/strings.h"

static const char *const fact_names[SETUP_FACT_COUNT] = {
    [SETUP_SPACE] = "state space", [SETUP_QUERY] = "start or goal",  [SETUP_OBJECTIVE] = "objective",
    [SETUP_ROBOT] = "robot",       [SETUP_GROUP] = "planning group", [SETUP_SCENE] = "scene",
};

static const struct {
    const char *start;
    setup_fact fact;
} fact_lines[] = {
    {"- signature:", SETUP_SPACE},
    {"- dimension:", SETUP_SPACE},
    {"- extent:", SETUP_SPACE},
    {"- min:", SETUP_SPACE},
    {"- max:", SETUP_SPACE},
    {"Optimization Objective:", SETUP_OBJECTIVE},
    {"robot_model_name:", SETUP_ROBOT},
    {"group_name:", SETUP_GROUP},
    {"scene_name:", SETUP_SCENE},
};

static bool ends_query(const char *line)
{
    static const char *const ends[] = {"Optimization", "Average state cost", "There are ", "Properties of",
                                       "|>>>"};
    for (size_t i = 0; i < RB_COUNT_OF(ends); i++)
        if (starts_with(line, ends[i]))
            return true;
    return false;
}

/* OMPL prints the addresses of the goal and the objective, which differ from process to process. */
static void add_line(uint64_t *hash, const char *line)
{
    for (const char *at = line; *at; at++) {
        if (starts_with(at, "0x")) {
            for (at++; isxdigit((unsigned char)at[1]);)
                at++;
        } else {
            *hash = rb_hash_bytes(*hash, at, 1);
        }
    }
    *hash = rb_hash_text(*hash, "\n");
}

void log_setup_take(log_setup *setup, const char *line)
{
    static const char share[] = "- probability of valid states:";
    setup->in_query = starts_with(line, "Start states:") || (setup->in_query && !ends_query(line));
    if (setup->in_query)
        add_line(&setup->facts[SETUP_QUERY], line);
    for (size_t i = 0; i < RB_COUNT_OF(fact_lines); i++)
        if (starts_with(line, fact_lines[i].start))
            add_line(&setup->facts[fact_lines[i].fact], line);
    if (starts_with(line, share))
        setup->has_valid_share = rb_parse_real(line + strlen(share), &setup->valid_share, NULL);
}

/* A log's only trace of the obstacles is the valid share of 1000 random states. This is the two-proportion
 * z-test, at five standard errors so that chance all but never splits a problem. */
static bool shares_differ(double a, double b)
{
    enum { SAMPLES = 1000, STANDARD_ERRORS = 5 };
    const double mean = (a + b) / 2;
    return fabs(a - b) > STANDARD_ERRORS * sqrt(2 * mean * (1 - mean) / SAMPLES);
}

const char *log_setup_difference(const log_setup *a, const log_setup *b)
{
    for (size_t i = 0; i < SETUP_FACT_COUNT; i++)
        if (a->facts[i] && b->facts[i] && a->facts[i] != b->facts[i])
            return fact_names[i];
    if (a->has_valid_share && b->has_valid_share && shares_differ(a->valid_share, b->valid_share))
        return "share of valid states";
    return NULL;
}
