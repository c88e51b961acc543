/* Uniform samples of the states through which a path can be shorter than a limit: the informed set of
 * Gammell, Srinivasa and Barfoot (2014), in any space under RB_METRIC_SUM.
 *
 * Each draw is uniform in a simple region that holds the set, and is rejected unless it is in the set. The
 * region has a factor for each part of the space. A vector's is a prolate hyperspheroid, or where angles
 * wrap, one for each image of the goal that is near enough. A rotation's is a ball. */
#ifndef RB_SPACE_INFORMED_H
#define RB_SPACE_INFORMED_H

#include "base/arena.h"
#include "space/space.h"

/* A ball, in the parts' metric, that holds one region of a goal. */
typedef struct rb_goal_ball {
    const double *centre; /* NULL if the region has no such bound */
    double radius;
} rb_goal_ball;

typedef struct rb_informed_set rb_informed_set;

/* The start and the goals must outlast the set. With no goals, the way to a goal counts as 0. */
rb_informed_set *rb_informed_set_new(rb_arena *arena, const rb_space *space, const double *start,
                                     const rb_goal_ball *goals, size_t goal_count);
/* No path from the state to a goal is shorter. */
double rb_informed_length_to_goal(const rb_informed_set *set, const double *state);
/* One draw. False if it is rejected. The limit is a length, and may be infinite. */
bool rb_informed_draw(rb_informed_set *set, rb_rng *rng, double limit, double *state);
/* Of the region that draws come from. It is minus infinity if the set is empty. */
double rb_informed_log_volume(rb_informed_set *set, double limit);

#endif
