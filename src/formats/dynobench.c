/* Translates a Dynobench problem, and the model file that it names, into a problem of type `vehicle`.
 * Dynobench is by Ortiz de Haro and Hoenig. */
#include "formats/foreign.h"
#include "formats/scene_reader.h"

typedef struct translation {
    rb_loader *loader;
    rb_store *store;
    rb_error *error;
    rb_yaml *problem;
} translation;

static rb_yaml *new_at(const translation *t, rb_yaml_kind kind, const rb_yaml *at)
{
    rb_yaml *node = rb_yaml_place(rb_yaml_new(t->store, kind), at->file, at->line);
    node->flow = true;
    return node;
}

static bool copy_key(const translation *t, const rb_yaml *from, const char *key, rb_yaml *into,
                     const char *as)
{
    const rb_yaml *value = rb_yaml_need(from, key, t->error);
    return value && rb_yaml_set(t->store, into, as, rb_yaml_copy(t->store, value));
}

static void set_pair(const translation *t, rb_yaml *map, const char *key, double first, double second)
{
    rb_yaml *list = rb_yaml_set(t->store, map, key, new_at(t, RB_YAML_LIST, map));
    rb_yaml_append(t->store, list, rb_yaml_new_real(t->store, first));
    rb_yaml_append(t->store, list, rb_yaml_new_real(t->store, second));
}

/* `numbers` are the two minima and then the two maxima. */
static void set_box(const translation *t, rb_yaml *map, const char *key, const rb_yaml *at,
                    const double *numbers)
{
    rb_yaml *box = rb_yaml_set(t->store, map, key, new_at(t, RB_YAML_MAP, at));
    set_pair(t, box, "min", numbers[0], numbers[1]);
    set_pair(t, box, "max", numbers[2], numbers[3]);
}

/* ---- The environment ---- */

static bool add_obstacle(const translation *t, const rb_yaml *obstacle, rb_yaml *list)
{
    size_t type;
    double centre[2], size[2];
    if (!rb_yaml_expect(obstacle, RB_YAML_MAP, t->error) ||
        !rb_yaml_choice(rb_yaml_need(obstacle, "type", t->error), RB_NAMES("box", "sphere"), &type,
                        t->error) ||
        !rb_yaml_reals(rb_yaml_need(obstacle, "center", t->error), RB_COORDINATE, 2, centre, t->error) ||
        !rb_yaml_reals(rb_yaml_need(obstacle, "size", t->error), RB_EXTENT, type == 0 ? 2 : 1, size,
                       t->error))
        return false;
    rb_yaml *entry = rb_yaml_append(t->store, list, new_at(t, RB_YAML_MAP, obstacle));
    if (type == 0) {
        set_box(t, entry, "box", obstacle,
                (const double[]){centre[0] - size[0] / 2, centre[1] - size[1] / 2, centre[0] + size[0] / 2,
                                 centre[1] + size[1] / 2});
        return true;
    }
    rb_yaml *circle = rb_yaml_set(t->store, entry, "circle", new_at(t, RB_YAML_MAP, obstacle));
    set_pair(t, circle, "center", centre[0], centre[1]);
    rb_yaml_set(t->store, circle, "radius", rb_yaml_new_real(t->store, size[0]));
    return true;
}

static bool add_environment(const translation *t, const rb_yaml *environment)
{
    rb_yaml *bounds = rb_yaml_set(t->store, t->problem, "bounds", new_at(t, RB_YAML_MAP, environment));
    if (!rb_yaml_expect(environment, RB_YAML_MAP, t->error) ||
        !copy_key(t, environment, "min", bounds, "min") || !copy_key(t, environment, "max", bounds, "max"))
        return false;
    const rb_yaml *obstacles = rb_yaml_given(environment, "obstacles");
    if (!obstacles)
        return true;
    rb_yaml *list = rb_yaml_set(t->store, t->problem, "obstacles", rb_yaml_new(t->store, RB_YAML_LIST));
    bool ok = rb_yaml_expect(obstacles, RB_YAML_LIST, t->error);
    for (size_t i = 0; ok && i < obstacles->count; i++)
        ok = add_obstacle(t, obstacles->items[i], list);
    return ok;
}

/* ---- The model ---- */

