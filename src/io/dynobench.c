/* Translates a Dynobench problem, and the model file that it names, into a problem of type `vehicle`.
 * Dynobench is by Ortiz de Haro and Hoenig. */

#include "base/text/number.h"
#include "io/foreign.h"
#include "io/geometry/scene_reader.h"

typedef struct dynobench_translation {
    rb_loader *loader;
    rb_store *store;
    rb_error *error;
    rb_yaml *problem;
} dynobench_translation;

static bool copy_key(const dynobench_translation *t, const rb_yaml *from, const char *key, rb_yaml *into,
                     const char *as)
{
    const rb_yaml *value = rb_yaml_need(from, key, t->error);
    if (value)
        rb_yaml_set(t->store, into, as, rb_yaml_copy(t->store, value));
    return value != NULL;
}

/* `numbers` are the two minima and then the two maxima. */
static void set_box(const dynobench_translation *t, rb_yaml *map, const char *key, const rb_yaml *at,
                    const double *numbers)
{
    rb_yaml *box = rb_yaml_set(t->store, map, key, rb_yaml_new_flow(t->store, RB_YAML_MAP, at));
    rb_yaml_set(t->store, box, "min", rb_yaml_new_reals(t->store, numbers, 2, at));
    rb_yaml_set(t->store, box, "max", rb_yaml_new_reals(t->store, numbers + 2, 2, at));
}

/* ---- The environment ---- */

static bool add_obstacle(const dynobench_translation *t, const rb_yaml *obstacle, rb_yaml *list)
{
    enum { BOX, SPHERE };
    size_t type;
    double centre[2], size[2];
    if (!rb_yaml_expect(obstacle, RB_YAML_MAP, t->error) ||
        !rb_yaml_choice(rb_yaml_need(obstacle, "type", t->error), RB_NAMES("box", "sphere"), &type,
                        t->error) ||
        !rb_yaml_reals(rb_yaml_need(obstacle, "center", t->error), RB_COORDINATE, 2, centre, t->error) ||
        !rb_yaml_reals(rb_yaml_need(obstacle, "size", t->error), RB_EXTENT, type == BOX ? 2 : 1, size,
                       t->error))
        return false;
    rb_loader_check_keys(t->loader, obstacle, RB_NAMES("type", "center", "size"), RB_NAMES("name", "color"));
    rb_yaml *entry = rb_yaml_append(t->store, list, rb_yaml_new_flow(t->store, RB_YAML_MAP, obstacle));
    if (type == BOX) {
        set_box(t, entry, "box", obstacle,
                (const double[]){centre[0] - size[0] / 2, centre[1] - size[1] / 2, centre[0] + size[0] / 2,
                                 centre[1] + size[1] / 2});
        return true;
    }
    rb_yaml *circle =
        rb_yaml_set(t->store, entry, "circle", rb_yaml_new_flow(t->store, RB_YAML_MAP, obstacle));
    rb_yaml_set(t->store, circle, "center", rb_yaml_new_reals(t->store, centre, 2, obstacle));
    rb_yaml_set(t->store, circle, "radius", rb_yaml_new_real(t->store, size[0]));
    return true;
}

static bool add_environment(const dynobench_translation *t, const rb_yaml *environment)
{
    rb_yaml *bounds =
        rb_yaml_set(t->store, t->problem, "bounds", rb_yaml_new_flow(t->store, RB_YAML_MAP, environment));
    if (!rb_yaml_expect(environment, RB_YAML_MAP, t->error) ||
        !copy_key(t, environment, "min", bounds, "min") || !copy_key(t, environment, "max", bounds, "max"))
        return false;
    rb_loader_check_keys(t->loader, environment, RB_NAMES("min", "max", "obstacles"), NULL);
    const rb_yaml *obstacles = rb_yaml_given(environment, "obstacles");
    if (!obstacles)
        return true;
    rb_yaml *list = rb_yaml_set(t->store, t->problem, "obstacles", rb_yaml_new(t->store, RB_YAML_LIST));
    if (!rb_yaml_expect(obstacles, RB_YAML_LIST, t->error))
        return false;
    for (size_t i = 0; i < obstacles->count; i++)
        if (!add_obstacle(t, obstacles->items[i], list))
            return false;
    return true;
}

