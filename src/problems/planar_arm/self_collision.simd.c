/* The arm against itself, through a binary BVH over ranges of links. Neighbouring links share a joint and
 * never count as colliding. */
#include "problems/planar_arm/lanes.h"

/* Indices into rb_arm_range_bounds. Adding AT_END gives those of the sweep's end. */
enum { X, Y, HEADING, AT_END, BOUNDS = 2 * AT_END };

/* Links whose headings span less than half a turn all advance along one direction, and so cannot meet. This
 * span, in radians, leaves room to spare. */
static const double STRAIGHT_ENOUGH = 2.5;

typedef struct self_test {
    const rb_arm *arm;
    const rb_arm_sweep *sweep;
    double *sags; /* cumulative: [j] - [i] bounds the relative sag of any two points from i to j */
    rb_arm_range_bounds *ranges;
    rb_deadline *deadline;
} self_test;

/* Links [first, end), and their node of the BVH. The nodes lie in depth-first order. */
typedef struct link_range {
    size_t node, first, end;
} link_range;

static bool is_leaf(link_range r)
{
    return r.end - r.first <= RB_ARM_BLOCK;
}

static link_range inner_half(link_range r)
{
    const size_t blocks = (r.end - r.first + RB_ARM_BLOCK - 1) / RB_ARM_BLOCK;
    return (link_range){r.node + 1, r.first, r.first + blocks / 2 * RB_ARM_BLOCK};
}

static link_range outer_half(link_range r)
{
    const size_t middle = inner_half(r).end;
    return (link_range){r.node + 2 * (middle - r.first) / RB_ARM_BLOCK, middle, r.end};
}

static rb_arm_range_bounds joined(const rb_arm_range_bounds *a, const rb_arm_range_bounds *b)
{
    rb_arm_range_bounds both;
    for (size_t i = 0; i < BOUNDS; i++) {
        both.low[i] = rb_min(a->low[i], b->low[i]);
        both.high[i] = rb_max(a->high[i], b->high[i]);
    }
    return both;
}

static rb_arm_range_bounds bound_links(const rb_arm_sweep *sweep, size_t first, size_t end)
{
    const rb_arm_pose *a = sweep->from, *b = sweep->to;
    rb_arm_range_bounds bounds = {{a->x[end], a->y[end], INFINITY, b->x[end], b->y[end], INFINITY},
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

static const rb_arm_range_bounds *build(const self_test *test, link_range r)
{
    rb_arm_range_bounds *bounds = &test->ranges[r.node];
    *bounds = is_leaf(r) ? bound_links(test->sweep, r.first, r.end)
                         : joined(build(test, inner_half(r)), build(test, outer_half(r)));
    return bounds;
}

static bool is_straight(const rb_arm_range_bounds *r)
{
    return r->high[HEADING] - r->low[HEADING] < STRAIGHT_ENOUGH &&
           r->high[AT_END + HEADING] - r->low[AT_END + HEADING] < STRAIGHT_ENOUGH;
}

/* How far a lies beyond b along an axis, at the worse end of the sweep. */
static double beyond(const rb_arm_range_bounds *a, const rb_arm_range_bounds *b, size_t axis)
{
    return rb_min(a->low[axis] - b->high[axis], a->low[AT_END + axis] - b->high[AT_END + axis]);
}

static bool stay_apart(const self_test *test, link_range inner, link_range outer)
{
    const rb_arm_range_bounds *a = &test->ranges[inner.node], *b = &test->ranges[outer.node];
    if (inner.end == outer.first) {
        const rb_arm_range_bounds both = joined(a, b);
        return is_straight(&both);
    }
    const double gap =
        rb_max(rb_max(beyond(a, b, X), beyond(b, a, X)), rb_max(beyond(a, b, Y), beyond(b, a, Y)));
    return gap > test->sags[outer.end] - test->sags[inner.first] + test->arm->margin;
}

static rb_arm_status link_by_link(const self_test *test, link_range inner, link_range outer)
{
    const rb_arm_sweep *sweep = test->sweep;
    rb_arm_status status = RB_ARM_FREE;
    for (size_t j = outer.first; j < outer.end; j += RB_LANES_D) {
        const rb_moving_segments links = rb_arm_moving_links(test->arm, sweep, j);
        for (size_t i = inner.first; i < inner.end && status != RB_ARM_BLOCKED; i++) {
            const unsigned lanes = rb_arm_lanes_before(j, outer.end) & ~rb_arm_lanes_before(j, i + 2);
            if (!lanes)
                break;
            const rb_moving_segments link = {rb_arm_one_link(sweep->from, i), rb_arm_one_link(sweep->to, i),
                                             links.inverse_length_squared};
            const rb_vd sag = rb_vd_load(test->sags + j + 1) - test->sags[i];
            status = rb_arm_worse(
                status, rb_arm_test_pairs(test->arm, links, link, rb_vd_splat(0), sag, lanes, sweep->turn));
        }
    }
    return status;
}

static rb_arm_status test_between(const self_test *test, link_range inner, link_range outer)
{
    if (stay_apart(test, inner, outer))
        return RB_ARM_FREE;
    if (is_leaf(inner) && is_leaf(outer))
        return rb_deadline_passed(test->deadline, 2 * RB_ARM_BLOCK) ? RB_ARM_BLOCKED
                                                                    : link_by_link(test, inner, outer);
    const bool split_inner = inner.end - inner.first > outer.end - outer.first;
    const rb_arm_status first = split_inner ? test_between(test, outer_half(inner), outer)
                                            : test_between(test, inner, inner_half(outer));
    if (first == RB_ARM_BLOCKED)
        return first;
    return rb_arm_worse(first, split_inner ? test_between(test, inner_half(inner), outer)
                                           : test_between(test, inner, outer_half(outer)));
}

static rb_arm_status test_within(const self_test *test, link_range r)
{
    if (is_straight(&test->ranges[r.node]))
        return RB_ARM_FREE;
    if (is_leaf(r))
        return link_by_link(test, r, r);
    rb_arm_status status = test_between(test, inner_half(r), outer_half(r));
    if (status != RB_ARM_BLOCKED)
        status = rb_arm_worse(status, test_within(test, inner_half(r)));
    return status == RB_ARM_BLOCKED ? status : rb_arm_worse(status, test_within(test, outer_half(r)));
}

rb_arm_status RB_KERNELS(rb_arm_against_self)(rb_arm_checker *checker, const rb_arm_sweep *sweep)
{
    const rb_arm *arm = checker->arm;
    const self_test test = {arm, sweep, checker->sags, checker->ranges, &checker->checker.deadline};
    const link_range whole = {0, 0, arm->links};
    if (is_straight(build(&test, whole)))
        return RB_ARM_FREE;
    const double scale = sweep->share * sweep->share * arm->link_length / 8;
    double sag = 0;
    for (size_t k = 0; k < arm->links; k++) {
        sag += sweep->turn ? scale * sweep->turn[k] * sweep->turn[k] : 0;
        test.sags[k + 1] = sag;
    }
    return test_within(&test, whole);
}
