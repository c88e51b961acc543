/* The paper's candidate turning corners: points in the overlaps of regions, at which a route may pass from
 * one region into another. */
#ifndef RB_PLANNERS_CONTINUUM_CORNERS_H
#define RB_PLANNERS_CONTINUUM_CORNERS_H

#include "planners/continuum/regions.h"

typedef struct rb_turning_corner {
    rb_point position;
    size_t next_region;
    const rb_convex *overlap;
} rb_turning_corner;

/* The corners of one region, as indices from `first` up to but not including `end`. */
typedef struct rb_corner_range {
    size_t first, end;
    bool known;
} rb_corner_range;

typedef struct rb_turning_corners {
    rb_trial *trial;
    const rb_regions *regions;
    double subdivide_above; /* an overlap wider than this gets more corners than one */
    rb_array all;           /* of rb_turning_corner */
    rb_corner_range *of_region;
} rb_turning_corners;

rb_turning_corners rb_corners_start(rb_trial *trial, const rb_regions *regions, double subdivide_above);
/* The corners that lead out of a region. They are found on first use, since A* visits few regions. */
rb_corner_range rb_corners_out_of(rb_turning_corners *corners, size_t region);

#endif
