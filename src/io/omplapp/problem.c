
/* The [problem] section of a .cfg file. Declared in omplapp.h. */
#include <string.h>

#include "io/geometry/body_reader.h"
#include "io/geometry/scene_reader.h"
#include "io/omplapp/omplapp.h"

#define XYZ(prefix) prefix ".x", prefix ".y", prefix ".z"
#define POSE(end) XYZ(end), end ".theta", XYZ(end ".axis")

static const char *const *const problem_keys = RB_NAMES(
    "name", "robot", "world", POSE("start"), POSE("goal"), XYZ("volume.min"), XYZ("volume.max"), "threshold",
    "control", "statespace", "turningradius", "sampler", "objective", "objective.threshold",
    "solution_length", "longest_valid_segment_fraction", "valid_segment_count_factor");

/* These tune projections and samplers, which none of the planners here use. */
static bool is_irrelevant(const char *name)
{
    return rb_starts_with(name, "projection") ||
           rb_names_include(RB_NAMES("nr_attempts", "nr_improve_attempts", "standard_deviation"), name);
}

typedef struct cfg_translation {
    rb_loader *loader;
    rb_store *store;
    const rb_yaml *ini;
    const rb_yaml *first; /* the section's first entry, which is blamed for what is missing */
    bool planar;
} cfg_translation;

bool rb_ompl_check_keys(rb_loader *loader, const rb_yaml *ini, const char *section, const char *const *names)
{
    for (size_t i = 0; i < ini->count; i++) {
        const rb_yaml *entry = ini->items[i];
        const char *name = rb_ini_name_in(entry, section);
        if (!name || is_irrelevant(name))
            continue;
        const rb_yaml *first = rb_yaml_get(ini, entry->key);
        if (rb_names_include(names, name)) {
            if (first != entry)
                return rb_yaml_fail(entry, loader->error, "`%s` was already given on line %zu", name,
                                    first->line);
        } else if (rb_nearest_name(name, names)) {
            return rb_yaml_fail_unknown(entry, loader->error, "key", name, names);
        } else {
            rb_loader_warn_unknown(loader, entry, "key", name, names);
        }
    }
    return true;
}

rb_yaml *rb_ompl_text(rb_store *store, const rb_yaml *entry)
{
    return rb_yaml_place(rb_yaml_new_text(store, entry->text), entry->file, entry->line);
}

static const rb_yaml *find(const cfg_translation *t, const char *name)
{
    return rb_yaml_get(t->ini, rb_store_format(t->store, "problem.%s", name));
}

static const rb_yaml *need(const cfg_translation *t, const char *name)
{
    const rb_yaml *entry = find(t, name);
    if (!entry || !*entry->text)
        rb_yaml_fail(entry ? entry : t->first, t->loader->error, "[problem] needs a value for `%s`", name);
    return entry && *entry->text ? entry : NULL;
}

static bool has_any(const cfg_translation *t, const char *const *names)
{
    while (*names && !find(t, *names))
        names++;
    return *names != NULL;
}

static rb_yaml *number(const cfg_translation *t, const char *prefix, const char *last)
{
    const rb_yaml *entry = need(t, rb_store_format(t->store, "%s.%s", prefix, last));
    double value;
    if (!rb_yaml_real(entry, RB_COORDINATE, &value, t->loader->error))
        return NULL;
    return rb_yaml_place(rb_yaml_new_real(t->store, value), entry->file, entry->line);
}

static rb_yaml *numbers(const cfg_translation *t, const char *prefix, const char *const *lasts)
{
    rb_yaml *list = NULL;
    for (; *lasts; lasts++) {
        rb_yaml *item = number(t, prefix, *lasts);
        if (!item)
            return NULL;
        list = list ? list : rb_yaml_new_flow(t->store, RB_YAML_LIST, item);
        rb_yaml_append(t->store, list, item);
    }
    return list;
}

static rb_yaml *point(const cfg_translation *t, const char *prefix)
{
    return numbers(t, prefix, t->planar ? RB_NAMES("x", "y") : RB_NAMES("x", "y", "z"));
}

/* Sets the key unless the value is NULL, which means that making it failed. */
static bool put(const cfg_translation *t, rb_yaml *map, const char *key, rb_yaml *value)
{
    return value && rb_yaml_set(t->store, map, key, value);
}

