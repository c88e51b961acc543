#include "problems/planar_arm/clutter.h"

#include <assert.h>

#include "base/random.h"
#include "base/vec3.h"
#include "collision/shapes/verifier.h"

enum { ATTEMPTS_FOR_EACH = 1000 };

/* In arm lengths. */
static const double SHORTEST_LANE = 0.65, LONGEST_LANE = 0.95, TIGHTEST_BEND = 0.25;

static rb_point heading_vector(double heading)
{
    const rb_sin_cos angle = rb_sincos(heading);
    return (rb_point){.x = angle.cos, .y = angle.sin};
}

static double longest_link(const rb_clutter_settings *settings)
{
    return settings->length / (double)settings->min_links;
}

/* The lane to the goal runs straight out of the disc round the base, at least 45 degrees from the start, and
 * then along two arcs. */
static void make_lane(const rb_clutter_settings *settings, rb_rng *rng, rb_point *lane)
{
    const double straight = 2 * longest_link(settings);
    const size_t steps = RB_CLUTTER_LANE_POINTS - 2;
    const double step =
        (rb_rng_between(rng, SHORTEST_LANE, LONGEST_LANE) * settings->length - straight) / (double)steps;
    double heading = rb_rng_between(rng, RB_PI / 4, 7 * RB_PI / 4);
    double curvature = 0;
    lane[0] = (rb_point){0};
    lane[1] = rb_vec_scale(heading_vector(heading), straight);
    for (size_t i = 0; i < steps; i++) {
        if (i == 0 || i == steps / 2)
            curvature = rb_rng_between(rng, -1, 1) / (TIGHTEST_BEND * settings->length);
        heading += curvature * step;
        lane[i + 2] = rb_vec_along(lane[i + 1], heading_vector(heading), step);
    }
}

/* Its centre is uniform within the arm's reach. `points` has room for four numbers. */
static rb_shape random_shape(const rb_clutter_settings *settings, rb_rng *rng, double *points)
{
    const double distance = settings->length * sqrt(rb_rng_unit(rng));
    const rb_point centre = rb_vec_scale(heading_vector(RB_TAU * rb_rng_unit(rng)), distance);
    rb_point half = {.x = settings->size * rb_rng_between(rng, 0.25, 0.75)};
    rb_shape shape = {.kind = RB_SHAPE_BOX, .points = points, .point_count = 2};
    if (settings->kind == RB_CLUTTER_BOXES) {
        half.y = settings->size * rb_rng_between(rng, 0.25, 0.75);
    } else if (settings->kind == RB_CLUTTER_WALLS) {
        shape.kind = RB_SHAPE_SEGMENT;
        half = rb_vec_scale(heading_vector(RB_PI * rb_rng_unit(rng)), half.x);
    } else {
        shape = (rb_shape){.kind = RB_SHAPE_BALL, .points = points, .point_count = 1, .radius = half.x};
        half.x = 0;
    }
    points[0] = centre.x - half.x;
    points[1] = centre.y - half.y;
    points[2] = centre.x + half.x;
    points[3] = centre.y + half.y;
    return shape;
}

static bool avoids_lanes(const rb_clutter_settings *settings, const rb_point *lane, const rb_shape *shape)
{
    const double link = longest_link(settings);
    const double half_width = settings->gap / 2 + settings->tip_radius;
    /* A link with its ends on the lane cuts a bend by about link^2 / (8 radius); 6 leaves room to spare. */
    const double corner_cut = link * link / (6 * TIGHTEST_BEND * settings->length);
    if (rb_verifier_segment_to_shape(lane[0], lane[0], shape) < 2 * link + half_width ||
        rb_verifier_segment_to_shape(lane[0], (rb_point){.x = settings->length}, shape) < half_width)
        return false;
    for (size_t i = 1; i < RB_CLUTTER_LANE_POINTS; i++)
        if (rb_verifier_segment_to_shape(lane[i - 1], lane[i], shape) < half_width + corner_cut)
            return false;
    return true;
}

static bool outline_keeps_gap(const rb_shape *shape, const rb_shape *other, double gap)
{
    for (size_t side = 0; side < rb_shape_side_count(shape); side++)
        if (rb_verifier_segment_to_shape(rb_shape_corner(shape, 2, side), rb_shape_corner(shape, 2, side + 1),
                                         other) < gap + shape->radius)
            return false;
    return true;
}

/* No shape is wider than 1.5 sizes either way, so pairs that are far apart need no exact test. */
static bool avoids_others(const rb_clutter_settings *settings, const rb_shapes *others, const rb_shape *shape)
{
    const double far = 3 * settings->size + settings->gap;
    for (const rb_shape *other = others->items; other < others->items + others->count; other++) {
        if (fabs(other->points[0] - shape->points[0]) > far ||
            fabs(other->points[1] - shape->points[1]) > far)
            continue;
        if (!outline_keeps_gap(shape, other, settings->gap) ||
            !outline_keeps_gap(other, shape, settings->gap))
            return false;
    }
    return true;
}

bool rb_clutter_generate(rb_store *store, const rb_clutter_settings *settings, rb_clutter *clutter,
                         rb_error *error)
{
    assert(settings->min_links >= RB_CLUTTER_FEWEST_LINKS);
    rb_rng rng = rb_rng_seeded(settings->seed);
    rb_shape *shapes = RB_NEW(store, rb_shape, settings->count);
    double *points = RB_NEW(store, double, 4 * settings->count);
    rb_shapes *placed = &clutter->obstacles;
    *placed = (rb_shapes){.items = shapes, .dimensions = 2};
    make_lane(settings, &rng, clutter->lane);

    for (size_t failures = 0; placed->count < settings->count; failures++) {
        if (failures == ATTEMPTS_FOR_EACH)
            return rb_fail(error, "only %zu of %zu obstacles fit; lower count, size or gap", placed->count,
                           settings->count);
        const rb_shape shape = random_shape(settings, &rng, points + 4 * placed->count);
        if (avoids_others(settings, placed, &shape) && avoids_lanes(settings, clutter->lane, &shape)) {
            shapes[placed->count++] = shape;
            failures = 0;
        }
    }
    return true;
}
