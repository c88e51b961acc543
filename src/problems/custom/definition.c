#include "problems/custom/definition.h"

#include <stdarg.h>
#include <stdio.h>

bool rb_define_fail(rb_definition *definition, const char *key, const char *format, ...)
{
    if (definition->failed)
        return false;
    definition->failed = true;
    rb_error cause;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    const rb_yaml *node = key ? rb_yaml_get(definition->map, key) : NULL;
    return rb_yaml_fail(node ? node : definition->map, definition->loader->error, "%s: %s",
                        key ? key : definition->kind_name, cause.message);
}

void *rb_define_alloc(rb_definition *definition, size_t count, size_t size)
{
    return rb_store_alloc(definition->loader->store, count, size);
}

static double *copy_of(const rb_definition *d, const double *numbers, size_t size)
{
    return rb_store_copy(d->loader->store, numbers, size, sizeof *numbers);
}

/* The limit on magnitude keeps squares within a float, in which the nearest-neighbour index works. */
static bool check_bounds(rb_definition *d, const char *what, size_t size, const double *lower,
                         const double *upper, bool may_be_equal)
{
    const double most = 1e9;
    if (size == 0 || size > RB_CUSTOM_MAX_NUMBERS || !lower || !upper)
        return rb_define_fail(d, NULL, "%s needs bounds for 1 to %d numbers", what, RB_CUSTOM_MAX_NUMBERS);
    for (size_t i = 0; i < size; i++) {
        const bool ordered = may_be_equal ? lower[i] <= upper[i] : lower[i] < upper[i];
        if (!(ordered && lower[i] >= -most && upper[i] <= most))
            return rb_define_fail(
                d, NULL, "number %zu of %s has bounds of %g to %g; they must rise, and lie within %g of 0",
                i + 1, what, lower[i], upper[i], most);
    }
    return true;
}

/* ---- The space ---- */

static bool add_part(rb_definition *d, rb_part part)
{
    if (part.size == 0 || part.size > RB_CUSTOM_MAX_NUMBERS - d->size)
        return rb_define_fail(d, NULL, "a part needs a number, and a state may have at most %d",
                              RB_CUSTOM_MAX_NUMBERS);
    if (!(part.weight >= 0 && part.weight <= 1e9))
        return rb_define_fail(d, NULL, "part %zu has a weight of %g; it must be from 0 to 1e9",
                              d->part_count + 1, part.weight);
    *RB_APPEND(d->loader->store, d->parts, d->part_count) = part;
    return true;
}

static void add_number(rb_definition *d, double lower, double upper, bool wraps)
{
    rb_store *store = d->loader->store;
    d->lower = rb_store_grow(store, d->lower, d->size, sizeof *d->lower);
    d->upper = rb_store_grow(store, d->upper, d->size, sizeof *d->upper);
    d->wraps = rb_store_grow(store, d->wraps, d->size, sizeof *d->wraps);
    d->lower[d->size] = lower;
    d->upper[d->size] = upper;
    d->wraps[d->size++] = wraps;
    d->any_wraps |= wraps;
}

void rb_define_vector(rb_definition *definition, size_t size, const double *lower, const double *upper,
                      double weight)
{
    if (!check_bounds(definition, "a vector", size, lower, upper, false) ||
        !add_part(definition, (rb_part){RB_PART_VECTOR, size, weight}))
        return;
    for (size_t i = 0; i < size; i++)
        add_number(definition, lower[i], upper[i], false);
}

void rb_define_angles(rb_definition *definition, size_t size, double weight)
{
    if (!add_part(definition, (rb_part){RB_PART_VECTOR, size, weight}))
        return;
    for (size_t i = 0; i < size; i++)
        add_number(definition, -RB_PI, RB_PI, true);
}

void rb_define_rotation(rb_definition *definition, double weight)
{
    const rb_part part = {RB_PART_ROTATION, 4, weight};
    if (!add_part(definition, part))
        return;
    for (size_t i = 0; i < part.size; i++)
        add_number(definition, -1, 1, false);
}

/* ---- The query ---- */

