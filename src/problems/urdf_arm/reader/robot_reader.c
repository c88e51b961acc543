/* An arm's robot: a URDF or a generated snake, and its collision model. */
#include "base/text/number.h"
#include "io/geometry/scene_reader.h"
#include "problems/urdf_arm/key_points.h"
#include "problems/urdf_arm/reader/arm_reading.h"

enum { MODEL_SHAPES, MODEL_KEY_POINTS };

static bool read_snake(rb_arm_reading *r, rb_yaml *node)
{
    const rb_range limit = {0, RB_PI, true};
    rb_snake *snake = RB_NEW(r->store, rb_snake, 1);
    uint64_t joints;
    if (!rb_yaml_keys(node, RB_NAMES("joints", "length", "radius", "joint_limit"), r->error) ||
        !rb_yaml_count(rb_yaml_need(node, "joints", r->error), RB_SNAKE_MIN_JOINTS, RB_SNAKE_MAX_JOINTS,
                       &joints, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "length", "1"), RB_LENGTH, &snake->length, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "radius", rb_format_real(snake->length / 100).text),
                      (rb_range){1e-4 * snake->length, snake->length, false}, &snake->radius, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "joint_limit", "1.5"), limit, &snake->joint_limit,
                      r->error))
        return false;
    snake->joints = joints;
    r->arm.snake = snake;
    r->model.robot = rb_snake_robot(r->store, snake);
    r->robot_key = rb_yaml_inline(&r->scratch, node);
    return true;
}

static const rb_urdf_file *load_urdf(rb_arm_reading *r, rb_yaml *node)
{
    if (!rb_loader_path(r->loader, node))
        return NULL;
    const char *key = rb_store_format(r->store, "urdf %s", node->text);
    const rb_urdf_file *kept = rb_loader_kept(r->loader, key);
    if (kept)
        return kept;
    rb_text text;
    rb_urdf_file *file = RB_NEW(r->store, rb_urdf_file, 1);
    if (!rb_loader_text(r->loader, node->text, RB_XML_MAX_MEGABYTES * RB_MEGABYTE, &text) ||
        !rb_urdf_parse(r->loader, &text, file))
        return NULL;
    rb_loader_keep(r->loader, key, file);
    return file;
}

static bool read_packages(rb_arm_reading *r)
{
    const rb_yaml *given = r->packages.given = rb_yaml_given(r->map, "packages");
    if (given && !rb_yaml_expect(given, RB_YAML_MAP, r->error))
        return false;
    for (size_t i = 0; given && i < given->count; i++)
        if (!rb_loader_path(r->loader, given->items[i]))
            return false;
    return true;
}

typedef struct shaped_robot {
    rb_robot robot;
    rb_packages packages;
} shaped_robot;

static const shaped_robot *load_shapes(rb_arm_reading *r)
{
    const shaped_robot *kept = rb_loader_kept(r->loader, r->robot_key);
    if (kept)
        return kept;
    shaped_robot *shaped = RB_NEW(r->store, shaped_robot, 1);
    shaped->packages = r->packages;
    if (!rb_urdf_read_shapes(r->loader, r->urdf, &shaped->packages, &shaped->robot))
        return NULL;
    rb_loader_keep(r->loader, r->robot_key, shaped);
    return shaped;
}

static bool read_urdf(rb_arm_reading *r, rb_yaml *node)
{
    r->urdf = load_urdf(r, node);
    if (!r->urdf)
        return false;
    r->robot_key = rb_store_format(&r->scratch, "shapes %s %s", node->text,
                                   r->packages.given ? rb_yaml_inline(&r->scratch, r->packages.given) : "");
    r->model.robot = r->urdf->robot;
    if (r->is_key_points)
        return true;
    const shaped_robot *shaped = load_shapes(r);
    if (!shaped)
        return false;
    r->model.robot = shaped->robot;
    if (shaped->packages.from_environment)
        r->packages.from_environment = rb_yaml_copy(r->store, shaped->packages.from_environment);
    return true;
}

static bool read_key_points(rb_arm_reading *r, const rb_yaml *list)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    size_t *links = RB_NEW(r->store, size_t, list->count);
    for (size_t i = 0; i < list->count; i++)
        if (!rb_robot_find_link(&r->model.robot, list->items[i], true, &links[i], r->error))
            return false;
    r->arm.key_points = links;
    r->arm.key_point_count = list->count;
    return true;
}

