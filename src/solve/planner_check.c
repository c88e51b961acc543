#include "solve/planner_check.h"

#include <string.h>
#include <strings.h>

#include "io/parameters.h"
#include "solve/planner_settings.h"

static bool check_counter(const rb_planner *planner, const rb_counter *counter, rb_error *error)
{
    for (const rb_counter *other = planner->counters; other < counter; other++)
        if (strcasecmp(other->name, counter->name) == 0)
            return rb_fail(error, "it is listed twice");
    if (!counter->help)
        return rb_fail(error, "it needs a 'help'");
    return rb_check_identifier(counter->name, error);
}

static bool check_counters(const rb_planner *planner, rb_error *error)
{
    for (const rb_counter *counter = planner->counters; counter && counter->name; counter++) {
        if (counter - planner->counters == RB_MAX_COUNTERS)
            return rb_fail(error, "more than %d counters; end the table with {0}", RB_MAX_COUNTERS);
        if (!check_counter(planner, counter, error))
            return rb_fail_within(error, "counter '%.64s'", counter->name);
    }
    return true;
}

static bool check_parameters(const rb_planner *planner, rb_error *error)
{
    rb_store scratch = {0};
    const rb_param_rules rules = {.size = planner->settings_size,
                                  .size_member = "settings_size",
                                  .reserved = rb_planner_reserved_keys(&scratch)};
    const bool sound = rb_params_check(planner->params, &rules, error);
    rb_store_free(&scratch);
    return sound;
}

/* The name becomes part of a file's name in the cache. */
static bool check_preparation(const rb_preparation *preparation, rb_error *error)
{
    if (!preparation->name || !preparation->shape || !preparation->build_chunk)
        return rb_fail(error, "its preparation needs a 'name', a 'shape' and a 'build_chunk'");
    if (!preparation->name[0] || strlen(preparation->name) > RB_MAX_NAME || strchr(preparation->name, '/'))
        return rb_fail(error, "its preparation's name must have 1 to %d bytes, and no /", RB_MAX_NAME);
    return true;
}

static bool check_members(const rb_planner *planner, rb_error *error)
{
    if (!planner->solve || !planner->summary)
        return rb_fail(error, "it needs a 'solve' and a 'summary'");
    if (planner->needs & ~RB_ALL_CAPABILITIES)
        return rb_fail(error, "it needs a capability that this rrtbench does not know");
    return !planner->preparation || check_preparation(planner->preparation, error);
}

bool rb_planner_check(const rb_planner *planner, rb_error *error)
{
    if (!planner->name || !planner->name[0] || strlen(planner->name) > RB_MAX_NAME)
        return rb_fail(error, "a planner needs a 'name' of 1 to %d bytes", RB_MAX_NAME);
    if (check_members(planner, error) && check_parameters(planner, error) && check_counters(planner, error))
        return true;
    return rb_fail_within(error, "planner '%s'", planner->name);
}
