/* Seeded scenes of scattered obstacles for a planar arm that starts straight, solvable by construction.
 *
 * Three places are kept clear: a lane along the start, a disc round the base, and a curved lane from the
 * base to the goal. An arm whose joints wrap and whose links may cross can draw itself in along the first,
 * folding pairs of links inside the disc, and feed itself out along the second. That holds for every arm
 * of `min_links` or more, so one scene serves them all. Stored experiments name scenes by their settings,
 * so what a seed gives must never change. */
#ifndef RB_PROBLEMS_PLANAR_ARM_CLUTTER_H
#define RB_PROBLEMS_PLANAR_ARM_CLUTTER_H

#include "base/error.h"
#include "collision/shapes/shape.h"

enum { RB_CLUTTER_FEWEST_LINKS = 5, RB_CLUTTER_LANE_POINTS = 65 };

typedef enum rb_clutter_kind { RB_CLUTTER_BOXES, RB_CLUTTER_CIRCLES, RB_CLUTTER_WALLS } rb_clutter_kind;

typedef struct rb_clutter_settings {
    uint64_t seed;
    rb_clutter_kind kind;
    size_t count;
    double size; /* an obstacle's mean width; each varies by up to half of it */
    double gap;  /* the least between two obstacles, and the lanes' width */
    double length, tip_radius;
    size_t min_links;
} rb_clutter_settings;

typedef struct rb_clutter {
    rb_shapes obstacles;
    rb_point lane[RB_CLUTTER_LANE_POINTS]; /* from the base to the goal */
} rb_clutter;

/* Fails if the obstacles do not fit. */
bool rb_clutter_generate(rb_store *store, const rb_clutter_settings *settings, rb_clutter *clutter,
                         rb_error *error);

#endif
