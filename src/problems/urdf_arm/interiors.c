/* The arm against the insides of obstacles that are held as triangles. Where no surfaces meet, one point of
 * each connected piece of a link decides. */
#include "collision/mesh/interior.h"
#include "problems/urdf_arm/arm.h"

static bool has_interiors(rb_objects obstacles)
{
    for (size_t i = 0; i < obstacles.count; i++)
        if (obstacles.items[i].interior)
            return true;
    return false;
}

/* In the shape's own frame. */
static rb_interior anchors_of(rb_store *scratch, const rb_object *shape)
{
    static const rb_point CENTRE = {0, 0, 0};
    if (!shape->bvh)
        return (rb_interior){.anchors = &CENTRE, .anchor_count = 1};
    return *rb_interior_build(scratch, (rb_filled_mesh){.mesh = {shape->bvh->triangles, shape->bvh->count}});
}

void rb_urdf_find_anchors(rb_store *store, rb_urdf_arm *arm)
{
    if (!has_interiors(arm->obstacles))
        return;
    const rb_kinematic_model *model = arm->model;
    rb_store scratch = {0};
    rb_link_anchor *anchors = NULL;
    for (const rb_link_body *body = model->bodies; body < model->bodies + model->body_count; body++) {
        const rb_objects shapes = model->settings.robot.links[body->link].shapes;
        for (size_t i = 0; body->segment != 0 && i < shapes.count; i++) {
            const rb_interior own = anchors_of(&scratch, &shapes.items[i]);
            for (size_t k = 0; k < own.anchor_count; k++)
                *RB_APPEND(store, anchors, arm->anchor_count) = (rb_link_anchor){
                    body->link, rb_frame_apply(&shapes.items[i].solid.frame, own.anchors[k])};
        }
    }
    arm->anchors = anchors;
    rb_store_free(&scratch);
}

static bool anchor_inside_obstacle(const rb_urdf_checker *checker, const rb_link_anchor *anchor)
{
    const rb_urdf_arm *arm = checker->arm;
    const rb_frame link = rb_urdf_link_frame(checker, anchor->link);
    const rb_point p = rb_frame_apply(&link, anchor->point);
    for (size_t i = 0; i < arm->obstacles.count; i++) {
        const rb_object *obstacle = &arm->obstacles.items[i];
        const rb_frame *frame = &obstacle->solid.frame;
        if (obstacle->interior && !rb_urdf_may_touch(&arm->settings, anchor->link, i) &&
            rb_interior_holds(obstacle->interior, rb_basis_undo(&frame->basis, rb_vec_sub(p, frame->origin))))
            return true;
    }
    return false;
}

bool rb_urdf_inside_obstacle(rb_urdf_checker *checker, const double *state)
{
    const rb_urdf_arm *arm = checker->arm;
    if (arm->anchor_count > 0)
        rb_urdf_pose(checker, state);
    for (size_t i = 0; i < arm->anchor_count; i++)
        if (rb_deadline_passed(&checker->checker.deadline, arm->obstacles.count) ||
            anchor_inside_obstacle(checker, &arm->anchors[i]))
            return true;
    return false;
}
