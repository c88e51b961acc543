#include "collision/mesh/query.h"

#include "collision/mesh/triangle_pair.h"

/* As a share of the coordinates' size: coplanar triangles that overlap come out about 1e-16 apart. */
#define TOUCHING 1e-14

static rb_closest_points closest_of(const rb_mesh_scene *scene, const rb_frame *frame, rb_mesh_pair pair)
{
    const rb_triangle robot = rb_triangle_placed(&scene->robot->mesh.triangles[pair.robot], frame);
    return rb_triangles_closest(&robot, &scene->world->mesh.triangles[pair.world]);
}

bool rb_mesh_within(const rb_mesh_scene *scene, const rb_pose *pose, double margin)
{
    const rb_frame frame = rb_pose_frame(pose);
    rb_traversal traversal;
    rb_traversal_start(&traversal, scene, &frame, margin);
    for (rb_mesh_pair pair; traversal.kernels->next(&traversal, &pair);)
        if (closest_of(scene, &frame, pair).distance <= margin)
            return true;
    return traversal.abandoned;
}

bool rb_mesh_collides(const rb_mesh_scene *scene, const rb_pose *pose)
{
    return rb_mesh_within(scene, pose, TOUCHING * (scene->robot->reach + scene->world->reach));
}

/* Branch and bound: each nearer pair lowers the limit of the traversal. */
double rb_mesh_distance(const rb_mesh_scene *scene, const rb_pose *pose, double limit)
{
    const rb_frame frame = rb_pose_frame(pose);
    rb_traversal traversal;
    rb_traversal_start(&traversal, scene, &frame, limit);
    for (rb_mesh_pair pair; limit > 0 && traversal.kernels->next_nearest(&traversal, &pair);) {
        limit = rb_min(closest_of(scene, &frame, pair).distance, limit);
        rb_traversal_set_limit(&traversal, limit);
    }
    return traversal.abandoned ? 0 : limit;
}

double rb_mesh_distance_bound(const rb_mesh_scene *scene, const rb_pose *pose, double limit)
{
    const rb_frame frame = rb_pose_frame(pose);
    rb_traversal traversal;
    rb_traversal_start(&traversal, scene, &frame, limit);
    for (rb_mesh_pair pair; limit > 0 && traversal.kernels->next_nearest(&traversal, &pair);) {
        limit = rb_min(limit, rb_max((double)pair.gap - (double)traversal.slack, 0));
        rb_traversal_set_limit(&traversal, limit);
    }
    return traversal.abandoned ? 0 : limit;
}

static bool alike(const rb_contact_search *search, const rb_mesh_contact *a, const rb_mesh_contact *b)
{
    const rb_point apart = rb_vec_sub(a->on_robot, b->on_robot);
    return rb_vec_dot(apart, apart) <= search->merge_distance * search->merge_distance &&
           rb_vec_dot(a->normal, b->normal) >= search->merge_cosine;
}

/* Adds a contact to a sorted list, unless a nearer one is like it, and drops the farther ones that are. */
static size_t merge_contact(const rb_contact_search *search, rb_mesh_contact contact, rb_mesh_contact *list,
                            size_t count, size_t capacity)
{
    size_t place = 0;
    for (; place < count && list[place].distance <= contact.distance; place++)
        if (alike(search, &list[place], &contact))
            return count;
    size_t kept = place;
    for (size_t i = place; i < count; i++)
        if (!alike(search, &list[i], &contact))
            list[kept++] = list[i];
    if (place == capacity)
        return count;
    count = kept < capacity ? kept + 1 : capacity;
    for (size_t i = count - 1; i > place; i--)
        list[i] = list[i - 1];
    list[place] = contact;
    return count;
}

size_t rb_mesh_contacts(const rb_mesh_scene *scene, const rb_pose *pose, const rb_contact_search *search,
                        rb_mesh_contact *contacts, size_t capacity)
{
    const rb_frame frame = rb_pose_frame(pose);
    rb_traversal traversal;
    rb_traversal_start(&traversal, scene, &frame, search->within);
    size_t count = 0;
    for (rb_mesh_pair pair; capacity && traversal.kernels->next_nearest(&traversal, &pair);) {
        const rb_closest_points points = closest_of(scene, &frame, pair);
        if (points.distance > search->within)
            continue;
        const rb_point normal = rb_vec_unit(rb_vec_sub(points.on_first, points.on_second));
        const rb_mesh_contact contact = {points.on_first, points.on_second, normal, points.distance};
        count = merge_contact(search, contact, contacts, count, capacity);
        rb_traversal_set_limit(&traversal, count == capacity ? contacts[count - 1].distance : search->within);
    }
    return count;
}
