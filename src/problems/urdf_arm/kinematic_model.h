/* A robot made ready for planning: which joints are planned and which are held, which links may collide, and
 * the flat tables that the checker reads. Many problems may share one. */
#ifndef RB_PROBLEMS_URDF_ARM_KINEMATIC_MODEL_H
#define RB_PROBLEMS_URDF_ARM_KINEMATIC_MODEL_H

#include "collision/solids/sphere_tree.h"
#include "io/urdf/robot.h"
#include "space/space.h"

typedef struct rb_model_settings {
    rb_robot robot;
    const bool *planned; /* by link; only free joints, and at least one. They make the state, in this order */
    const double *held;  /* by link: the values of the other free joints */
    const double *weights; /* by link: what a unit of its joint counts for in a distance; NULL for all 1 */
    size_t tip;            /* a link */
    rb_point tip_offset;   /* in that link's frame */
    bool self_collision;
    const bool *ignored; /* by pair of links, as [lower * link_count + higher] */
} rb_model_settings;

/* A joint's value is multiplier * state[variable] + offset. One that never moves has no multiplier. */
typedef struct rb_joint_mapping {
    size_t variable;
    double multiplier, offset;
} rb_joint_mapping;

typedef struct rb_link_pair {
    uint32_t a, b;
} rb_link_pair;

typedef struct rb_float_frame {
    float axis[3][3], origin[3];
} rb_float_frame;

/* Links that move as one. Its frame's z is its joint's axis. Segment 0 is the world. */
typedef struct rb_segment {
    uint32_t parent;
    bool prismatic;
    rb_joint_mapping mapping;
    rb_float_frame float_origin;
    /* Most joints' axes are their parent's axes or their opposites, which saves a matrix product. */
    bool axis_aligned;
    uint8_t parent_axis[3];
    rb_frame origin;   /* in its parent, with the joint at zero */
    double max_offset; /* the farthest that it gets from its parent's origin */
    double depth;      /* the sum of max_offset from the world to here */
} rb_segment;

/* One moving or fixed link's shapes, in its segment's frame. */
typedef struct rb_link_body {
    rb_sphere_node root;
    uint32_t segment, link;
    float extent, radial_extent; /* how far its spheres reach from the segment's origin, and from its axis */
} rb_link_body;

/* A self-collision test of two bodies, or of two groups by the body in the middle of each. The tests between
 * the groups' members follow it in the list. */
typedef struct rb_body_pair {
    uint32_t body[2];
    uint32_t common; /* the last segment that carries both */
    uint32_t member_pairs;
    float apart;   /* their centres are clear of each other beyond this */
    float span[2]; /* how far each can reach from the common segment's origin */
} rb_body_pair;

typedef struct rb_kinematic_model {
    rb_model_settings settings;
    rb_space space;
    rb_part part;
    const rb_joint_mapping *mappings; /* by link */
    const uint32_t *segment_of;       /* by link */
    const rb_frame *link_frames;      /* by link: its frame within its segment */
    const rb_link_pair *link_pairs;
    size_t link_pair_count;

    const rb_segment *segments;
    const rb_link_body *bodies;
    const rb_body_pair *body_pairs;
    size_t segment_count, body_count, body_pair_count;
    rb_frame tip; /* in its segment */

    /* Lipschitz constants, by variable: the farthest that a unit of it moves any point. */
    const double *lipschitz;
    double reach;
    rb_bounds workspace;
    double rounding; /* how far floats may misplace a point of it */
} rb_kinematic_model;

/* The settings' arrays must last as long as the store. */
const rb_kinematic_model *rb_model_create(rb_store *store, const rb_model_settings *settings);

static inline double rb_joint_value(const rb_joint_mapping *mapping, const double *state)
{
    return mapping->multiplier * state[mapping->variable] + mapping->offset;
}

/* The change of one variable along an edge. */
static inline double rb_model_change(const rb_kinematic_model *model, size_t variable, const double *from,
                                     const double *to)
{
    const double change = to[variable] - from[variable];
    return model->space.wraps && model->space.wraps[variable] ? rb_wrap_angle(change) : change;
}

rb_float_frame rb_frame_in_floats(const rb_frame *frame);

/* self_pairs.c: the last step of rb_model_create. */
void rb_model_find_self_pairs(rb_store *store, rb_kinematic_model *model);

#endif