static rb_yaml *pose(const cfg_translation *t, const char *end)
{
    rb_yaml *position = point(t, end);
    if (!position)
        return NULL;
    rb_yaml *map = rb_yaml_new_flow(t->store, RB_YAML_MAP, position);
    put(t, map, "position", position);
    if (!put(t, map, t->planar ? "yaw" : "angle", number(t, end, "theta")))
        return NULL;
    if (!t->planar && !put(t, map, "axis", numbers(t, end, RB_NAMES("axis.x", "axis.y", "axis.z"))))
        return NULL;
    return map;
}

static bool put_ends(const cfg_translation *t, rb_yaml *problem)
{
    if (!put(t, problem, "start", pose(t, "start")) || !put(t, problem, "goal", pose(t, "goal")))
        return false;
    const rb_yaml *threshold = find(t, "threshold");
    return !threshold || put(t, rb_yaml_get(problem, "goal"), "tolerance", rb_yaml_copy(t->store, threshold));
}

/* ---- The volume ---- */

/* The point in a list that `numbers` made, whose values are known to be valid. */
static rb_point point_in(const cfg_translation *t, const rb_yaml *list)
{
    double xyz[3] = {0};
    rb_yaml_reals(list, RB_COORDINATE, list->count, xyz, t->loader->error);
    return (rb_point){xyz[0], xyz[1], xyz[2]};
}

static rb_bounds with_ends(const cfg_translation *t, const rb_yaml *problem, rb_bounds box)
{
    box = rb_bounds_with(box, point_in(t, rb_yaml_get(rb_yaml_get(problem, "start"), "position")));
    return rb_bounds_with(box, point_in(t, rb_yaml_get(rb_yaml_get(problem, "goal"), "position")));
}

static rb_yaml *list_of(const cfg_translation *t, rb_point p, const rb_yaml *at)
{
    return rb_yaml_new_reals(t->store, (const double[]){p.x, p.y, p.z}, t->planar ? 2 : 3, at);
}

/* As in OMPL.app, an empty volume stands for none, and any other is widened to hold the start and goal. */
static bool put_bounds(const cfg_translation *t, rb_yaml *problem)
{
    if (!has_any(t, RB_NAMES(XYZ("volume.min"), XYZ("volume.max"))))
        return true;
    const rb_yaml *min = point(t, "volume.min"), *max = min ? point(t, "volume.max") : NULL;
    if (!max)
        return false;
    const rb_bounds volume = {point_in(t, min), point_in(t, max)}, wide = with_ends(t, problem, volume);
    const rb_point size = rb_vec_sub(volume.upper, volume.lower);
    const double thinnest = rb_min(rb_min(size.x, size.y), t->planar ? INFINITY : size.z);
    if (thinnest < 0)
        return rb_yaml_fail(min, t->loader->error, "volume.min is above volume.max");
    if (thinnest == 0) {
        rb_loader_warn(t->loader, min,
                       "the volume is empty, so as in OMPL.app the bounds are the world's box");
        return true;
    }
    if (rb_vec_distance(wide.lower, volume.lower) > 0 || rb_vec_distance(wide.upper, volume.upper) > 0)
        rb_loader_warn(t->loader, min,
                       "the start or the goal is outside the volume, which is widened as in OMPL.app");
    rb_yaml *bounds = rb_yaml_set(t->store, problem, "bounds", rb_yaml_new_flow(t->store, RB_YAML_MAP, min));
    put(t, bounds, "min", list_of(t, wide.lower, min));
    put(t, bounds, "max", list_of(t, wide.upper, max));
    return true;
}

static bool find_diagonal(const cfg_translation *t, const rb_yaml *problem, double *diagonal)
{
    const rb_yaml *bounds = rb_yaml_get(problem, "bounds");
    if (bounds) {
        *diagonal = rb_vec_distance(point_in(t, bounds->items[0]), point_in(t, bounds->items[1]));
        return true;
    }
    rb_yaml *name = rb_yaml_copy(t->store, rb_yaml_get(rb_yaml_get(problem, "obstacles"), "mesh"));
    if (!rb_loader_path(t->loader, name))
        return false;
    const rb_mesh_file *world = rb_loader_mesh(t->loader, name->text, RB_MESH_Y_UP, INFINITY);
    if (!world)
        return rb_yaml_fail_at(name, t->loader->error);
    const rb_bounds box = with_ends(t, problem, rb_mesh_bounds(world->mesh));
    const rb_point size = rb_vec_sub(box.upper, box.lower);
    *diagonal = rb_vec_length((rb_point){size.x, size.y, t->planar ? 0 : size.z});
    return true;
}

