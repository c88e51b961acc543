/* The arm's kinematics and its test against obstacles. Lanes run along the arm: a certified edge needs one
 * or two poses, too few to fill a vector. */
#include "problems/planar_arm/lanes.h"

enum {
    GROUP = 32, /* links that share a bounding box */
    VECTORS = RB_ARM_BLOCK / RB_LANES_D,
};

/* The square of the damping, as a share of the trace of J J^T. It tames the straight, singular pose. */
static const double DAMPING = 1e-5;

static void place(const rb_arm *arm, const rb_arm_pose *pose)
{
    double *restrict xs = pose->x + 1, *restrict ys = pose->y + 1;
    const size_t padded = arm->padded;
    for (size_t k = 0; k < padded; k += RB_LANES_D) {
        rb_vd sine, cosine;
        rb_vd_sincos(rb_vd_load(pose->heading + k), &sine, &cosine);
        rb_vd_store(xs + k, cosine * rb_vd_load(arm->lengths + k));
        rb_vd_store(ys + k, sine * rb_vd_load(arm->lengths + k));
    }
    /* Adding pairs first halves the chain of dependent sums. */
    double x = 0, y = 0;
    for (size_t k = 0; k < padded; k += 2) {
        const double pair_x = xs[k] + xs[k + 1], pair_y = ys[k] + ys[k + 1];
        xs[k] += x;
        ys[k] += y;
        xs[k + 1] = x += pair_x;
        ys[k + 1] = y += pair_y;
    }
}

typedef struct box_lanes {
    rb_vd min_x, min_y, max_x, max_y;
} box_lanes;

RB_INLINE unsigned overlapping(box_lanes a, box_lanes b)
{
    const rb_vd apart = rb_vd_max(rb_vd_max(a.min_x - b.max_x, b.min_x - a.max_x),
                                  rb_vd_max(a.min_y - b.max_y, b.min_y - a.max_y));
    return rb_vd_bits((rb_vd_mask)(apart <= 0));
}

RB_INLINE box_lanes swept_boxes(rb_segments a, rb_segments b, rb_vd grown)
{
    return (box_lanes){rb_vd_min(rb_vd_min(a.ax, a.bx), rb_vd_min(b.ax, b.bx)) - grown,
                       rb_vd_min(rb_vd_min(a.ay, a.by), rb_vd_min(b.ay, b.by)) - grown,
                       rb_vd_max(rb_vd_max(a.ax, a.bx), rb_vd_max(b.ax, b.bx)) + grown,
                       rb_vd_max(rb_vd_max(a.ay, a.by), rb_vd_max(b.ay, b.by)) + grown};
}

/* A chain lies within half its length of the point midway between its ends. */
RB_INLINE box_lanes group_box(const rb_arm *arm, const rb_arm_sweep *sweep, size_t first, size_t end)
{
    const rb_arm_pose *a = sweep->from, *b = sweep->to;
    const rb_segments middles =
        rb_segments_splat((a->x[first] + a->x[end]) / 2, (a->y[first] + a->y[end]) / 2,
                          (b->x[first] + b->x[end]) / 2, (b->y[first] + b->y[end]) / 2);
    const double half = (double)(end - first) * arm->link_length / 2;
    return swept_boxes(middles, middles,
                       rb_vd_splat(half + arm->radii[end - 1] + sweep->sag + 2 * arm->margin));
}

RB_INLINE box_lanes wall_boxes(const rb_walls *walls, size_t first)
{
    return (box_lanes){rb_vd_load(walls->min_x + first), rb_vd_load(walls->min_y + first),
                       rb_vd_load(walls->max_x + first), rb_vd_load(walls->max_y + first)};
}

static rb_arm_status links_against_wall(const rb_arm *arm, const rb_arm_sweep *sweep, size_t first,
                                        size_t end, size_t w)
{
    const rb_walls *walls = &arm->walls;
    const rb_wall *wall = &walls->items[w];
    const box_lanes box = {rb_vd_splat(walls->min_x[w]), rb_vd_splat(walls->min_y[w]),
                           rb_vd_splat(walls->max_x[w]), rb_vd_splat(walls->max_y[w])};
    rb_arm_status status = RB_ARM_FREE;
    for (size_t k = first; k < end && status != RB_ARM_BLOCKED; k += RB_LANES_D) {
        const rb_moving_segments links = rb_arm_moving_links(arm, sweep, k);
        const rb_vd radii = rb_vd_load(arm->radii + k);
        const unsigned near =
            overlapping(swept_boxes(links.from, links.to, radii + (sweep->sag + arm->margin)), box) &
            rb_arm_lanes_before(k, end);
        if (!near)
            continue;
        const rb_segments still = rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by);
        const rb_moving_segments fixed = {still, still, wall->inverse_length_squared};
        status = rb_arm_worse(status, rb_arm_test_pairs(arm, links, fixed, radii + wall->radius,
                                                        rb_vd_splat(sweep->sag), near, sweep->turn));
    }
    return status;
}

