#include "planners/continuum/doors.h"

#include <string.h>

#include "base/vec3.h"
#include "trial/trial.h"

rb_doors rb_doors_start(rb_trial *trial, const rb_regions *regions, double large)
{
    rb_door_range *ranges = RB_ALLOC(trial, rb_door_range, regions->count);
    memset(ranges, 0, regions->count * sizeof *ranges);
    return (rb_doors){trial, regions, large, rb_array_start(trial, sizeof(rb_door)), ranges};
}

static void add_door(rb_doors *doors, const rb_convex *part, size_t into, const rb_convex *overlap)
{
    if (part->count == 0)
        return;
    rb_door *door = rb_array_append(&doors->all);
    *door = (rb_door){rb_convex_centroid(part), into, overlap};
}

/* A corner at the overlap's centre of gravity, and for a large one, at that of each quarter round it. */
static void add_doors(rb_doors *doors, const rb_convex *overlap, size_t into)
{
    add_door(doors, overlap, into, overlap);
    if (rb_max(overlap->max_x - overlap->min_x, overlap->max_y - overlap->min_y) <= doors->large)
        return;
    const rb_point centre = rb_convex_centroid(overlap);
    for (int quarter = 0; quarter < 4; quarter++) {
        const double x = quarter & 1 ? 1 : -1, y = quarter & 2 ? 1 : -1;
        rb_convex_side room[RB_CONVEX_MAX_SIDES];
        rb_convex part =
            rb_convex_clip(overlap, (rb_half_plane){x, 0, x * centre.x}, doors->regions->slack, room);
        part = rb_convex_clip(&part, (rb_half_plane){0, y, y * centre.y}, doors->regions->slack, room);
        add_door(doors, &part, into, overlap);
    }
}

rb_door_range rb_doors_out_of(rb_doors *doors, size_t region)
{
    const rb_regions *regions = doors->regions;
    rb_trial *trial = doors->trial;
    if (doors->of_region[region].known)
        return doors->of_region[region];
    const size_t first = doors->all.count;
    for (size_t other = 0; other < regions->count; other++) {
        if (other == region ||
            !rb_convex_overlap(&regions->items[region], &regions->items[other], regions->slack))
            continue;
        rb_convex_side room[RB_CONVEX_MAX_SIDES];
        const rb_convex both =
            rb_convex_intersection(&regions->items[region], &regions->items[other], regions->slack, room);
        if (both.count == 0)
            continue;
        rb_convex *overlap = RB_ALLOC(trial, rb_convex, 1);
        *overlap = rb_convex_keep(trial, &both);
        add_doors(doors, overlap, other);
    }
    return doors->of_region[region] = (rb_door_range){first, doors->all.count, true};
}
