/* Laying the obstacles out for the kernel, and allowing for the rounding of floats. */
#include "problems/urdf_arm/arm.h"

/* For a BVH, the box round all of it. */
static rb_solid outline_of(const rb_object *object)
{
    rb_solid outline = object->solid;
    if (!object->bvh)
        return outline;
    const rb_float_box *box = &object->bvh->boxes[rb_part_bvh_root(object->bvh).node];
    outline.frame.origin =
        rb_frame_apply(&object->solid.frame, (rb_point){box->centre[0], box->centre[1], box->centre[2]});
    outline.half = (rb_point){box->half[0] + object->growth, box->half[1] + object->growth,
                              box->half[2] + object->growth};
    return outline;
}

static rb_outline_kind kind_of(const rb_object *object)
{
    if (object->solid.kind == RB_CORE_CYLINDER)
        return RB_OUTLINE_CYLINDER;
    if (object->solid.kind == RB_CORE_CONE)
        return RB_OUTLINE_CONE;
    return !object->bvh && rb_solid_is_sphere(&object->solid) ? RB_OUTLINE_SPHERE : RB_OUTLINE_BOX;
}

static bool is_upright(const rb_float_frame *frame)
{
    const float(*axis)[3] = frame->axis;
    return axis[0][2] == 0 && axis[1][2] == 0 && axis[2][0] == 0 && axis[2][1] == 0 && axis[2][2] == 1;
}

static void add_to_block(rb_obstacle_block *block, const rb_object *object)
{
    const unsigned lane = block->count++;
    const rb_solid outline = outline_of(object);
    const rb_float_frame frame = rb_frame_in_floats(&outline.frame);
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < 3; i++)
            block->axis[i][k][lane] = frame.axis[i][k];
        block->origin[k][lane] = frame.origin[k];
        block->half[k][lane] = (float)rb_vec_coordinate(outline.half, k);
    }
    block->radius[lane] = (float)outline.radius;
    block->kind[lane] = kind_of(object);
    block->tilted |= !is_upright(&frame);
    block->bvhs |= (unsigned)(object->bvh != NULL) << lane;
}

/* The largest number that a test against this obstacle rounds, or 0 if the arm can never come near it. */
static double magnitude_of(const rb_kinematic_model *model, const rb_object *object)
{
    const rb_solid outline = outline_of(object);
    const rb_point centre = rb_bounds_centre(model->workspace);
    const double size = rb_vec_length(outline.half) + outline.radius;
    if (rb_vec_distance(centre, outline.frame.origin) >
        size + rb_vec_distance(centre, model->workspace.upper))
        return 0;
    const double own = object->bvh ? size + 2 * rb_vec_length(object->solid.frame.origin) : 0;
    return rb_vec_length(outline.frame.origin) + own;
}

static const uint16_t *may_touch_by_block(rb_store *store, const rb_urdf_arm *arm)
{
    const rb_kinematic_model *model = arm->model;
    uint16_t *masks = RB_NEW(store, uint16_t, model->body_count * arm->block_count);
    for (size_t body = 0; body < model->body_count; body++)
        for (size_t i = 0; i < arm->obstacles.count; i++)
            if (rb_urdf_may_touch(&arm->settings, model->bodies[body].link, i))
                masks[body * arm->block_count + i / RB_URDF_LANES] |= (uint16_t)(1U << i % RB_URDF_LANES);
    return masks;
}

void rb_urdf_pack_obstacles(rb_store *store, rb_urdf_arm *arm)
{
    arm->block_count = (arm->obstacles.count + RB_URDF_LANES - 1) / RB_URDF_LANES;
    rb_obstacle_block *blocks = RB_NEW(store, rb_obstacle_block, arm->block_count);
    double magnitude = 0;
    for (size_t i = 0; i < arm->obstacles.count; i++) {
        rb_obstacle_block *block = &blocks[i / RB_URDF_LANES];
        if (block->count == 0)
            block->objects = &arm->obstacles.items[i];
        add_to_block(block, &arm->obstacles.items[i]);
        magnitude = rb_max(magnitude, magnitude_of(arm->model, &arm->obstacles.items[i]));
    }
    arm->blocks = blocks;
    arm->may_touch = arm->settings.may_touch ? may_touch_by_block(store, arm) : NULL;
    const double rounding = arm->model->rounding + 0x1p-21 * magnitude; /* four of a float's last places */
    const double margin = RB_PLANNING_MARGIN * arm->model->reach;
    arm->blocked_gap = (float)(margin + rounding);
    arm->edge_gap = (float)(margin / 2 + rounding);
    arm->slack = (float)(2 * rounding);
}