/* Only outlines are tested: the base is outside every obstacle, so a link inside one implies a crossing. */
static rb_arm_status against_walls(const rb_arm *arm, const rb_arm_sweep *sweep, rb_deadline *deadline)
{
    rb_arm_status status = RB_ARM_FREE;
    /* From the tip inward, since the tip end moves most and so collides most. */
    for (size_t end = arm->links + (arm->settings.tip_radius > 0); end > 0;) {
        const size_t first = (end - 1) / GROUP * GROUP;
        if (rb_deadline_passed(deadline, (end - first + arm->walls.count) / 2))
            return RB_ARM_BLOCKED;
        const box_lanes group = group_box(arm, sweep, first, end);
        for (size_t w = 0; w < arm->walls.count; w += RB_LANES_D) {
            for (unsigned near = overlapping(group, wall_boxes(&arm->walls, w)); near; near &= near - 1) {
                status = rb_arm_worse(
                    status, links_against_wall(arm, sweep, first, end, w + (size_t)__builtin_ctz(near)));
                if (status == RB_ARM_BLOCKED)
                    return status;
            }
        }
        end = first;
    }
    return status;
}

/* A sum over links, kept as the same RB_ARM_BLOCK partial sums at every vector width. */
typedef struct partial_sums {
    rb_vd vector[VECTORS];
} partial_sums;

RB_INLINE double total(partial_sums sum)
{
    double s[RB_ARM_BLOCK];
    memcpy(s, &sum, sizeof s);
    return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
}

/* Solves (J J^T + damping) w = move - J preferred. Column k of the Jacobian J is the vector from joint k to
 * the tip, turned a quarter turn to the left. */
RB_INLINE rb_point tip_force(const rb_arm *arm, const rb_arm_pose *pose, rb_point move,
                             const double *preferred)
{
    const double tip_x = pose->x[arm->padded], tip_y = pose->y[arm->padded];
    partial_sums xx = {0}, xy = {0}, yy = {0}, drift_x = {0}, drift_y = {0};
    for (size_t block = 0; block < arm->padded; block += RB_ARM_BLOCK) {
        for (size_t v = 0; v < VECTORS; v++) {
            const size_t k = block + v * RB_LANES_D;
            const rb_vd jx = rb_vd_load(pose->y + k) - tip_y, jy = tip_x - rb_vd_load(pose->x + k);
            xx.vector[v] += jx * jx;
            xy.vector[v] += jx * jy;
            yy.vector[v] += jy * jy;
            drift_x.vector[v] += jx * rb_vd_load(preferred + k);
            drift_y.vector[v] += jy * rb_vd_load(preferred + k);
        }
    }
    const double damping = DAMPING * (total(xx) + total(yy));
    const double a = total(xx) + damping, b = total(xy);
    const double c = total(yy) + damping;
    const double ux = move.x - total(drift_x), uy = move.y - total(drift_y);
    const double determinant = a * c - b * b;
    return (rb_point){.x = (c * ux - b * uy) / determinant, .y = (a * uy - b * ux) / determinant};
}

/* J+ move + (I - J+ J) preferred, written as preferred + J^T w so that no N x N projector is formed. */
static double resolve(const rb_arm *arm, const rb_arm_pose *pose, rb_point move, double *change)
{
    const rb_point w = tip_force(arm, pose, move, change);
    const double tip_x = pose->x[arm->padded], tip_y = pose->y[arm->padded];
    rb_vd largest = rb_vd_splat(0);
    for (size_t k = 0; k < arm->padded; k += RB_LANES_D) {
        const rb_vd joints = rb_vd_load(change + k) + ((rb_vd_load(pose->y + k) - tip_y) * w.x +
                                                       (tip_x - rb_vd_load(pose->x + k)) * w.y);
        rb_vd_store(change + k, joints);
        largest = rb_vd_max(largest, rb_vd_abs(joints));
    }
    return -rb_vd_least(-largest);
}

const rb_arm_kernels RB_KERNELS(rb_arm_kernels) = {.place = place,
                                                   .against_walls = against_walls,
                                                   .against_self = RB_KERNELS(rb_arm_against_self),
                                                   .resolve = resolve,
                                                   .side_obstacles = RB_KERNELS(rb_arm_side_obstacles)};
