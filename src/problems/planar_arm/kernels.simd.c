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
    double *restrict xs = pose->x + 1;
    double *restrict ys = pose->y + 1;
    const size_t padded = arm->padded;
    for (size_t k = 0; k < padded; k += RB_LANES_D) {
        rb_vd sine, cosine;
        rb_vd_sincos(rb_vd_load(pose->heading + k), &sine, &cosine);
        rb_vd_store(xs + k, cosine * rb_vd_load(arm->lengths + k));
        rb_vd_store(ys + k, sine * rb_vd_load(arm->lengths + k));
    }
    /* Adding pairs first halves the chain of dependent sums. */
    double x = 0;
    double y = 0;
    for (size_t k = 0; k < padded; k += 2) {
        const double pair_x = xs[k] + xs[k + 1];
        const double pair_y = ys[k] + ys[k + 1];
        xs[k] += x;
        ys[k] += y;
        xs[k + 1] = x += pair_x;
        ys[k + 1] = y += pair_y;
    }
}

typedef struct boxes {
    rb_vd min_x, min_y, max_x, max_y;
} boxes;

RB_INLINE unsigned overlapping(boxes a, boxes b)
{
    const rb_vd apart = rb_vd_max(rb_vd_max(a.min_x - b.max_x, b.min_x - a.max_x),
                                  rb_vd_max(a.min_y - b.max_y, b.min_y - a.max_y));
    return rb_vd_bits((rb_vd_mask)(apart <= 0));
}

RB_INLINE boxes swept_boxes(rb_segments a, rb_segments b, rb_vd grown)
{
    return (boxes){rb_vd_min(rb_vd_min(a.ax, a.bx), rb_vd_min(b.ax, b.bx)) - grown,
                   rb_vd_min(rb_vd_min(a.ay, a.by), rb_vd_min(b.ay, b.by)) - grown,
                   rb_vd_max(rb_vd_max(a.ax, a.bx), rb_vd_max(b.ax, b.bx)) + grown,
                   rb_vd_max(rb_vd_max(a.ay, a.by), rb_vd_max(b.ay, b.by)) + grown};
}

/* A chain lies within half its length of the point midway between its ends. */
RB_INLINE boxes group_box(const rb_arm *arm, const rb_arm_sweep *sweep, size_t first, size_t end)
{
    const rb_arm_pose *a = sweep->from;
    const rb_arm_pose *b = sweep->to;
    const rb_segments middles =
        rb_segments_splat((a->x[first] + a->x[end]) / 2, (a->y[first] + a->y[end]) / 2,
                          (b->x[first] + b->x[end]) / 2, (b->y[first] + b->y[end]) / 2);
    const double half = (double)(end - first) * arm->link_length / 2;
    return swept_boxes(middles, middles,
                       rb_vd_splat(half + arm->radii[end - 1] + sweep->bulge + 2 * arm->margin));
}

RB_INLINE boxes wall_boxes(const rb_walls *walls, size_t first)
{
    return (boxes){rb_vd_load(walls->min_x + first), rb_vd_load(walls->min_y + first),
                   rb_vd_load(walls->max_x + first), rb_vd_load(walls->max_y + first)};
}

static rb_arm_verdict links_against_wall(const rb_arm *arm, const rb_arm_sweep *sweep, size_t first,
                                         size_t end, size_t w)
{
    const rb_walls *walls = &arm->walls;
    const rb_wall *wall = &walls->items[w];
    const boxes box = {rb_vd_splat(walls->min_x[w]), rb_vd_splat(walls->min_y[w]),
                       rb_vd_splat(walls->max_x[w]), rb_vd_splat(walls->max_y[w])};
    rb_arm_verdict verdict = RB_ARM_CLEAR;
    for (size_t k = first; k < end && verdict != RB_ARM_BLOCKED; k += RB_LANES_D) {
        const rb_moving_segments links = rb_arm_moving_links(arm, sweep, k);
        const rb_vd radii = rb_vd_load(arm->radii + k);
        const unsigned near =
            overlapping(swept_boxes(links.from, links.to, radii + (sweep->bulge + arm->margin)), box) &
            rb_arm_lanes_before(k, end);
        if (!near)
            continue;
        const rb_segments still = rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by);
        verdict = rb_arm_worse(
            verdict,
            rb_arm_judge_pairs(arm, links, (rb_moving_segments){still, still, wall->inverse_length_squared},
                               radii + wall->radius, rb_vd_splat(sweep->bulge), near, sweep->turn));
    }
    return verdict;
}