static bool read_keys(const translation *t, const rb_yaml *model, const char *const *keys, double *numbers)
{
    for (size_t i = 0; keys[i]; i++)
        if (!rb_yaml_real(rb_yaml_need(model, keys[i], t->error), RB_COORDINATE, &numbers[i], t->error))
            return false;
    return true;
}

static bool add_limits(const translation *t, const rb_yaml *model, bool second_order)
{
    double speeds[4], most[2];
    if (!read_keys(t, model, RB_NAMES("min_vel", "min_angular_vel", "max_vel", "max_angular_vel"), speeds) ||
        (second_order && !read_keys(t, model, RB_NAMES("max_acc_abs", "max_angular_acc"), most)))
        return false;
    set_box(t, t->problem, second_order ? "state_bounds" : "control_bounds", rb_yaml_get(model, "min_vel"),
            speeds);
    if (second_order)
        set_box(t, t->problem, "control_bounds", rb_yaml_get(model, "max_acc_abs"),
                (const double[]){-most[0], -most[1], most[0], most[1]});
    return true;
}

static bool add_footprint(const translation *t, const rb_yaml *model)
{
    const rb_yaml *shape = rb_yaml_get(model, "shape");
    size_t round = 0;
    if (shape && !rb_yaml_choice(shape, RB_NAMES("box", "sphere"), &round, t->error))
        return false;
    rb_yaml *footprint = rb_yaml_set(t->store, t->problem, "footprint", new_at(t, RB_YAML_MAP, model));
    const char *key = round ? "radius" : "size";
    return copy_key(t, model, key, footprint, key);
}

static const rb_yaml *load_model(const translation *t, const rb_yaml *robot)
{
    const rb_yaml *type = rb_yaml_need(robot, "type", t->error);
    const char *name;
    if (!rb_yaml_text(type, &name, t->error))
        return NULL;
    rb_yaml *file = rb_yaml_new_text(t->store, rb_store_format(t->store, "../../models/%s.yaml", name));
    const char *path = rb_loader_path(t->loader, rb_yaml_place(file, type->file, type->line));
    const rb_yaml *model = path ? rb_loader_yaml(t->loader, path) : NULL;
    return model && rb_yaml_expect(model, RB_YAML_MAP, t->error) ? model : NULL;
}

static bool add_robot(const translation *t, const rb_yaml *robots)
{
    if (robots->kind != RB_YAML_LIST || robots->count != 1)
        return rb_yaml_fail(robots, t->error, "robots: expected a list of exactly one robot");
    const rb_yaml *robot = robots->items[0];
    const rb_yaml *model = rb_yaml_expect(robot, RB_YAML_MAP, t->error) ? load_model(t, robot) : NULL;
    size_t order;
    return model &&
           rb_yaml_choice(rb_yaml_need(model, "dynamics", t->error), RB_NAMES("unicycle1", "unicycle2"),
                          &order, t->error) &&
           copy_key(t, model, "dynamics", t->problem, "model") &&
           copy_key(t, model, "dt", t->problem, "step") &&
           copy_key(t, model, "distance_weights", t->problem, "weights") &&
           add_limits(t, model, order == 1) && add_footprint(t, model) &&
           copy_key(t, robot, "start", t->problem, "start") && copy_key(t, robot, "goal", t->problem, "goal");
}

static rb_yaml *translate(rb_loader *loader, rb_foreign_file *file)
{
    const translation t = {loader, loader->store, loader->error, rb_yaml_new(loader->store, RB_YAML_MAP)};
    rb_yaml_place(t.problem, file->path, 1);
    if (rb_yaml_given(file->root, "name"))
        copy_key(&t, file->root, "name", t.problem, "name");
    rb_yaml_default(t.store, t.problem, "type", "vehicle");
    rb_yaml_default(t.store, t.problem, "goal_tolerance", "0.3");
    const bool ok = add_robot(&t, rb_yaml_get(file->root, "robots")) &&
                    add_environment(&t, rb_yaml_get(file->root, "environment"));
    return ok ? t.problem : NULL;
}

static bool recognises(const rb_yaml *root)
{
    return rb_yaml_get(root, "environment") && rb_yaml_get(root, "robots");
}

const rb_foreign_format rb_dynobench_format = {.recognises = recognises, .problem = translate};
