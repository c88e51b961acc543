/* A MoveIt scene's link_padding and link_scale. They grow a link against the obstacles but not against the
 * robot. So each such link gets a grown twin, which is tested against the obstacles in its place. */
#include <stdlib.h>
#include <string.h>

#include "problems/urdf_arm/reader/arm_reading.h"

static int by_bytes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(rb_point));
}

/* The mean of the vertices, each counted once however many triangles share it. */
static rb_point vertex_mean(rb_store *scratch, rb_mesh mesh)
{
    const size_t corners = 3 * mesh.count;
    rb_point *sorted = rb_store_copy(scratch, mesh.triangles, corners, sizeof *sorted), sum = {0};
    qsort(sorted, corners, sizeof *sorted, by_bytes);
    size_t count = 0;
    for (size_t i = 0; i < corners; i++) {
        if (i > 0 && rb_vec_equal(sorted[i], sorted[i - 1]))
            continue;
        sum = rb_vec_add(sum, sorted[i]);
        count++;
    }
    return rb_vec_scale(sum, 1 / (double)count);
}

/* Scales a shape about its own centre. */
static rb_object scaled(rb_arm_reading *r, const rb_object *object, double scale)
{
    rb_object grown = *object;
    grown.solid.half = rb_vec_scale(object->solid.half, scale);
    grown.solid.radius *= scale;
    if (!object->bvh || scale == 1)
        return grown;
    const rb_mesh mesh = {object->bvh->triangles, object->bvh->count};
    const rb_pose shift = {rb_vec_scale(vertex_mean(&r->scratch, mesh), 1 - scale), RB_QUAT_IDENTITY};
    grown.bvh = rb_part_bvh_of_mesh(
        r->store, rb_mesh_placed(&r->scratch, mesh, (rb_point){scale, scale, scale}, &shift));
    return grown;
}

static void add_twin(rb_arm_reading *r, size_t link, double scale, double padding)
{
    rb_link *own = &r->model.robot.links[link];
    const rb_objects shapes = {RB_NEW(r->store, rb_object, own->shapes.count), own->shapes.count};
    for (size_t i = 0; i < shapes.count; i++) {
        const rb_object shape = scaled(r, &own->shapes.items[i], scale);
        shapes.items[i] = rb_object_enlarged(&shape, padding);
    }
    own->has_padded_twin = true;
    const rb_link twin = {.name = own->name,
                          .parent = link,
                          .joint = rb_joint_fixed("", RB_FRAME_IDENTITY),
                          .shapes = shapes,
                          .role = RB_LINK_PADDED};
    rb_robot_add_link(r->store, &r->model.robot, &twin, RB_NOT_COMPOUND);
}

/* Gives the list's value for each link, or `neutral` where it has none. NULL on failure. */
static const double *read_list(rb_arm_reading *r, const char *list_key, const char *key, double neutral,
                               rb_range range)
{
    const rb_yaml *list = rb_yaml_get(r->moveit.scene, list_key);
    double *values = RB_NEW(&r->scratch, double, r->model.robot.link_count);
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        values[link] = neutral;
    for (size_t i = 0; i < rb_ros_count(list); i++) {
        const rb_yaml *entry = list->items[i], *name = rb_yaml_need(entry, "link_name", r->error);
        double value;
        if (!name || !rb_yaml_real(rb_yaml_need(entry, key, r->error), range, &value, r->error))
            return NULL;
        const size_t link = rb_robot_link(&r->model.robot, name->text);
        if (link != RB_NO_LINK)
            values[link] = value;
        else if (value != neutral)
            rb_loader_warn(r->loader, name, "ignoring the %s of link '%s', which the robot lacks", key,
                           name->text);
    }
    return values;
}

bool rb_arm_read_padding(rb_arm_reading *r)
{
    const double *padding = read_list(r, "link_padding", "padding", 0, (rb_range){0, 1e3, false});
    const double *scale = padding ? read_list(r, "link_scale", "scale", 1, (rb_range){0, 1e3, true}) : NULL;
    if (!scale)
        return false;
    for (size_t link = 0, count = r->model.robot.link_count; link < count; link++) {
        const rb_link *own = &r->model.robot.links[link];
        /* MoveIt grows an attached object like the link that holds it. */
        const size_t like = own->role == RB_LINK_ATTACHED ? own->parent : link;
        if (own->shapes.count == 0 || (padding[like] == 0 && scale[like] == 1))
            continue;
        if (!rb_robot_reserve(&r->scratch, &r->model.robot, 1, r->moveit.scene, r->error))
            return false;
        add_twin(r, link, scale[like], padding[like]);
    }
    return true;
}
