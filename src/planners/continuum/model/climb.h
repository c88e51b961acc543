/* The hill-climb schema, for goals in open space. It reshapes a backbone's last segment and sees no
 * obstacles: the motion to its result still has to be checked. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_CLIMB_H
#define RB_PLANNERS_CONTINUUM_MODEL_CLIMB_H

#include "planners/continuum/model/backbone.h"

/* What the tip must reach. A tolerance of 0 leaves that part free. */
typedef struct rb_climb_goal {
    rb_point position;
    double tolerance;
    rb_point tangent; /* of length 1 */
    double tangent_tolerance;
    double curvature, torsion;
    double bend_tolerance; /* for both */
} rb_climb_goal;

typedef struct rb_climb_limits {
    double max_curvature;
    double max_torsion; /* 0 in the plane */
    double base_turn; /* the base's heading stays within this of 0; INFINITY for any, 0 to hold it as it is */
} rb_climb_limits;

typedef enum rb_climb_status {
    RB_CLIMB_REACHED,
    RB_CLIMB_STUCK,   /* in a local minimum */
    RB_CLIMB_STOPPED, /* by the budget */
} rb_climb_status;

/* From the present shape, which must keep to the limits. Each round of all operators is an iteration of the
 * trial. Curvature and torsion stay continuous where the segment joins the one before. */
rb_climb_status rb_climb(rb_trial *trial, rb_backbone *backbone, const rb_climb_goal *goal,
                         const rb_climb_limits *limits);
/* The same, from the instance of the five segment types that is nearest to the goal. If that sticks, it tries
 * the nearest instance of each other type in turn. */
rb_climb_status rb_climb_from_best_type(rb_trial *trial, rb_backbone *backbone, const rb_climb_goal *goal,
                                        const rb_climb_limits *limits);

#endif