/* Only outlines are tested: the base is outside every obstacle, so a link inside one implies a crossing. */
static rb_arm_verdict against_walls(const rb_arm *arm, const rb_arm_sweep *sweep, rb_deadline *deadline)
{
    rb_arm_verdict verdict = RB_ARM_CLEAR;
    /* From the tip inward, since the tip end moves most and so collides most. */
    for (size_t end = arm->links + (arm->settings.tip_radius > 0); end > 0;) {
        const size_t first = (end - 1) / GROUP * GROUP;
        if (rb_deadline_passed(deadline, (end - first + arm->walls.count) / 2))
            return RB_ARM_BLOCKED;
        const boxes group = group_box(arm, sweep, first, end);
        for (size_t w = 0; w < arm->walls.count; w += RB_LANES_D) {
            for (unsigned near = overlapping(group, wall_boxes(&arm->walls, w)); near; near &= near - 1) {
                verdict = rb_arm_worse(
                    verdict, links_against_wall(arm, sweep, first, end, w + (size_t)__builtin_ctz(near)));
                if (verdict == RB_ARM_BLOCKED)
                    return verdict;
            }
        }
        end = first;
    }
    return verdict;
}

/* A sum over links, kept in the same RB_ARM_BLOCK strands at every vector width. */
typedef struct strands {
    rb_vd vector[VECTORS];
} strands;

RB_INLINE double total(strands sum)
{
    double s[RB_ARM_BLOCK];
    memcpy(s, &sum, sizeof s);
    return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
}

/* Solves (J J^T + damping) w = move - J wish. Column k of J is the arm from joint k to the tip, turned left.
 */
RB_INLINE rb_point tip_force(const rb_arm *arm, const rb_arm_pose *pose, rb_point move, const double *wish)
{
    const double tip_x = pose->x[arm->padded];
    const double tip_y = pose->y[arm->padded];
    strands xx = {0}, xy = {0}, yy = {0}, drift_x = {0}, drift_y = {0};
    for (size_t block = 0; block < arm->padded; block += RB_ARM_BLOCK) {
        for (size_t v = 0; v < VECTORS; v++) {
            const size_t k = block + v * RB_LANES_D;
            const rb_vd jx = rb_vd_load(pose->y + k) - tip_y;
            const rb_vd jy = tip_x - rb_vd_load(pose->x + k);
            xx.vector[v] += jx * jx;
            xy.vector[v] += jx * jy;
            yy.vector[v] += jy * jy;
            drift_x.vector[v] += jx * rb_vd_load(wish + k);
            drift_y.vector[v] += jy * rb_vd_load(wish + k);
        }
    }
    const double damping = DAMPING * (total(xx) + total(yy));
    const double a = total(xx) + damping;
    const double b = total(xy);
    const double c = total(yy) + damping;
    const double ux = move.x - total(drift_x);
    const double uy = move.y - total(drift_y);
    const double determinant = a * c - b * b;
    return (rb_point){.x = (c * ux - b * uy) / determinant, .y = (a * uy - b * ux) / determinant};
}

/* J+ move + (I - J+ J) wish, written as wish + J^T w so that no N x N projector is formed. */
static double resolve(const rb_arm *arm, const rb_arm_pose *pose, rb_point move, double *change)
{
    const rb_point w = tip_force(arm, pose, move, change);
    const double tip_x = pose->x[arm->padded];
    const double tip_y = pose->y[arm->padded];
    rb_vd largest = rb_vd_splat(0);
    for (size_t k = 0; k < arm->padded; k += RB_LANES_D) {
        const rb_vd joints = rb_vd_load(change + k) + ((rb_vd_load(pose->y + k) - tip_y) * w.x +
                                                       (tip_x - rb_vd_load(pose->x + k)) * w.y);
        rb_vd_store(change + k, joints);
        largest = rb_vd_max(largest, rb_vd_abs(joints));
    }
    double most = 0;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        most = rb_max(most, largest[lane]);
    return most;
}

const rb_arm_kernels RB_KERNELS(rb_arm_kernels) = {
    .place = place, .against_walls = against_walls, .resolve = resolve};
