#include "planners/task_space/prot_drawing.h"

#include <string.h>

enum { ARC_STEPS = 64, MOST_SAMPLES_DRAWN = 800 };

static void note(rb_canvas *canvas, rb_mark_kind kind, const char *title, const rb_point *points,
                 size_t count)
{
    rb_draw(canvas,
            &(rb_mark){.kind = kind, .role = RB_ROLE_NOTE, .title = title, .points = points, .count = count});
}

static double bearing(rb_point p)
{
    return rb_atan2(p.y, p.x);
}

/* Each clipping adds two points at most. */
typedef struct outline {
    rb_point points[ARC_STEPS + 12];
    size_t count;
} outline;

/* A slice of a disc: its centre, then its arc. */
static outline fan(rb_point centre, double radius, double from, double span)
{
    outline slice = {{centre}, 1};
    for (size_t i = 0; i <= ARC_STEPS; i++) {
        const rb_sin_cos angle = rb_sincos(from + span * (double)i / ARC_STEPS);
        slice.points[slice.count++] =
            rb_vec_along(centre, (rb_point){.x = angle.cos, .y = angle.sin}, rb_max(radius, 0));
    }
    return slice;
}

/* Sutherland-Hodgman clipping: keeps what lies left of the line from a to b. */
static outline clipped(const outline *whole, rb_point a, rb_point b)
{
    outline kept = {.count = 0};
    for (size_t i = 0; i < whole->count; i++) {
        const rb_point point = whole->points[i];
        const rb_point next = whole->points[(i + 1) % whole->count];
        const double here = rb_vec_cross(rb_vec_sub(b, a), rb_vec_sub(point, a)).z;
        const double there = rb_vec_cross(rb_vec_sub(b, a), rb_vec_sub(next, a)).z;
        if (here >= 0)
            kept.points[kept.count++] = point;
        if ((here >= 0) != (there >= 0))
            kept.points[kept.count++] = rb_vec_along(point, rb_vec_sub(next, point), here / (here - there));
    }
    return kept;
}

static void draw_reachable_area(const rb_region *region, rb_canvas *canvas)
{
    const double length = region->length;
    const double left = bearing(region->left);
    const double right = bearing(region->right);
    const outline parts[] = {
        fan((rb_point){0}, length, right, left >= right ? left - right : left - right + RB_TAU),
        fan(region->left, length - rb_vec_length(region->left), left, RB_PI),
        fan(region->right, length - rb_vec_length(region->right), right, -RB_PI),
    };
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const outline part = clipped(&parts[i], region->left, region->right);
        note(canvas, RB_MARK_POLYGON, "reachable area", part.points, part.count);
    }
}

static void draw_detour_domain(const rb_region *region, const rb_workspace *box, rb_canvas *canvas)
{
    const double from = bearing(rb_vec_sub(region->left, region->tip));
    const double span = rb_wrap_angle(bearing(rb_vec_sub(region->right, region->tip)) - from);
    outline wedge = fan(region->tip, rb_vec_distance(box->lower, box->upper),
                        region->reversed ? from + RB_PI : from, span);
    const rb_point corners[] = {
        box->lower, {box->upper.x, box->lower.y, 0}, box->upper, {box->lower.x, box->upper.y, 0}};
    for (size_t i = 0; i < 4; i++)
        wedge = clipped(&wedge, corners[i], corners[(i + 1) % 4]);
    note(canvas, RB_MARK_POLYGON, "detour domain", wedge.points, wedge.count);
}

void rb_region_draw(const rb_region *region, const rb_workspace *workspace, rb_canvas *canvas)
{
    draw_reachable_area(region, canvas);
    draw_detour_domain(region, workspace, canvas);
    const rb_point ends[] = {region->left, region->right};
    note(canvas, RB_MARK_LINE, "base line", ends, 2);
    note(canvas, RB_MARK_DOTS, "base line", ends, 2);
}

static rb_node busiest_constrained_node(rb_trial *trial, const rb_array *regions, const rb_array *samples)
{
    size_t *counts = memset(RB_ALLOC(trial, size_t, regions->count), 0, regions->count * sizeof *counts);
    rb_node busiest = RB_NO_NODE;
    for (size_t i = 0; i < samples->count; i++) {
        const rb_accepted_sample *sample = rb_array_at(samples, i);
        const rb_region *region = rb_array_at(regions, (size_t)sample->node);
        counts[sample->node]++;
        if (region->kind != RB_REGION_ANYWHERE &&
            (busiest == RB_NO_NODE || counts[sample->node] > counts[busiest]))
            busiest = sample->node;
    }
    return busiest;
}

static void draw_pose(rb_trial *trial, const double *state, const char *title)
{
    const rb_skeleton arm = rb_skeleton_of(trial, state);
    rb_point *points = RB_ALLOC(trial, rb_point, arm.links + 1);
    for (size_t k = 0; k <= arm.links; k++)
        points[k] = (rb_point){.x = arm.x[k], .y = arm.y[k]};
    note(rb_trial_canvas(trial), RB_MARK_LINE, title, points, arm.links + 1);
}

static void draw_samples(rb_canvas *canvas, const rb_array *samples, rb_node node, bool own)
{
    rb_point points[MOST_SAMPLES_DRAWN];
    size_t count = 0;
    const size_t stride = samples->count / MOST_SAMPLES_DRAWN + 1;
    for (size_t i = 0; i < samples->count; i++) {
        const rb_accepted_sample *sample = rb_array_at(samples, i);
        if ((sample->node == node) == own && i % stride == 0)
            points[count++] = sample->point;
    }
    note(canvas, RB_MARK_DOTS, own ? "samples that it accepted" : "other accepted samples", points, count);
}

void rb_prot_draw(rb_trial *trial, const rb_tree *tree, const rb_array *regions, const rb_array *samples)
{
    rb_canvas *canvas = rb_trial_canvas(trial);
    const rb_node node = busiest_constrained_node(trial, regions, samples);
    if (node != RB_NO_NODE) {
        const rb_region *region = rb_array_at(regions, (size_t)node);
        rb_region_draw(region, rb_workspace_of(trial), canvas);
        draw_pose(trial, rb_tree_state(tree, node),
                  region->kind == RB_REGION_PROMISING ? "a promising node" : "an unpromising node");
    }
    draw_samples(canvas, samples, node, false);
    draw_samples(canvas, samples, node, true);
}
