#include "problems/custom/reader.h"

#include <string.h>

#include "base/hash.h"
#include "io/parameters.h"
#include "problems/custom/custom.h"
#include "problems/custom/definition.h"

/* As shares of the space's diameter. They are OMPL's. */
static const double DEFAULT_STEP = 0.2;
static const double DEFAULT_RESOLUTION = 0.01;

/* ---- The descriptor ---- */

static bool check_functions(const rb_problem_kind *kind, rb_error *error)
{
    if (!kind->summary || !kind->define || !kind->state_free)
        return rb_fail(error, "it needs a 'summary', a 'define' and a 'state_free'");
    if (!kind->curve_length != !kind->curve_interpolate)
        return rb_fail(error, "it needs both 'curve_length' and 'curve_interpolate', or neither");
    const bool has_edges =
        kind->edge_free || kind->certify_edge || kind->curve_length || kind->asymmetric || kind->cost;
    if (kind->propagate && has_edges)
        return rb_fail(error, "with 'propagate' it has no edges, and its cost is its duration; remove "
                              "'edge_free', 'certify_edge', 'cost', 'asymmetric' and the curves");
    if (kind->certify_step && !kind->propagate)
        return rb_fail(error, "'certify_step' needs 'propagate'");
    return true;
}

bool rb_kind_check(const rb_problem_kind *kind, rb_error *error)
{
    if (!kind->name || !kind->name[0] || strlen(kind->name) > RB_MAX_NAME)
        return rb_fail(error, "a kind of problem needs a 'name' of 1 to %d bytes", RB_MAX_NAME);
    const rb_param_rules rules = {.size = kind->data_size,
                                  .size_member = "data_size",
                                  .reserved = rb_problem_common_keys,
                                  .may_require = true};
    if (check_functions(kind, error) && rb_params_check(kind->params, &rules, error))
        return true;
    return rb_fail_within(error, "kind of problem '%s'", kind->name);
}

/* ---- From a definition to a problem ---- */

static bool check_complete(rb_definition *d, const rb_problem_kind *kind)
{
    if (d->part_count == 0)
        rb_define_fail(
            d, NULL, "'define' gave no space; call rb_define_vector, rb_define_angles or rb_define_rotation");
    if (!d->start.numbers)
        rb_define_fail(d, NULL, "'define' gave no start; call rb_define_start");
    if (d->goal_count == 0 && !kind->at_goal)
        rb_define_fail(d, NULL, "there is no goal; call rb_define_goal, or give 'at_goal'");
    if (!kind->propagate != (d->dynamics.control_size == 0))
        rb_define_fail(d, NULL, "dynamics need both 'propagate' and a call of rb_define_controls");
    if (kind->project && d->workspace.dimensions == 0)
        rb_define_fail(d, NULL, "'project' needs a call of rb_define_workspace");
    if (d->least_cost_rate > 0 && !kind->cost)
        rb_define_fail(d, NULL, "rb_define_least_cost_rate needs 'cost'");
    return !d->failed;
}

/* The farthest that two states can be apart in the parts' metric. */
static double diameter_of(const rb_space *space)
{
    double diameter = 0;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size)
        diameter += part->weight * rb_custom_part_diameter(space, part, at);
    return diameter;
}

/* The bounds of the first two numbers, or a strip round the only one. */
static rb_workspace workspace_of(const rb_definition *d)
{
    if (d->workspace.dimensions > 0)
        return d->workspace;
    const double strip = (d->upper[0] - d->lower[0]) / 10;
    return (rb_workspace){.dimensions = 2,
                          .lower = {.x = d->lower[0], .y = d->size > 1 ? d->lower[1] : -strip},
                          .upper = {.x = d->upper[0], .y = d->size > 1 ? d->upper[1] : strip}};
}

/* Many formulas divide by the edge's length, so the kind is not asked about an edge that has none. */
static double cost(const rb_problem *problem, const double *from, const double *to)
{
    const rb_custom *custom = rb_custom_of(problem);
    if (rb_space_same_state(&problem->space, from, to))
        return 0;
    return custom->kind->cost(custom->data, from, to);
}

/* Any file that was read so far may shape the dynamics, the plug-in itself included. */
static uint64_t hash_of_settings(const rb_definition *d)
{
    uint64_t hash = rb_hash_text(0, rb_yaml_inline(d->loader->store, d->map));
    for (size_t i = 0; i < d->loader->input_count; i++)
        hash = rb_hash_word(hash, d->loader->inputs[i].hash);
    return hash;
}

static void add_dynamics(rb_custom *custom, const rb_definition *d)
{
    custom->dynamics = d->dynamics;
    custom->dynamics.goal_tolerance = custom->kind->at_goal ? 0 : d->goals->tolerance;
    custom->dynamics.hash = hash_of_settings(d);
    custom->problem.dynamics = &custom->dynamics;
    custom->problem.dynamics_ops = &rb_custom_dynamics_ops;
    custom->problem.verifier = &rb_custom_control_verifier;
    custom->problem.path_extra = d->dynamics.control_size + 1;
}

