/* The candidate turning corners at which a path can pass from one region into another. */
#ifndef RB_PLANNERS_CONTINUUM_DOORS_H
#define RB_PLANNERS_CONTINUUM_DOORS_H

#include "planners/continuum/regions.h"
#include "rrtbench/containers.h"

typedef struct rb_door {
    rb_point corner;
    size_t into;
    const rb_convex *overlap;
} rb_door;

/* Numbers in the pool of doors. */
typedef struct rb_door_range {
    size_t first, end;
    bool known;
} rb_door_range;

typedef struct rb_doors {
    rb_trial *trial;
    const rb_regions *regions;
    double large; /* an overlap wider than this is subdivided */
    rb_array all;
    rb_door_range *of_region;
} rb_doors;

rb_doors rb_doors_start(rb_trial *trial, const rb_regions *regions, double large);
/* The doors out of a region, found when first asked for. */
rb_door_range rb_doors_out_of(rb_doors *doors, size_t region);

#endif