/* ---- The model ---- */

typedef enum dynamics { UNICYCLE1, UNICYCLE2, INTEGRATOR2_2D } dynamics;

#define COMMON_KEYS "dynamics", "dt", "shape", "size", "radius", "distance_weights", "max_vel"
#define UNICYCLE_KEYS COMMON_KEYS, "min_vel", "min_angular_vel", "max_angular_vel"
#define COMMON_DEFAULTS "dt: 0.1, shape: box, size: [0.5, 0.25], "
#define UNICYCLE_DEFAULTS \
    COMMON_DEFAULTS "min_vel: -0.5, max_vel: 0.5, min_angular_vel: -0.5, max_angular_vel: 0.5, "

typedef struct model_kind {
    const char *model; /* our name for it */
    const char *const *keys;
    const char *defaults; /* those of Dynobench's code */
} model_kind;

static const model_kind kinds[] = {
    [UNICYCLE1] = {"unicycle1", RB_NAMES(UNICYCLE_KEYS),
                   "{" UNICYCLE_DEFAULTS "radius: 0.4, distance_weights: [1, 0.5]}"},
    [UNICYCLE2] = {"unicycle2",
                   RB_NAMES(UNICYCLE_KEYS, "max_acc_abs", "max_angular_acc_abs", "max_angular_acc"),
                   "{" UNICYCLE_DEFAULTS
                   "max_acc_abs: 0.25, max_angular_acc_abs: 0.25, distance_weights: [1, 0.5, 0.25, 0.25]}"},
    [INTEGRATOR2_2D] = {"double-integrator", RB_NAMES(COMMON_KEYS, "max_acc"),
                        "{" COMMON_DEFAULTS
                        "radius: 0.1, max_vel: 1, max_acc: 1, distance_weights: [1, 0.5]}"},
};

typedef struct model_file {
    dynamics kind;
    const rb_yaml *written;
    rb_yaml *defaults, *filled; /* the second is what was written, and the defaults for the rest */
} model_file;

static bool same_numbers(const rb_yaml *a, const rb_yaml *b)
{
    bool same = a->kind == b->kind && a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = same_numbers(a->items[i], b->items[i]);
    double x = 0, y = 0;
    return same && (a->kind != RB_YAML_SCALAR ||
                    (rb_parse_real(a->text, &x, NULL) && rb_parse_real(b->text, &y, NULL) && x == y));
}

/* Chooses a value where a model file has a key that Dynobench's code does not read. If the file also has the
 * key that Dynobench does read, whose value is `read`, that wins. Otherwise the unread key counts, as its
 * writer meant, in place of Dynobench's `fallback`. */
static const rb_yaml *with_unread_key(const dynobench_translation *t, const model_file *m, const char *key,
                                      const rb_yaml *read, const rb_yaml *fallback)
{
    const rb_yaml *unread = rb_yaml_get(m->written, key), *theirs = read ? read : fallback;
    if (unread && !same_numbers(unread, theirs))
        rb_loader_warn(t->loader, unread, "Dynobench does not read `%s`, and would use %.60s; %s", key,
                       rb_yaml_inline(t->store, theirs),
                       read ? "so does rrtbench" : "rrtbench uses what is written");
    return unread && !read ? unread : theirs;
}