static bool check_numbers(rb_definition *d, const char *what, const double *state, size_t size)
{
    if (size > RB_CUSTOM_MAX_NUMBERS)
        return rb_define_fail(d, NULL, "%s has %zu numbers, but a state may have at most %d", what, size,
                              RB_CUSTOM_MAX_NUMBERS);
    for (size_t i = 0; i < size; i++)
        if (!isfinite(state[i]))
            return rb_define_fail(d, NULL, "number %zu of %s is %g", i + 1, what, state[i]);
    return true;
}

/* Its size is compared with the state's later, when all the parts are known. */
static rb_given_state given(rb_definition *d, const char *what, const double *state, size_t size,
                            double tolerance)
{
    const size_t kept = state && check_numbers(d, what, state, size) ? size : 0;
    return (rb_given_state){.numbers = copy_of(d, state, kept), .size = kept, .tolerance = tolerance};
}

void rb_define_start(rb_definition *definition, const double *state, size_t size)
{
    if (definition->start.numbers)
        rb_define_fail(definition, NULL, "rb_define_start is called twice, but a problem has one start");
    definition->start = given(definition, "the start", state, size, 0);
}

void rb_define_goal(rb_definition *definition, const double *state, size_t size, double tolerance)
{
    if (!(tolerance >= 0 && isfinite(tolerance)))
        rb_define_fail(definition, NULL, "a goal has a tolerance of %g", tolerance);
    else if (definition->goal_count == RB_CUSTOM_MAX_GOALS)
        rb_define_fail(definition, NULL, "there are more than %d goal states", RB_CUSTOM_MAX_GOALS);
    else
        *RB_APPEND(definition->loader->store, definition->goals, definition->goal_count) =
            given(definition, "a goal", state, size, tolerance);
}

/* ---- The rest ---- */

static const char *const *control_names(rb_store *store, size_t size)
{
    const char **names = RB_NEW(store, const char *, size);
    for (size_t i = 0; i < size; i++)
        names[i] = rb_store_format(store, "control %zu", i + 1);
    return names;
}

void rb_define_controls(rb_definition *definition, size_t size, const double *lower, const double *upper,
                        double step, size_t min_steps, size_t max_steps)
{
    if (definition->dynamics.control_size > 0)
        rb_define_fail(definition, NULL,
                       "rb_define_controls is called twice; give all the numbers in one call");
    if (!(step > 0 && isfinite(step)))
        rb_define_fail(definition, NULL, "the step is %g seconds; it must be above 0", step);
    if (min_steps < 1 || min_steps > max_steps || max_steps > RB_MAX_CONTROL_STEPS)
        rb_define_fail(definition, NULL,
                       "a control lasts %zu to %zu steps; those must rise, from 1 to at most %d", min_steps,
                       max_steps, RB_MAX_CONTROL_STEPS);
    if (!check_bounds(definition, "the control", size, lower, upper, true))
        return;
    definition->dynamics = (rb_dynamics){.control_size = size,
                                         .control_lower = copy_of(definition, lower, size),
                                         .control_upper = copy_of(definition, upper, size),
                                         .control_names = control_names(definition->loader->store, size),
                                         .step = step,
                                         .min_steps = min_steps,
                                         .max_steps = max_steps};
}

void rb_define_resolution(rb_definition *definition, double resolution)
{
    if (!(resolution > 0 && isfinite(resolution)))
        rb_define_fail(definition, NULL, "the resolution is %g; it must be above 0", resolution);
    definition->resolution = resolution;
}

void rb_define_least_cost_rate(rb_definition *definition, double rate)
{
    if (!(rate >= 0 && isfinite(rate)))
        rb_define_fail(definition, NULL, "the least cost rate is %g; it must be 0 or more", rate);
    definition->least_cost_rate = rate;
}

void rb_define_workspace(rb_definition *definition, rb_workspace workspace)
{
    const double lower[] = {workspace.lower.x, workspace.lower.y, workspace.lower.z};
    const double upper[] = {workspace.upper.x, workspace.upper.y, workspace.upper.z};
    if (workspace.dimensions != 2 && workspace.dimensions != 3)
        rb_define_fail(definition, NULL, "the workspace has %zu dimensions; it must have 2 or 3",
                       workspace.dimensions);
    else if (check_bounds(definition, "the workspace", workspace.dimensions, lower, upper, false))
        definition->workspace = workspace;
}
