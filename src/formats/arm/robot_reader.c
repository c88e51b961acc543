/* An arm's robot: a URDF or a generated snake, and its collision model. */
#include "formats/arm/arm_reading.h"
#include "formats/arm/urdf_file.h"
#include "formats/number.h"
#include "formats/scene_reader.h"

enum { MODEL_SHAPES, MODEL_KEY_POINTS };

bool rb_arm_find_link(rb_arm_reading *r, const rb_yaml *node, bool or_joint, size_t *link)
{
    const rb_robot *robot = &r->rig.robot;
    const char *name;
    if (!rb_yaml_text(node, &name, r->error))
        return false;
    *link = rb_robot_link(robot, name);
    if (*link == RB_NO_LINK && or_joint)
        *link = rb_robot_joint(robot, name);
    if (*link != RB_NO_LINK)
        return true;
    rb_name_list names = {0};
    for (size_t i = 0; i < robot->link_count; i++) {
        rb_name_list_add(&r->scratch, &names, robot->links[i].name);
        if (or_joint && i > 0)
            rb_name_list_add(&r->scratch, &names, robot->links[i].joint.name);
    }
    rb_fail_unknown(r->error, or_joint ? "link or joint" : "link", name,
                    rb_name_list_end(&r->scratch, &names));
    return rb_yaml_fail_at(node, r->error);
}

static bool read_snake(rb_arm_reading *r, rb_yaml *node)
{
    const rb_range length = {1e-6, 1e9, false}, limit = {0, RB_PI, true};
    rb_snake *snake = RB_NEW(r->store, rb_snake, 1);
    uint64_t joints;
    if (!rb_yaml_keys(node, RB_NAMES("joints", "length", "radius", "joint_limit"), r->error) ||
        !rb_yaml_count(rb_yaml_need(node, "joints", r->error), RB_SNAKE_MIN_JOINTS, RB_SNAKE_MAX_JOINTS,
                       &joints, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "length", "1"), length, &snake->length, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "radius", rb_format_real(snake->length / 100).text),
                      (rb_range){1e-4 * snake->length, snake->length, false}, &snake->radius, r->error) ||
        !rb_yaml_real(rb_yaml_default(r->store, node, "joint_limit", "1.5"), limit, &snake->joint_limit,
                      r->error))
        return false;
    snake->joints = joints;
    r->arm.snake = snake;
    r->rig.robot = rb_snake_robot(r->store, snake);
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
        !rb_urdf_parse(r->store, &text, file, r->error))
        return NULL;
    rb_loader_keep(r->loader, key, file);
    return file;
}

static bool find_packages(rb_arm_reading *r, rb_yaml *packages)
{
    if (packages && !rb_yaml_expect(packages, RB_YAML_MAP, r->error))
        return false;
    for (size_t i = 0; packages && i < packages->count; i++)
        if (!rb_loader_path(r->loader, packages->items[i]))
            return false;
    return true;
}

static bool read_urdf(rb_arm_reading *r, rb_yaml *node, bool with_shapes)
{
    rb_yaml *packages = rb_yaml_given(r->map, "packages");
    const rb_urdf_file *file = load_urdf(r, node);
    if (!file || !find_packages(r, packages))
        return false;
    r->robot_key = rb_store_format(r->store, "shapes %s %s", node->text,
                                   packages ? rb_yaml_inline(&r->scratch, packages) : "");
    const rb_robot *robot = with_shapes ? rb_loader_kept(r->loader, r->robot_key) : &file->robot;
    if (!robot) {
        rb_robot *shaped = RB_NEW(r->store, rb_robot, 1);
        if (!rb_urdf_read_shapes(r->loader, file, packages, shaped))
            return false;
        rb_loader_keep(r->loader, r->robot_key, shaped);
        robot = shaped;
    }
    r->rig.robot = *robot;
    return true;
}

static bool read_key_points(rb_arm_reading *r, const rb_yaml *list)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    size_t *links = RB_NEW(r->store, size_t, list->count);
    for (size_t i = 0; i < list->count; i++)
        if (!rb_arm_find_link(r, list->items[i], true, &links[i]))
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
    r->rig.robot = rb_robot_copy(r->store, &r->rig.robot, 0);
    return rb_robot_reduce_to_key_points(r->store, &r->rig.robot, r->arm.key_points, r->arm.key_point_count,
                                         spacing, r->error) ||
           rb_yaml_fail_at(list, r->error);
}

static bool has_shapes(const rb_robot *robot)
{
    for (size_t i = 0; i < robot->link_count; i++)
        if (robot->links[i].shapes.count > 0)
            return true;
    return false;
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
    if (!rb_yaml_choice(model_node, RB_NAMES("shapes", "key-points"), &model, r->error) ||
        !(snake ? read_snake(r, snake) : read_urdf(r, urdf, model == MODEL_SHAPES)) ||
        (key_points && !read_key_points(r, key_points)) ||
        (model == MODEL_KEY_POINTS && !reduce_to_key_points(r, model_node, key_points)))
        return false;
    if (!has_shapes(&r->rig.robot))
        rb_loader_warn(r->loader, urdf, "the robot has no <collision> shapes, so it can hit nothing");
    return rb_yaml_bool(
        rb_yaml_default(r->store, r->map, "self_collision", model == MODEL_SHAPES ? "true" : "false"),
        &r->rig.self_collision, r->error);
}
