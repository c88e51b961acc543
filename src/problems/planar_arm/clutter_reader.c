#include "problems/planar_arm/clutter_reader.h"

#include "base/text/number.h"
#include "problems/planar_arm/clutter.h"

enum { MAX_OBSTACLES = 2000 };

/* Reads a length whose default is a share of the arm's length. */
static bool read_length(rb_loader *loader, rb_yaml *node, const char *key, double share, double arm_length,
                        double *value)
{
    const rb_range range = {1e-4 * arm_length, arm_length, false};
    return rb_yaml_real(rb_yaml_default(loader->store, node, key, rb_format_real(share * arm_length).text),
                        range, value, loader->error);
}

static bool read_settings(rb_loader *loader, rb_yaml *node, rb_clutter_settings *settings, double *tolerance)
{
    static const char *const kinds[] = {"boxes", "circles", "walls", NULL};
    rb_store *store = loader->store;
    rb_error *error = loader->error;
    uint64_t count = 0;
    uint64_t min_links = 0;
    size_t kind = 0;
    const bool read =
        rb_yaml_keys(node, RB_NAMES("seed", "shapes", "count", "size", "gap", "tolerance", "min_links"),
                     error) &&
        rb_yaml_count(rb_yaml_default(store, node, "seed", "1"), 0, UINT64_MAX, &settings->seed, error) &&
        rb_yaml_choice(rb_yaml_default(store, node, "shapes", "boxes"), kinds, &kind, error) &&
        rb_yaml_count(rb_yaml_default(store, node, "count", "12"), 0, MAX_OBSTACLES, &count, error) &&
        read_length(loader, node, "size", 0.1, settings->length, &settings->size) &&
        read_length(loader, node, "gap", 0.15, settings->length, &settings->gap) &&
        read_length(loader, node, "tolerance", 0.02, settings->length, tolerance) &&
        rb_yaml_count(rb_yaml_default(store, node, "min_links", "8"), RB_CLUTTER_FEWEST_LINKS,
                      RB_ARM_MAX_LINKS, &min_links, error);
    settings->kind = (rb_clutter_kind)kind;
    settings->count = count;
    settings->min_links = min_links;
    return read;
}

bool rb_read_clutter(rb_loader *loader, rb_yaml *map, rb_planar_arm_settings *arm)
{
    rb_yaml *node = rb_yaml_get(map, "clutter");
    for (const char *const *key = RB_NAMES("start", "goal", "goals", "obstacles"); *key; key++)
        if (rb_yaml_given(map, *key))
            return rb_yaml_fail(
                rb_yaml_get(map, *key), loader->error,
                "'%s' cannot stand beside 'clutter', which makes the start, goal and obstacles", *key);

    rb_clutter_settings settings = {.length = arm->length, .tip_radius = arm->tip_radius};
    rb_arm_goal *goal = RB_NEW(loader->store, rb_arm_goal, 1);
    rb_clutter clutter;
    if (!read_settings(loader, node, &settings, &goal->tolerance) ||
        !rb_loader_spend(loader, node, settings.count))
        return false;
    if (!rb_clutter_generate(loader->store, &settings, &clutter, loader->error))
        return rb_yaml_fail_at(node, loader->error);
    if (arm->links < settings.min_links || arm->joint_limit != 0 || arm->self_collision)
        rb_loader_warn(loader, node,
                       "these scenes are sure to be solvable only with %zu links or more, no joint_limit and "
                       "no self_collision",
                       settings.min_links);

    goal->tip = clutter.lane[RB_CLUTTER_LANE_POINTS - 1];
    arm->start = RB_NEW(loader->store, double, arm->links);
    arm->goals = goal;
    arm->goal_count = 1;
    arm->obstacles = clutter.obstacles;
    return true;
}
