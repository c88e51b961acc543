#include "problems/problem_reader.h"

#include <string.h>

#include "base/text/number.h"
#include "trial/verify.h"

const rb_problem_type *const rb_problem_types[] = {
    &rb_planar_arm_type, &rb_point_type, &rb_rigid_body_type, &rb_urdf_arm_type, &rb_vehicle_type, NULL,
};

const char *const rb_problem_common_keys[] = {"type",        "edges",   "resolution", "name",
                                              "description", "version", "file",       "sweep",
                                              "swept",       "budget",  "planners",   NULL};

/* The types that plug-ins added are kept by the loader, each under its number. */
static const char *key_of_added(rb_store *store, size_t index)
{
    return rb_store_format(store, "problem type %zu", index);
}

static const rb_problem_type *added_type(const rb_loader *loader, size_t index)
{
    return rb_loader_kept(loader, key_of_added(loader->store, index));
}

bool rb_problem_type_add(rb_loader *loader, const rb_problem_type *type)
{
    size_t count = 0;
    for (; added_type(loader, count); count++)
        if (strcmp(added_type(loader, count)->name, type->name) == 0)
            return false;
    rb_loader_keep(loader, key_of_added(loader->store, count), type);
    return true;
}

const rb_problem_type *rb_problem_type_named(const char *name)
{
    for (const rb_problem_type *const *type = rb_problem_types; *type; type++)
        if (strcmp((*type)->name, name) == 0)
            return *type;
    return NULL;
}

const rb_problem_type *rb_problem_type_of(rb_loader *loader, const rb_yaml *map)
{
    rb_name_list names = {0};
    while (added_type(loader, names.count))
        rb_name_list_add(loader->store, &names, added_type(loader, names.count)->name);
    const size_t added_count = names.count;
    for (const rb_problem_type *const *type = rb_problem_types; *type; type++)
        rb_name_list_add(loader->store, &names, (*type)->name);
    size_t index;
    if (!rb_yaml_choice(rb_yaml_need(map, "type", loader->error), rb_name_list_end(loader->store, &names),
                        &index, loader->error))
        return NULL;
    return index < added_count ? added_type(loader, index) : rb_problem_types[index - added_count];
}

bool rb_read_edges(rb_loader *loader, rb_yaml *map, rb_edges *edges)
{
    static const char *const modes[] = {
        [RB_EDGES_CERTIFIED] = "certified", [RB_EDGES_SAMPLED] = "sampled", NULL};
    size_t mode;
    if (!rb_yaml_choice(rb_yaml_default(loader->store, map, "edges", "certified"), modes, &mode,
                        loader->error))
        return false;
    *edges = (rb_edges){.mode = (rb_edge_mode)mode, .resolution = RB_AUTO};
    const rb_yaml *resolution = rb_yaml_default(loader->store, map, "resolution", "auto");
    return rb_yaml_is(resolution, "auto") ||
           rb_yaml_real(resolution, RB_POSITIVE, &edges->resolution, loader->error);
}

static bool record_resolution(rb_loader *loader, rb_yaml *map, const rb_problem *problem)
{
    const rb_yaml *given = rb_yaml_get(map, "resolution");
    if (rb_yaml_is(given, "auto")) {
        if (problem->edges.resolution > 0)
            rb_yaml_set(loader->store, map, "resolution",
                        rb_yaml_new_real(loader->store, problem->edges.resolution));
        return true;
    }
    /* Any finer, and one edge could outlast the budget. */
    const double finest = problem->size * RB_VERIFY_TOLERANCE;
    return problem->edges.resolution >= finest ||
           rb_yaml_fail(
               given, loader->error,
               "resolution: %s is out of range; it must be at least a millionth of the problem's size, %s",
               given->text, rb_format_real(problem->size).text);
}

const rb_problem *rb_problem_read(rb_loader *loader, rb_yaml *map)
{
    const rb_problem_type *type = rb_problem_type_of(loader, map);
    if (!type)
        return NULL;
    rb_name_list keys = {0};
    rb_name_list_add_all(loader->store, &keys, type->keys);
    rb_name_list_add_all(loader->store, &keys, rb_problem_common_keys);
    rb_edges edges;
    if (!rb_yaml_keys(map, rb_name_list_end(loader->store, &keys), loader->error) ||
        !rb_read_edges(loader, map, &edges))
        return NULL;
    const rb_problem *problem =
        type->kind ? type->read_kind(loader, type->kind, map, edges) : type->read(loader, map, edges);
    return problem && record_resolution(loader, map, problem) ? problem : NULL;
}

bool rb_check_endpoint(rb_loader *loader, const rb_problem *problem, const double *state, const rb_yaml *at,
                       const char *role)
{
    double *normal = rb_store_copy(loader->store, state, problem->space.size, sizeof(double));
    if (!rb_space_normalise(&problem->space, normal))
        return rb_yaml_fail(at, loader->error, "the %s's quaternion is zero", role);
    rb_error why;
    if (rb_verify_endpoint(problem, normal, &why))
        return true;
    loader->skippable = true;
    const bool outside = rb_space_first_outside(&problem->space, normal) < problem->space.size;
    return rb_yaml_fail(at, loader->error, "the %s is %s: %s", role,
                        outside ? "out of bounds" : "in collision", why.message);
}