/* Adds a box that reaches from minus to plus each of the two values. */
static bool add_symmetric_limits(const dynobench_translation *t, const char *key, const rb_yaml *first,
                                 const rb_yaml *second)
{
    double a, b;
    if (!rb_yaml_real(first, RB_EXTENT_OR_ZERO, &a, t->error) ||
        !rb_yaml_real(second, RB_EXTENT_OR_ZERO, &b, t->error))
        return false;
    set_box(t, t->problem, key, first, (const double[]){-a, -b, a, b});
    return true;
}

static bool add_limits(const dynobench_translation *t, const model_file *m)
{
    if (m->kind == INTEGRATOR2_2D) {
        const rb_yaml *speed = rb_yaml_get(m->filled, "max_vel"),
                      *acceleration = rb_yaml_get(m->filled, "max_acc");
        return add_symmetric_limits(t, "state_bounds", speed, speed) &&
               add_symmetric_limits(t, "control_bounds", acceleration, acceleration);
    }
    double speeds[4];
    const char *const keys[] = {"min_vel", "min_angular_vel", "max_vel", "max_angular_vel"};
    for (size_t i = 0; i < RB_COUNT_OF(keys); i++)
        if (!rb_yaml_real(rb_yaml_get(m->filled, keys[i]), RB_COORDINATE, &speeds[i], t->error))
            return false;
    set_box(t, t->problem, m->kind == UNICYCLE2 ? "state_bounds" : "control_bounds",
            rb_yaml_get(m->filled, "min_vel"), speeds);
    if (m->kind == UNICYCLE1)
        return true;
    const rb_yaml *turning =
        with_unread_key(t, m, "max_angular_acc", rb_yaml_get(m->written, "max_angular_acc_abs"),
                        rb_yaml_get(m->defaults, "max_angular_acc_abs"));
    return add_symmetric_limits(t, "control_bounds", rb_yaml_get(m->filled, "max_acc_abs"), turning);
}

static const rb_yaml *first_of(const rb_yaml *list)
{
    return list && list->kind == RB_YAML_LIST && list->count > 0 ? list->items[0] : list;
}

/* To Dynobench, the radius of a round unicycle2 is the first number of its size. */
static const rb_yaml *radius_of(const dynobench_translation *t, const model_file *m)
{
    if (m->kind != UNICYCLE2)
        return with_unread_key(t, m, "radius", NULL, rb_yaml_get(m->defaults, "radius"));
    return with_unread_key(t, m, "radius", first_of(rb_yaml_get(m->written, "size")),
                           first_of(rb_yaml_get(m->defaults, "size")));
}

static bool add_footprint(const dynobench_translation *t, const model_file *m)
{
    size_t round = 0;
    if (!rb_yaml_choice(rb_yaml_get(m->filled, "shape"), RB_NAMES("box", "sphere"), &round, t->error))
        return false;
    const rb_yaml *extent = rb_yaml_get(m->filled, "size");
    if (round)
        extent = radius_of(t, m);
    else if (m->kind == INTEGRATOR2_2D)
        extent = with_unread_key(t, m, "size", NULL, rb_yaml_get(m->defaults, "size"));
    rb_yaml *footprint =
        rb_yaml_set(t->store, t->problem, "footprint", rb_yaml_new_flow(t->store, RB_YAML_MAP, m->filled));
    rb_yaml_set(t->store, footprint, round ? "radius" : "size", rb_yaml_copy(t->store, extent));
    return true;
}

static const rb_yaml *load_model(const dynobench_translation *t, const rb_yaml *robot)
{
    const rb_yaml *type = rb_yaml_need(robot, "type", t->error);
    const char *name;
    if (!rb_yaml_text(type, &name, t->error))
        return NULL;
    name = rb_store_format(t->store, "%s.yaml", name);
    const char *usual = rb_store_format(t->store, "../../models/%s", name);
    rb_yaml *file = rb_yaml_place(rb_yaml_new_text(t->store, usual), type->file, type->line);
    rb_loader_look_above(t->loader, file, "models", name);
    const char *path = rb_loader_path(t->loader, file);
    if (!path) {
        rb_yaml_fail(type, t->error, "cannot open models/%.100s in this file's folder or any above it", name);
        return NULL;
    }
    const rb_yaml *model = rb_loader_yaml(t->loader, path);
    return model && rb_yaml_expect(model, RB_YAML_MAP, t->error) ? model : NULL;
}