static bool reduce_to_key_points(rb_arm_reading *r, const rb_yaml *model, const rb_yaml *list)
{
    if (r->arm.key_point_count == 0)
        return rb_yaml_fail(model, r->error, "this model needs `key_points`, a list of links or joints");
    double spacing;
    if (!rb_yaml_real(rb_yaml_default(r->store, r->map, "key_point_spacing", "0.05"), RB_EXTENT, &spacing,
                      r->error))
        return false;
    r->robot_key =
        rb_store_format(&r->scratch, "%s %s %a", r->robot_key, rb_yaml_inline(&r->scratch, list), spacing);
    if (!rb_robot_reduce_to_key_points(r->store, &r->model.robot, r->arm.key_points, r->arm.key_point_count,
                                       spacing, r->error))
        return rb_yaml_fail_at(list, r->error);
    return true;
}

bool rb_arm_read_robot(rb_arm_reading *r)
{
    rb_yaml *urdf = rb_yaml_given(r->map, "urdf"), *snake = rb_yaml_given(r->map, "snake");
    if (!urdf == !snake)
        return rb_yaml_fail(r->map, r->error, "an arm needs either 'urdf' or 'snake'%s",
                            urdf ? ", not both" : "");
    const rb_yaml *model_node = rb_yaml_default(r->store, r->map, "collision_model", "shapes");
    const rb_yaml *key_points = rb_yaml_given(r->map, "key_points");
    size_t model;
    if (!rb_yaml_choice(model_node, RB_NAMES("shapes", "key-points"), &model, r->error))
        return false;
    r->is_key_points = model == MODEL_KEY_POINTS;
    if (!read_packages(r) || !(snake ? read_snake(r, snake) : read_urdf(r, urdf)))
        return false;
    /* Other problems share the file's robot, and this one may change its own. */
    r->model.robot = rb_robot_copy(&r->scratch, &r->model.robot, 0);
    rb_yaml *srdf = rb_yaml_given(r->map, "srdf");
    if ((srdf && !rb_srdf_read(&r->srdf, srdf)) || !rb_arm_read_limits(r))
        return false;
    if (key_points && !read_key_points(r, key_points))
        return false;
    if (r->is_key_points && !reduce_to_key_points(r, model_node, key_points))
        return false;
    return rb_yaml_bool(
        rb_yaml_default(r->store, r->map, "self_collision", r->is_key_points ? "false" : "true"),
        &r->model.self_collision, r->error);
}

/* ---- Links with no shapes ---- */

/* Marks the rigid groups of links that have no shape. One that only joins two joints at one place, as in a
 * gimbal, needs none and is not marked. */
static bool *find_shapeless_segments(rb_arm_reading *r)
{
    const rb_kinematic_model *model = r->arm.model;
    bool *shapeless = RB_NEW(&r->scratch, bool, model->segment_count),
         *inner = RB_NEW(&r->scratch, bool, model->segment_count);
    for (size_t i = 1; i < model->segment_count; i++) {
        inner[model->segments[i].parent] = true;
        shapeless[model->segments[i].parent] |= rb_vec_length(model->segments[i].origin.origin) > 0;
    }
    for (size_t i = 0; i < model->segment_count; i++)
        shapeless[i] |= !inner[i];
    for (size_t i = 0; i < model->body_count; i++)
        shapeless[model->bodies[i].segment] = false;
    return shapeless;
}

void rb_arm_warn_of_shapeless_links(rb_arm_reading *r)
{
    enum { MOST_SHOWN = 6 };
    if (!r->urdf || r->is_key_points)
        return;
    const rb_kinematic_model *model = r->arm.model;
    if (model->body_count == 0) {
        rb_loader_warn(r->loader, rb_yaml_get(r->map, "urdf"),
                       "the robot has no <collision> shapes, so it can hit nothing");
        return;
    }
    const bool *shapeless = find_shapeless_segments(r);
    const rb_xml *first = NULL;
    const char *names = "";
    size_t count = 0;
    for (size_t i = 0; i < r->urdf->robot.link_count; i++) {
        const rb_xml *element = r->urdf->elements[i];
        const size_t link = rb_robot_link(&r->model.robot, r->urdf->robot.links[i].name);
        if (!element || model->segment_of[link] == 0 || rb_xml_child(element, "collision") ||
            !(shapeless[model->segment_of[link]] || rb_xml_child(element, "visual")))
            continue;
        first = first ? first : element;
        if (count++ < MOST_SHOWN)
            names = rb_store_format(&r->scratch, "%s%s'%s'", names, count > 1 ? ", " : "",
                                    r->model.robot.links[link].name);
    }
    if (first)
        rb_loader_warn(r->loader, RB_XML_AT(first),
                       "links that move but have no <collision> shape can hit nothing: %s%s", names,
                       count > MOST_SHOWN ? rb_store_format(&r->scratch, " and %zu more", count - MOST_SHOWN)
                                          : "");
}