/* OMPL checks an edge at steps of a fraction of the bounds' diagonal, 1% by default, divided by the
 * factor. */
static bool put_resolution(const cfg_translation *t, rb_yaml *problem)
{
    const rb_yaml *given = find(t, "longest_valid_segment_fraction"),
                  *times = find(t, "valid_segment_count_factor");
    if (!given && !times)
        return true;
    double fraction = 0.01, diagonal = 0;
    uint64_t factor = 1;
    if ((given && !rb_yaml_real(given, (rb_range){0, 1, true}, &fraction, t->loader->error)) ||
        (times && !rb_yaml_count(times, 1, UINT32_MAX, &factor, t->loader->error)) ||
        !find_diagonal(t, problem, &diagonal))
        return false;
    const rb_yaml *at = given ? given : times;
    rb_yaml *resolution = rb_yaml_new_real(t->store, fraction * diagonal / (double)factor);
    return put(t, problem, "resolution", rb_yaml_place(resolution, at->file, at->line));
}

/* ---- The problem ---- */

/* `origin` may be NULL. */
static rb_yaml *mesh(const cfg_translation *t, const char *name, const char *origin)
{
    const rb_yaml *file = need(t, name);
    if (!file)
        return NULL;
    rb_yaml *part = rb_yaml_new_flow(t->store, RB_YAML_MAP, file);
    rb_yaml *path = rb_ompl_text(t->store, file);
    rb_loader_look_above(t->loader, path, "resources", file->text);
    put(t, part, "mesh", path);
    if (origin)
        put(t, part, "origin", rb_yaml_new_text(t->store, origin));
    return part;
}

static bool check_options(const cfg_translation *t)
{
    const rb_yaml *space = find(t, "statespace"), *sampler = find(t, "sampler"),
                  *objective = find(t, "objective");
    if (space && !rb_yaml_is(space, "se2") && !rb_yaml_is(space, "se3"))
        return rb_yaml_fail(space, t->loader->error, "the state space '%.60s' is not supported", space->text);
    if (sampler && !rb_yaml_is(sampler, "uniform"))
        rb_loader_warn(t->loader, sampler, "the sampler '%.60s' is not supported; sampling is uniform",
                       sampler->text);
    if (objective && !rb_yaml_is(objective, "length"))
        rb_loader_warn(t->loader, objective, "the objective '%.60s' is not supported; it is length",
                       objective->text);
    if (find(t, "solution_length"))
        rb_loader_warn(t->loader, find(t, "solution_length"),
                       "solution_length is left out, as in OMPL.app; did you mean 'objective.threshold'?");
    return true;
}

static const rb_yaml *first_of_problem(const rb_yaml *ini)
{
    for (size_t i = 0; i < ini->count; i++)
        if (rb_ini_name_in(ini->items[i], "problem"))
            return ini->items[i];
    return NULL;
}

static rb_yaml *rigid_body(const cfg_translation *t)
{
    rb_yaml *problem = rb_yaml_place(rb_yaml_new(t->store, RB_YAML_MAP), t->first->file, t->first->line);
    const rb_yaml *name = find(t, "name");
    if (name && *name->text)
        put(t, problem, "name", rb_ompl_text(t->store, name));
    put(t, problem, "type", rb_yaml_new_text(t->store, "rigid-body"));
    const bool made =
        put(t, problem, "robot", mesh(t, "robot", t->planar ? "vertex-mean-xy" : "vertex-mean")) &&
        put(t, problem, "obstacles", mesh(t, "world", NULL)) && put_ends(t, problem) &&
        put_bounds(t, problem) && put_resolution(t, problem);
    return made ? problem : NULL;
}

rb_yaml *rb_ompl_problem(rb_loader *loader, const rb_yaml *ini)
{
    cfg_translation t = {
        .loader = loader, .store = loader->store, .ini = ini, .first = first_of_problem(ini)};
    if (!t.first) {
        rb_fail(loader->error, "%s:1: there is no [problem] section, or it is empty", ini->file);
        return NULL;
    }
    if (!rb_ompl_check_keys(loader, ini, "problem", problem_keys) || !check_options(&t))
        return NULL;
    t.planar = !has_any(&t, RB_NAMES("start.z", "goal.z", XYZ("start.axis"), XYZ("goal.axis")));
    rb_yaml *problem = rigid_body(&t);
    const rb_yaml *control = find(&t, "control");
    if (problem && control && !rb_ompl_make_vehicle(loader, problem, control))
        return NULL;
    return problem;
}