static rb_custom *create(const rb_definition *d, const rb_problem_kind *kind, const void *data,
                         rb_edges edges)
{
    rb_custom *custom = RB_NEW(d->loader->store, rb_custom, 1);
    *custom = (rb_custom){.kind = kind,
                          .data = data,
                          .curves = {kind->curve_length, kind->curve_interpolate, data},
                          .checker_ops = rb_custom_checker_ops(kind)};
    const rb_space space = {.size = d->size,
                            .parts = d->parts,
                            .part_count = d->part_count,
                            .lower = d->lower,
                            .upper = d->upper,
                            .wraps = d->any_wraps ? d->wraps : NULL,
                            .curves = kind->curve_length ? &custom->curves : NULL,
                            .asymmetric = kind->asymmetric};
    const double diameter = diameter_of(&space);
    custom->problem = (rb_problem){
        .type = kind->name,
        .space = space,
        .dof = rb_space_dimension(&space),
        .start = d->start.numbers,
        .goal_count = 1,
        .goal_regions = d->goal_count,
        .workspace = workspace_of(d),
        .size = diameter,
        .default_step = DEFAULT_STEP * diameter,
        .edges =
            rb_edges_with_default(edges, d->resolution > 0 ? d->resolution : DEFAULT_RESOLUTION * diameter),
        .verification =
            kind->certify_edge || kind->certify_step ? RB_VERIFIED_BY_KIND : RB_VERIFIED_BY_SAMPLES,
        .cost = kind->cost ? cost : NULL,
        .least_cost_rate = d->least_cost_rate,
        .checker_ops = &custom->checker_ops,
        .verifier = &rb_custom_edge_verifier,
        .drawing = &rb_custom_drawing,
    };
    if (kind->propagate)
        add_dynamics(custom, d);
    return custom;
}

/* Normalises the state. A message goes to the line of the key of that name, if the kind has one. */
static bool check_state(const rb_definition *d, const rb_problem *problem, const rb_given_state *state,
                        const char *role)
{
    const rb_yaml *node = rb_yaml_get(d->map, role), *at = node ? node : d->map;
    if (state->size != problem->space.size)
        return rb_yaml_fail(at, d->loader->error, "the %s has %zu numbers, but a state has %zu", role,
                            state->size, problem->space.size);
    if (!rb_check_endpoint(d->loader, problem, state->numbers, at, role))
        return false;
    return rb_space_normalise(&problem->space, state->numbers);
}

static bool add_goals(rb_custom *custom, rb_definition *d)
{
    rb_goal_ball *goals = RB_NEW(d->loader->store, rb_goal_ball, d->goal_count);
    for (size_t i = 0; i < d->goal_count; i++) {
        if (!check_state(d, &custom->problem, &d->goals[i], "goal"))
            return false;
        if (custom->kind->at_goal && !custom->kind->at_goal(custom->data, d->goals[i].numbers))
            return rb_define_fail(d, NULL, "at_goal refuses goal state %zu", i + 1);
        goals[i] = (rb_goal_ball){d->goals[i].numbers, d->goals[i].tolerance};
    }
    custom->goals = goals;
    custom->goal_count = d->goal_count;
    return true;
}

static bool check_problem(rb_custom *custom, rb_definition *d)
{
    const rb_problem *problem = &custom->problem;
    if (!(problem->size > 0))
        return rb_define_fail(d, NULL, "every part of the space has a weight of 0");
    /* Any finer, and one edge could outlast the budget. */
    if (d->resolution > 0 && d->resolution < RB_VERIFY_TOLERANCE * problem->size)
        return rb_define_fail(
            d, NULL, "the resolution is %g; it must be at least a millionth of the space's diameter, %g",
            d->resolution, problem->size);
    if (!check_state(d, problem, &d->start, "start") || !add_goals(custom, d))
        return false;
    rb_error why;
    return rb_custom_probe(custom, &why) || rb_define_fail(d, NULL, "%s", why.message);
}

static const rb_problem *read_custom(rb_loader *loader, const rb_problem_kind *kind, rb_yaml *map,
                                     rb_edges edges)
{
    unsigned char *data = rb_store_alloc(loader->store, 1, kind->data_size);
    if (!rb_params_read(loader, kind->params, map, data))
        return NULL;
    rb_definition d = {.loader = loader, .map = map, .kind_name = kind->name};
    if (!kind->define(data, &d))
        rb_define_fail(&d, NULL, "'define' returned false without calling rb_define_fail");
    if (!check_complete(&d, kind))
        return NULL;
    rb_custom *custom = create(&d, kind, data, edges);
    return check_problem(custom, &d) ? &custom->problem : NULL;
}

const rb_problem_type *rb_custom_type(rb_store *store, const rb_problem_kind *kind)
{
    rb_name_list keys = {0};
    rb_params_add_names(store, kind->params, &keys);
    rb_problem_type *type = RB_NEW(store, rb_problem_type, 1);
    *type = (rb_problem_type){
        .name = kind->name, .keys = rb_name_list_end(store, &keys), .kind = kind, .read_kind = read_custom};
    return type;
}
