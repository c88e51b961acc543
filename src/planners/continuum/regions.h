/* Free space as overlapping convex regions, each as large as it can be: the primary convex regions of Rueb
 * and Wong, 1987. Where walls alone would leave a gap, a side rests on an obstacle's corner. */
#ifndef RB_PLANNERS_CONTINUUM_REGIONS_H
#define RB_PLANNERS_CONTINUUM_REGIONS_H

#include "collision/shapes/shape.h"
#include "planners/continuum/convex.h"

typedef struct rb_planar_scene {
    rb_shapes obstacles; /* in two dimensions */
    rb_point lower, upper;
    double growth; /* of every obstacle; above 0 */
} rb_planar_scene;

typedef struct rb_regions {
    rb_convex *items;
    size_t count;
    const rb_convex *obstacles; /* the grown obstacles, in convex pieces */
    size_t obstacle_count;
    double tolerance; /* lengths below this count as rounding */
} rb_regions;

/* Subtracts one grown obstacle at a time from the scene's rectangle. False if the budget ran out. */
bool rb_regions_find(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions);

/* grown_obstacles.c: covers each obstacle, grown, with convex pieces within the bounds. Set the regions'
 * `tolerance` first. */
void rb_grow_obstacles(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions);

#endif
