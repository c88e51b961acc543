#include "planners/continuum/corners.h"

#include <assert.h>
#include <string.h>

rb_turning_corners rb_corners_start(rb_trial *trial, const rb_regions *regions, double subdivide_above)
{
    rb_corner_range *ranges = RB_ALLOC(trial, rb_corner_range, regions->count);
    memset(ranges, 0, regions->count * sizeof *ranges);
    return (rb_turning_corners){.trial = trial,
                                .regions = regions,
                                .subdivide_above = subdivide_above,
                                .all = rb_array_start(trial, sizeof(rb_turning_corner)),
                                .of_region = ranges};
}

static void add_corner(rb_turning_corners *corners, rb_point position, size_t next_region,
                       const rb_convex *overlap)
{
    rb_turning_corner *corner = rb_array_append(&corners->all);
    *corner = (rb_turning_corner){position, next_region, overlap};
}

/* A corner lies at the overlap's centre of gravity. A large overlap is quartered there, and each quarter's
 * centre is a corner too. */
static void add_corners_in(rb_turning_corners *corners, const rb_convex *overlap, size_t next_region)
{
    const rb_point centre = rb_convex_centroid(overlap);
    add_corner(corners, centre, next_region, overlap);
    if (rb_max(overlap->max_x - overlap->min_x, overlap->max_y - overlap->min_y) <= corners->subdivide_above)
        return;
    const double tolerance = corners->regions->tolerance;
    for (int quarter = 0; quarter < 4; quarter++) {
        const double x = quarter & 1 ? 1 : -1, y = quarter & 2 ? 1 : -1;
        rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
        rb_convex part = rb_convex_clip(overlap, (rb_half_plane){x, 0, x * centre.x}, tolerance, buffer);
        part = rb_convex_clip(&part, (rb_half_plane){0, y, y * centre.y}, tolerance, buffer);
        if (part.count > 0)
            add_corner(corners, rb_convex_centroid(&part), next_region, overlap);
    }
}

rb_corner_range rb_corners_out_of(rb_turning_corners *corners, size_t region)
{
    const rb_regions *regions = corners->regions;
    assert(region < regions->count);
    rb_corner_range *range = &corners->of_region[region];
    if (range->known)
        return *range;
    const rb_convex *own = &regions->items[region];
    const size_t first = corners->all.count;
    for (size_t other = 0; other < regions->count; other++) {
        if (other == region || !rb_convex_overlap(own, &regions->items[other], regions->tolerance))
            continue;
        rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
        const rb_convex both =
            rb_convex_intersection(own, &regions->items[other], regions->tolerance, buffer);
        if (both.count == 0)
            continue;
        rb_convex *overlap = RB_ALLOC(corners->trial, rb_convex, 1);
        *overlap = rb_convex_copy(corners->trial, &both);
        add_corners_in(corners, overlap, other);
    }
    *range = (rb_corner_range){.first = first, .end = corners->all.count, .known = true};
    return *range;
}