static bool read_model(const dynobench_translation *t, const rb_yaml *robot, model_file *m)
{
    m->written = load_model(t, robot);
    const rb_yaml *name = m->written ? rb_yaml_need(m->written, "dynamics", t->error) : NULL;
    if (!name)
        return false;
    m->kind = (dynamics)rb_name_index(RB_NAMES("unicycle1", "unicycle2", "integrator2_2d"), name->text);
    if (m->kind > INTEGRATOR2_2D)
        return rb_yaml_fail(
            name, t->error,
            "rrtbench lacks the dynamics '%.60s'; it has unicycle1, unicycle2 and integrator2_2d",
            name->text);
    rb_loader_check_keys(t->loader, m->written, kinds[m->kind].keys, RB_NAMES("name", "filename"));
    m->defaults = rb_yaml_new_flow(t->store, RB_YAML_MAP, name);
    m->filled = rb_yaml_copy(t->store, m->written);
    rb_yaml_add_defaults(t->store, m->defaults, rb_yaml_literal(t->store, kinds[m->kind].defaults));
    rb_yaml_add_defaults(t->store, m->filled, rb_yaml_literal(t->store, kinds[m->kind].defaults));
    return true;
}

static bool add_robot(const dynobench_translation *t, const rb_yaml *robots)
{
    if (!rb_yaml_expect(robots, RB_YAML_LIST, t->error))
        return false;
    if (robots->count != 1)
        return rb_yaml_fail(robots, t->error, "there are %zu robots, and rrtbench plans for one",
                            robots->count);
    const rb_yaml *robot = robots->items[0];
    model_file m = {0};
    if (!rb_yaml_expect(robot, RB_YAML_MAP, t->error) || !read_model(t, robot, &m))
        return false;
    rb_loader_check_keys(t->loader, robot, RB_NAMES("type", "start", "goal"), RB_NAMES("name", "color"));
    rb_yaml_set(t->store, t->problem, "model", rb_yaml_new_text(t->store, kinds[m.kind].model));
    return copy_key(t, m.filled, "dt", t->problem, "step") &&
           copy_key(t, m.filled, "distance_weights", t->problem, "weights") && add_limits(t, &m) &&
           add_footprint(t, &m) && copy_key(t, robot, "start", t->problem, "start") &&
           copy_key(t, robot, "goal", t->problem, "goal");
}

static rb_yaml *translate(rb_loader *loader, rb_foreign_file *file)
{
    rb_yaml *problem = rb_yaml_place(rb_yaml_new(loader->store, RB_YAML_MAP), file->path, 1);
    const dynobench_translation t = {
        .loader = loader, .store = loader->store, .error = loader->error, .problem = problem};
    if (rb_yaml_given(file->root, "name"))
        copy_key(&t, file->root, "name", t.problem, "name");
    rb_yaml_default(t.store, t.problem, "type", "vehicle");
    rb_yaml_default(t.store, t.problem, "goal_tolerance", "0.3");
    rb_loader_check_keys(loader, file->root, RB_NAMES("name", "environment", "robots"), NULL);
    if (!add_robot(&t, rb_yaml_need(file->root, "robots", t.error)) ||
        !add_environment(&t, rb_yaml_get(file->root, "environment")))
        return NULL;
    return problem;
}

static bool recognises(const rb_yaml *root)
{
    const rb_yaml *environment = rb_yaml_get(root, "environment");
    return environment && (rb_yaml_get(root, "robots") || rb_yaml_get(environment, "min"));
}

const rb_foreign_format rb_dynobench_format = {.recognises = recognises, .problem = translate};
