#include "plugins/descriptor.h"

#include <string.h>
#include <strings.h>

#include "experiment/planner_settings.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define KNOWN_NEEDS \
    ((unsigned)(RB_EDGES | RB_TASK_SPACE | RB_SKELETON | RB_CONTACTS | RB_DYNAMICS | RB_SCENE))

/* Parameters and counters are named in dotted keys, in sums of metrics and in SQL. */
static bool check_identifier(const char *name, rb_error *error)
{
    return (strspn(name, LETTERS) > 0 && strlen(name) <= DESCRIPTOR_MAX_NAME &&
            name[strspn(name, LETTERS "0123456789_")] == '\0') ||
           rb_fail(error, "the name must be a letter and then letters, digits or _, at most %d in all",
                   DESCRIPTOR_MAX_NAME);
}

/* 0 for a type that is not known. */
static size_t field_size(const rb_param *param)
{
    switch (param->type) {
    case RB_PARAM_REAL:
        return sizeof(double);
    case RB_PARAM_INTEGER:
        return sizeof(int64_t);
    case RB_PARAM_BOOL:
        return sizeof(bool);
    case RB_PARAM_CHOICE:
        return sizeof(unsigned);
    }
    return 0;
}

static bool check_field(const rb_planner *planner, const rb_param *param, rb_error *error)
{
    const size_t size = field_size(param);
    if (size == 0)
        return rb_fail(error, "its type is not an rb_param_type");
    if (size > planner->settings_size || param->offset > planner->settings_size - size)
        return rb_fail(error,
                       "its field lies outside the settings; check 'settings_size' and the field's type");
    if (param->offset % size != 0)
        return rb_fail(error, "its field is not aligned for its type");
    for (const rb_param *other = planner->params; other < param; other++) {
        if (strcmp(other->name, param->name) == 0)
            return rb_fail(error, "it is listed twice");
        if (other->offset < param->offset + size && param->offset < other->offset + field_size(other))
            return rb_fail(error, "its field overlaps that of '%s'; check each 'offset' and type",
                           other->name);
    }
    return true;
}

static bool check_parameter(const rb_planner *planner, const rb_param *param, rb_error *error)
{
    if (!check_identifier(param->name, error) || !check_field(planner, param, error))
        return false;
    if (parameter_name_is_reserved(param->name))
        return rb_fail(error, "experiments use that key for something else");
    if (!param->fallback || !param->help)
        return rb_fail(error, "it needs a 'fallback' and a 'help'");
    if (param->type == RB_PARAM_CHOICE && !(param->choices && param->choices[0]))
        return rb_fail(error, "it needs 'choices'");
    if ((param->type == RB_PARAM_REAL || param->type == RB_PARAM_INTEGER) && !(param->min < param->max))
        return rb_fail(error, "its 'min' must be below its 'max'");
    return parameter_check_default(param, error);
}

static bool check_counter(const rb_planner *planner, const rb_counter *counter, rb_error *error)
{
    for (const rb_counter *other = planner->counters; other < counter; other++)
        if (strcasecmp(other->name, counter->name) == 0)
            return rb_fail(error, "it is listed twice");
    return check_identifier(counter->name, error) && (counter->help || rb_fail(error, "it needs a 'help'"));
}

static bool check_tables(const rb_planner *planner, rb_error *error)
{
    for (const rb_param *param = planner->params; param && param->name; param++) {
        if (param - planner->params == DESCRIPTOR_MAX_PARAMS)
            return rb_fail(error, "more than %d parameters; end the table with {0}", DESCRIPTOR_MAX_PARAMS);
        if (!check_parameter(planner, param, error))
            return rb_fail_within(error, "parameter '%.64s'", param->name);
    }
    for (const rb_counter *counter = planner->counters; counter && counter->name; counter++) {
        if (counter - planner->counters == RB_MAX_COUNTERS)
            return rb_fail(error, "more than %d counters; end the table with {0}", RB_MAX_COUNTERS);
        if (!check_counter(planner, counter, error))
            return rb_fail_within(error, "counter '%.64s'", counter->name);
    }
    return true;
}

static bool check_members(const rb_planner *planner, rb_error *error)
{
    if (!planner->solve || !planner->summary)
        return rb_fail(error, "it needs a 'solve' and a 'summary'");
    if (planner->needs & ~KNOWN_NEEDS)
        return rb_fail(error, "it needs a capability that this rrtbench does not know");
    return planner->settings_size <= DESCRIPTOR_MAX_SETTINGS ||
           rb_fail(error, "'settings_size' passes the limit of %d bytes", DESCRIPTOR_MAX_SETTINGS);
}

bool descriptor_check(const rb_planner *planner, rb_error *error)
{
    if (!planner->name || !planner->name[0] || strlen(planner->name) > DESCRIPTOR_MAX_NAME)
        return rb_fail(error, "a planner needs a 'name' of 1 to %d bytes", DESCRIPTOR_MAX_NAME);
    return (check_members(planner, error) && check_tables(planner, error)) ||
           rb_fail_within(error, "planner '%s'", planner->name);
}
