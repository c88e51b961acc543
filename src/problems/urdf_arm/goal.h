/* An arm's goal: constraints on its joints, and on the positions and orientations of its links, which must
 * all hold. They mean what MoveIt's do. */
#ifndef RB_PROBLEMS_URDF_ARM_GOAL_H
#define RB_PROBLEMS_URDF_ARM_GOAL_H

#include "collision/solids/object.h"

enum { RB_MOST_POSE_CONSTRAINTS = 8 }; /* positions and orientations together, in one goal */

/* Planners keep within this share of a joint's tolerance, so that rounding cannot take them out of it. */
#define RB_GOAL_INSET (1 - 1e-9)

/* A point of a link lies in one of the regions. */
typedef struct rb_position_constraint {
    size_t link;
    rb_point offset; /* in the link's frame */
    size_t frame;    /* the link that carries the regions, or RB_NO_LINK for the world */
    /* Solids, or convex meshes whose triangles face outward and whose frame's origin is inside them. */
    rb_objects regions;
} rb_position_constraint;

/* How the turn from the wanted orientation to the link's is measured. */
typedef enum rb_turn_measure {
    RB_TURN_ANGLE,  /* as a whole; only the first tolerance counts */
    RB_TURN_EULER,  /* about x, then the new y, then the new z, from the wanted orientation's axes */
    RB_TURN_VECTOR, /* as its axis times its angle, along `axes` */
} rb_turn_measure;

typedef struct rb_orientation_constraint {
    size_t link;
    size_t frame; /* the link that carries the two bases, or RB_NO_LINK for the world */
    rb_basis wanted, axes;
    rb_turn_measure measure;
    rb_point tolerance;
} rb_orientation_constraint;

typedef struct rb_urdf_goal {
    /* By variable: each joint is within `half` of `middle`. NULL if no joint is constrained. A joint that is
     * left free has an infinite `half`. */
    const double *middle, *half;
    const double *state; /* NULL unless the goal is a value for each joint and nothing else */
    double distance;     /* the joints also pass if they are this near that state */
    bool is_one_state;   /* planners are given that state, and sample no others */

    const rb_position_constraint *positions;
    const rb_orientation_constraint *orientations;
    size_t position_count, orientation_count;
} rb_urdf_goal;

static inline bool rb_urdf_goal_has_poses(const rb_urdf_goal *goal)
{
    return goal->position_count + goal->orientation_count > 0;
}

/* The centre of its first region. It must have one. */
static inline rb_point rb_urdf_goal_point(const rb_urdf_goal *goal)
{
    return goal->positions->regions.items->solid.frame.origin;
}

#endif
