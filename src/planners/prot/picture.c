#include "planners/prot/picture.h"

#include "core/store.h"
#include "core/trial.h"
#include "core/vec3.h"

enum { ARC_STEPS = 64, FAN_POINTS = ARC_STEPS + 2 };

static void note(rb_canvas *canvas, rb_mark_kind kind, const char *title, const rb_point *points,
                 size_t count)
{
    if (count > 0)
        canvas->add(canvas, &(rb_mark){kind, RB_ROLE_NOTE, title, points, count, 0});
}

static double bearing(rb_point p)
{
    return rb_atan2(p.y, p.x);
}

/* A slice of a disc: its centre, then its arc. */
static void make_fan(rb_point centre, double radius, double from, double span, rb_point fan[FAN_POINTS])
{
    fan[0] = centre;
    for (size_t i = 0; i <= ARC_STEPS; i++) {
        const rb_sin_cos angle = rb_sincos(from + span * (double)i / ARC_STEPS);
        fan[i + 1] = rb_vec_along(centre, (rb_point){.x = angle.cos, .y = angle.sin}, radius);
    }
}

static double height_over_base_line(const rb_region *region, rb_point p)
{
    return rb_vec_cross(rb_vec_sub(region->right, region->left), rb_vec_sub(p, region->left)).z;
}

static void draw_reachable_fan(const rb_region *region, rb_point centre, double radius, double from,
                               double span, rb_canvas *canvas)
{
    rb_point fan[FAN_POINTS];
    rb_point kept[2 * FAN_POINTS];
    size_t count = 0;
    make_fan(centre, rb_max(radius, 0), from, span, fan);
    for (size_t i = 0; i < FAN_POINTS; i++) {
        const rb_point next = fan[(i + 1) % FAN_POINTS];
        const double here = height_over_base_line(region, fan[i]);
        const double there = height_over_base_line(region, next);
        if (here >= 0)
            kept[count++] = fan[i];
        if ((here >= 0) != (there >= 0))
            kept[count++] = rb_vec_along(fan[i], rb_vec_sub(next, fan[i]), here / (here - there));
    }
    note(canvas, RB_MARK_POLYGON, "reachable area", kept, count);
}

void rb_region_draw(const rb_region *region, rb_canvas *canvas)
{
    const double length = region->length;
    const double left = bearing(region->left);
    const double right = bearing(region->right);
    draw_reachable_fan(region, (rb_point){0}, length, right,
                       left >= right ? left - right : left - right + RB_TAU, canvas);
    draw_reachable_fan(region, region->left, length - rb_vec_length(region->left), left, RB_PI, canvas);
    draw_reachable_fan(region, region->right, length - rb_vec_length(region->right), right, -RB_PI, canvas);

    rb_point wedge[FAN_POINTS];
    const double from = bearing(rb_vec_sub(region->left, region->tip));
    const double span = rb_wrap_angle(bearing(rb_vec_sub(region->right, region->tip)) - from);
    make_fan(region->tip, 3 * length, region->reversed ? from + RB_PI : from, span, wedge);
    note(canvas, RB_MARK_POLYGON, "detour domain", wedge, FAN_POINTS);

    const rb_point ends[] = {region->left, region->right};
    note(canvas, RB_MARK_LINE, "base line", ends, 2);
    note(canvas, RB_MARK_DOTS, "base line", ends, 2);
}

static rb_node busiest_constrained_node(rb_store *store, const rb_pool *regions, const rb_pool *samples)
{
    size_t *counts = RB_NEW(store, size_t, regions->count);
    rb_node busiest = RB_NO_NODE;
    for (size_t i = 0; i < samples->count; i++) {
        const rb_accepted_sample *sample = rb_pool_at(samples, i);
        const rb_region *region = rb_pool_at(regions, (size_t)sample->node);
        counts[sample->node]++;
        if (region->kind != RB_REGION_ANYWHERE &&
            (busiest == RB_NO_NODE || counts[sample->node] > counts[busiest]))
            busiest = sample->node;
    }
    return busiest;
}

static void draw_pose(rb_store *store, rb_trial *trial, const double *state, const char *title)
{
    const rb_skeleton arm = trial->spec.problem->skeleton->pose(trial->checker, state);
    rb_point *points = RB_NEW(store, rb_point, arm.links + 1);
    for (size_t k = 0; k <= arm.links; k++)
        points[k] = (rb_point){.x = arm.x[k], .y = arm.y[k]};
    note(trial->spec.canvas, RB_MARK_LINE, title, points, arm.links + 1);
}

static void draw_samples(rb_store *store, rb_canvas *canvas, const rb_pool *samples, rb_node node, bool own)
{
    rb_point *points = RB_NEW(store, rb_point, samples->count);
    size_t count = 0;
    for (size_t i = 0; i < samples->count; i++) {
        const rb_accepted_sample *sample = rb_pool_at(samples, i);
        if ((sample->node == node) == own)
            points[count++] = sample->point;
    }
    note(canvas, RB_MARK_DOTS, own ? "samples that it accepted" : "other accepted samples", points, count);
}

void rb_prot_draw(rb_trial *trial, const rb_tree *tree, const rb_pool *regions, const rb_pool *samples)
{
    rb_store store = {0};
    rb_canvas *canvas = trial->spec.canvas;
    const rb_node node = busiest_constrained_node(&store, regions, samples);
    if (node != RB_NO_NODE) {
        const rb_region *region = rb_pool_at(regions, (size_t)node);
        rb_region_draw(region, canvas);
        draw_pose(&store, trial, rb_tree_state(tree, node),
                  region->kind == RB_REGION_PROMISING ? "a promising node" : "an unpromising node");
    }
    draw_samples(&store, canvas, samples, node, false);
    draw_samples(&store, canvas, samples, node, true);
    rb_store_free(&store);
}
