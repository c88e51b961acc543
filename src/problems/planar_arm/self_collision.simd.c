/* The arm against itself, through a binary hierarchy over runs of links. Neighbouring links share a joint
 * and never count as colliding. */
#include "problems/planar_arm/lanes.h"

/* What a run is bounded in, at the sweep's start and then at its end. */
enum { X, Y, HEADING, AT_END, BOUNDS = 2 * AT_END };

/* Links whose headings all lie within this span advance along one direction, and cannot meet. */
static const double STRAIGHT_ENOUGH = 2.5;

typedef struct self_test {
    const rb_arm *arm;
    const rb_arm_sweep *sweep;
    double *bulges; /* [j] - [i] bounds the bulge of any point up to j as seen from any point from i on */
    rb_arm_run *runs;
    rb_deadline *deadline;
} self_test;

/* Links [first, end), and their place in the hierarchy, whose nodes lie in depth-first order. */
typedef struct run {
    size_t node, first, end;
} run;

static bool is_leaf(run r)
{
    return r.end - r.first <= RB_ARM_BLOCK;
}

static run inner_half(run r)
{
    const size_t blocks = (r.end - r.first + RB_ARM_BLOCK - 1) / RB_ARM_BLOCK;
    return (run){r.node + 1, r.first, r.first + blocks / 2 * RB_ARM_BLOCK};
}

static run outer_half(run r)
{
    const size_t middle = inner_half(r).end;
    return (run){r.node + 2 * (middle - r.first) / RB_ARM_BLOCK, middle, r.end};
}

static rb_arm_run joined(const rb_arm_run *a, const rb_arm_run *b)
{
    rb_arm_run both;
    for (size_t i = 0; i < BOUNDS; i++) {
        both.low[i] = rb_min(a->low[i], b->low[i]);
        both.high[i] = rb_max(a->high[i], b->high[i]);
    }
    return both;
}

static rb_arm_run bound_links(const rb_arm_sweep *sweep, size_t first, size_t end)
{
    const rb_arm_pose *a = sweep->from;
    const rb_arm_pose *b = sweep->to;
    rb_arm_run bounds = {{a->x[end], a->y[end], INFINITY, b->x[end], b->y[end], INFINITY},
                         {a->x[end], a->y[end], -INFINITY, b->x[end], b->y[end], -INFINITY}};
    for (size_t k = first; k < end; k++) {
        /* The end pose's own headings may be whole turns away. */
        const double heading = a->heading[k] + (sweep->turn ? sweep->share * sweep->turn[k] : 0);
        const double values[BOUNDS] = {a->x[k], a->y[k], a->heading[k], b->x[k], b->y[k], heading};
        for (size_t i = 0; i < BOUNDS; i++) {
            bounds.low[i] = rb_min(bounds.low[i], values[i]);
            bounds.high[i] = rb_max(bounds.high[i], values[i]);
        }
    }
    return bounds;
}

static const rb_arm_run *build(const self_test *test, run r)
{
    rb_arm_run *bounds = &test->runs[r.node];
    *bounds = is_leaf(r) ? bound_links(test->sweep, r.first, r.end)
                         : joined(build(test, inner_half(r)), build(test, outer_half(r)));
    return bounds;
}

static bool is_straight(const rb_arm_run *r)
{
    return r->high[HEADING] - r->low[HEADING] < STRAIGHT_ENOUGH &&
           r->high[AT_END + HEADING] - r->low[AT_END + HEADING] < STRAIGHT_ENOUGH;
}

/* How far a lies beyond b along an axis, at the worse end of the sweep. */
static double beyond(const rb_arm_run *a, const rb_arm_run *b, size_t axis)
{
    return rb_min(a->low[axis] - b->high[axis], a->low[AT_END + axis] - b->high[AT_END + axis]);
}

static bool stay_apart(const self_test *test, run inner, run outer)
{
    const rb_arm_run *a = &test->runs[inner.node];
    const rb_arm_run *b = &test->runs[outer.node];
    if (inner.end == outer.first) {
        const rb_arm_run both = joined(a, b);
        return is_straight(&both);
    }
    const double gap =
        rb_max(rb_max(beyond(a, b, X), beyond(b, a, X)), rb_max(beyond(a, b, Y), beyond(b, a, Y)));
    return gap > test->bulges[outer.end] - test->bulges[inner.first] + test->arm->margin;
}

static rb_arm_verdict link_by_link(const self_test *test, run inner, run outer)
{
    const rb_arm_sweep *sweep = test->sweep;
    rb_arm_verdict verdict = RB_ARM_CLEAR;
    for (size_t j = outer.first; j < outer.end; j += RB_LANES_D) {
        const rb_moving_segments links = rb_arm_moving_links(test->arm, sweep, j);
        for (size_t i = inner.first; i < inner.end && verdict != RB_ARM_BLOCKED; i++) {
            const unsigned lanes = rb_arm_lanes_before(j, outer.end) & ~rb_arm_lanes_before(j, i + 2);
            if (!lanes)
                break;
            const rb_moving_segments link = {rb_arm_one_link(sweep->from, i), rb_arm_one_link(sweep->to, i),
                                             links.inverse_length_squared};
            const rb_vd bulge = rb_vd_load(test->bulges + j + 1) - test->bulges[i];
            verdict = rb_arm_worse(verdict, rb_arm_judge_pairs(test->arm, links, link, rb_vd_splat(0), bulge,
                                                               lanes, sweep->turn));
        }
    }
    return verdict;
}

static rb_arm_verdict between(const self_test *test, run inner, run outer)
{
    if (stay_apart(test, inner, outer))
        return RB_ARM_CLEAR;
    if (is_leaf(inner) && is_leaf(outer))
        return rb_deadline_passed(test->deadline, 2 * RB_ARM_BLOCK) ? RB_ARM_BLOCKED
                                                                    : link_by_link(test, inner, outer);
    const bool split_inner = inner.end - inner.first > outer.end - outer.first;
    const rb_arm_verdict first =
        split_inner ? between(test, outer_half(inner), outer) : between(test, inner, inner_half(outer));
    if (first == RB_ARM_BLOCKED)
        return first;
    return rb_arm_worse(first, split_inner ? between(test, inner_half(inner), outer)
                                           : between(test, inner, outer_half(outer)));
}

static rb_arm_verdict within(const self_test *test, run r)
{
    if (is_straight(&test->runs[r.node]))
        return RB_ARM_CLEAR;
    if (is_leaf(r))
        return link_by_link(test, r, r);
    rb_arm_verdict verdict = between(test, inner_half(r), outer_half(r));
    if (verdict != RB_ARM_BLOCKED)
        verdict = rb_arm_worse(verdict, within(test, inner_half(r)));
    return verdict == RB_ARM_BLOCKED ? verdict : rb_arm_worse(verdict, within(test, outer_half(r)));
}

static rb_arm_verdict against_self(rb_arm_checker *checker, const rb_arm_sweep *sweep)
{
    const rb_arm *arm = checker->arm;
    const self_test test = {arm, sweep, checker->bulges, checker->runs, &checker->checker.deadline};
    const run whole = {0, 0, arm->links};
    if (is_straight(build(&test, whole)))
        return RB_ARM_CLEAR;
    const double scale = sweep->share * sweep->share * arm->link_length / 8;
    double bulge = 0;
    for (size_t k = 0; k < arm->links; k++)
        test.bulges[k + 1] = bulge += sweep->turn ? scale * sweep->turn[k] * sweep->turn[k] : 0;
    return within(&test, whole);
}

const rb_arm_self_kernel RB_KERNELS(rb_arm_against_self) = against_self;
