#include "planners/continuum/regions.h"

#include <assert.h>
#include <string.h>

#include "base/vec3.h"

/* The tolerance is a share of the scene's diagonal, and more for a scene that is far from the origin. */
static const double EXTENT_ROUNDING = 1e-9, POSITION_ROUNDING = 1e-14;

/* The items lie side by side, unlike an rb_array's, since they are scanned for every new region. */
typedef struct polygon_list {
    rb_convex *items;
    size_t count, capacity;
} polygon_list;

typedef struct region_builder {
    rb_trial *trial;
    const rb_planar_scene *scene;
    const rb_regions *regions;
    polygon_list maximal;    /* the regions so far */
    polygon_list overlapped; /* those that the present obstacle overlaps */
} region_builder;

static void append(rb_trial *trial, polygon_list *l, rb_convex polygon)
{
    if (l->count == l->capacity) {
        l->capacity = 2 * l->capacity + 16;
        rb_convex *items = RB_ALLOC(trial, rb_convex, l->capacity);
        if (l->count > 0)
            memcpy(items, l->items, l->count * sizeof *items);
        l->items = items;
    }
    l->items[l->count++] = polygon;
}

/* Adds a region unless another contains it, and drops those that it contains. Regions before `first_new` are
 * known to be maximal. */
static void add_if_maximal(region_builder *b, size_t first_new, const rb_convex *region)
{
    polygon_list *maximal = &b->maximal;
    const double tolerance = b->regions->tolerance;
    if (region->count == 0)
        return;
    for (size_t i = maximal->count; i-- > 0;)
        if (rb_convex_contains(&maximal->items[i], region, tolerance))
            return;
    for (size_t i = maximal->count; i-- > first_new;)
        if (rb_convex_contains(region, &maximal->items[i], tolerance))
            maximal->items[i] = maximal->items[--maximal->count];
    append(b->trial, maximal, rb_convex_copy(b->trial, region));
}

/* Replaces each region that the obstacle overlaps by its parts outside each of the obstacle's sides. */
static void subtract(region_builder *b, const rb_convex *obstacle)
{
    const double tolerance = b->regions->tolerance;
    b->overlapped.count = 0;
    for (size_t i = b->maximal.count; i-- > 0;) {
        if (rb_convex_overlap(&b->maximal.items[i], obstacle, tolerance)) {
            append(b->trial, &b->overlapped, b->maximal.items[i]);
            b->maximal.items[i] = b->maximal.items[--b->maximal.count];
        }
    }
    const size_t first_new = b->maximal.count;
    for (size_t i = 0; i < b->overlapped.count && rb_trial_in_budget(b->trial); i++) {
        for (size_t side = 0; side < obstacle->count; side++) {
            rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
            const rb_convex part =
                rb_convex_clip(&b->overlapped.items[i], rb_half_plane_opposite(obstacle->sides[side].inside),
                               tolerance, buffer);
            add_if_maximal(b, first_new, &part);
        }
    }
}

/* The part of the scene that is in all the half-planes but one. SIZE_MAX skips none. */
static rb_convex intersect_all_but(const region_builder *b, const rb_half_plane *planes, size_t count,
                                   size_t skipped, rb_convex_side *buffer)
{
    rb_convex polygon = rb_convex_box(b->scene->lower, b->scene->upper, buffer);
    for (size_t i = 0; i < count; i++)
        if (i != skipped)
            polygon = rb_convex_clip(&polygon, planes[i], b->regions->tolerance, buffer);
    return polygon;
}

/* How far the side can move outward, with the others staying, before it meets an obstacle. */
static double free_distance_beyond(const region_builder *b, const rb_half_plane *planes, size_t count,
                                   size_t side)
{
    const rb_regions *regions = b->regions;
    rb_convex_side buffer[RB_CONVEX_MAX_SIDES], part_buffer[RB_CONVEX_MAX_SIDES];
    const rb_convex unbounded = intersect_all_but(b, planes, count, side, buffer);
    double least = rb_vec_distance(b->scene->lower, b->scene->upper);
    for (size_t i = 0; i < regions->obstacle_count && least > regions->tolerance; i++) {
        if (!rb_convex_overlap(&unbounded, &regions->obstacles[i], regions->tolerance))
            continue;
        const rb_convex part =
            rb_convex_intersection(&regions->obstacles[i], &unbounded, regions->tolerance, part_buffer);
        for (size_t k = 0; k < part.count; k++)
            least = rb_min(least, rb_half_plane_distance(planes[side], part.sides[k].x, part.sides[k].y));
    }
    return unbounded.count > 0 && least > regions->tolerance ? least : 0;
}

/* Clipping can leave a side on the mere extension of a wall. Such a side is pushed out until it touches. */
static rb_convex widened(const region_builder *b, const rb_convex *region, rb_convex_side *buffer)
{
    rb_half_plane planes[RB_CONVEX_MAX_SIDES];
    for (size_t i = 0; i < region->count; i++)
        planes[i] = region->sides[i].inside;
    for (size_t i = 0; i < region->count; i++)
        planes[i].offset += free_distance_beyond(b, planes, region->count, i);
    return intersect_all_but(b, planes, region->count, SIZE_MAX, buffer);
}

bool rb_regions_find(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions)
{
    assert(scene->growth > 0);
    const double extent = rb_vec_distance(scene->lower, scene->upper);
    *regions =
        (rb_regions){.tolerance = EXTENT_ROUNDING * extent + POSITION_ROUNDING * rb_vec_length(scene->lower)};
    rb_grow_obstacles(trial, scene, regions);
    region_builder b = {.trial = trial, .scene = scene, .regions = regions};
    rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
    const rb_convex everything = rb_convex_box(scene->lower, scene->upper, buffer);
    add_if_maximal(&b, 0, &everything);
    for (size_t i = 0; i < regions->obstacle_count && rb_trial_in_budget(trial); i++)
        subtract(&b, &regions->obstacles[i]);

    const polygon_list clipped = b.maximal;
    b.maximal = (polygon_list){0};
    for (size_t i = 0; i < clipped.count && rb_trial_in_budget(trial); i++) {
        const rb_convex region = widened(&b, &clipped.items[i], buffer);
        add_if_maximal(&b, 0, &region);
    }
    regions->items = b.maximal.items;
    regions->count = b.maximal.count;
    return rb_trial_in_budget(trial);
}
