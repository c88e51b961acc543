/* The arm's contacts capability. Two segments that do not cross are closest at an end of one of them, so
 * every pair of features is a point and a segment.
 *
 * Neighbouring links of a long arm say nearly the same. So the links are taken in at most RUNS runs, and each
 * run gives only its nearest pair of each kind. */
#include <string.h>

#include "collision/shapes/closest.h"
#include "problems/planar_arm/arm.h"
#include "trial/contacts.h"

enum { RUNS = 16 };

/* The links from `first` up to `end`, and their bounding box. */
typedef struct run {
    size_t first, end;
    rb_point low, high;
} run;

/* The joints from `first_joint` to `last_joint` move one point, and not the other. */
typedef struct pair {
    double gap;
    rb_point moving, still;
    size_t first_joint, last_joint;
} pair;

typedef struct inquiry {
    const rb_arm *arm;
    const rb_arm_pose *pose;
    double within;
    rb_contacts *contacts;
    rb_deadline *deadline; /* past it, contacts are left out */
} inquiry;

static rb_point point_at(const inquiry *q, size_t k)
{
    return (rb_point){.x = q->pose->x[k], .y = q->pose->y[k]};
}

static rb_point closest_on_link(const inquiry *q, rb_point p, size_t link)
{
    return rb_closest_on_segment(p, point_at(q, link), point_at(q, link + 1));
}

static pair pair_of(rb_point moving, rb_point still, double radius, size_t first_joint, size_t last_joint)
{
    return (pair){rb_vec_distance(moving, still) - radius, moving, still, first_joint, last_joint};
}

static void keep_nearer(pair *best, pair other)
{
    if (other.gap < best->gap)
        *best = other;
}

static void offer(const inquiry *q, const pair *p)
{
    const size_t links = q->arm->links;
    double *gradient = p->gap < q->within ? rb_contacts_offer(q->contacts, p->gap, links) : NULL;
    if (!gradient)
        return;
    const rb_point normal = rb_vec_unit(rb_vec_sub(p->moving, p->still));
    memset(gradient, 0, links * sizeof *gradient);
    for (size_t joint = p->first_joint; joint <= p->last_joint; joint++)
        gradient[joint] = rb_vec_cross(rb_vec_sub(p->moving, point_at(q, joint)), normal).z;
}

static run run_of(const inquiry *q, size_t first, size_t end)
{
    run r = {first, end, point_at(q, first), point_at(q, first)};
    for (size_t k = first + 1; k <= end; k++) {
        r.low = rb_vec_min(r.low, point_at(q, k));
        r.high = rb_vec_max(r.high, point_at(q, k));
    }
    return r;
}

static bool near_box(const run *r, rb_point low, rb_point high, double within)
{
    return r->low.x - within < high.x && low.x < r->high.x + within && r->low.y - within < high.y &&
           low.y < r->high.y + within;
}

static void run_against_wall(const inquiry *q, const run *r, const rb_wall *wall)
{
    const rb_point a = {.x = wall->ax, .y = wall->ay};
    const rb_point b = {.x = wall->bx, .y = wall->by};
    /* A circle has one end. Each corner of an outline is the first end of one of its walls. */
    const bool two_ends = q->arm->settings.obstacles.items[wall->shape].kind == RB_SHAPE_SEGMENT;
    if (rb_deadline_passed(q->deadline, r->end - r->first))
        return;
    pair joint = {.gap = INFINITY}, end_a = joint, end_b = joint;
    for (size_t link = r->first; link < r->end; link++) {
        const rb_point p = point_at(q, link + 1);
        const double disc = link + 1 == q->arm->links ? q->arm->settings.tip_radius : 0;
        keep_nearer(&joint, pair_of(p, rb_closest_on_segment(p, a, b), wall->radius + disc, 0, link));
        keep_nearer(&end_a, pair_of(closest_on_link(q, a, link), a, wall->radius, 0, link));
        if (two_ends)
            keep_nearer(&end_b, pair_of(closest_on_link(q, b, link), b, 0, 0, link));
    }
    offer(q, &joint);
    if (end_a.gap != joint.gap)
        offer(q, &end_a);
    if (end_b.gap != joint.gap)
        offer(q, &end_b);
}

static void run_against_walls(const inquiry *q, const run *r)
{
    const rb_walls *walls = &q->arm->walls;
    const double within = q->within + q->arm->settings.tip_radius;
    for (size_t i = 0; i < walls->count; i++)
        if (near_box(r, (rb_point){walls->min_x[i], walls->min_y[i], 0},
                     (rb_point){walls->max_x[i], walls->max_y[i], 0}, within))
            run_against_wall(q, r, &walls->items[i]);
}

/* Links that are close only because the arm between them is short are no contact: it must have folded. */
static void keep_if_folded(const inquiry *q, pair *best, pair other)
{
    if (other.gap < (double)(other.last_joint - other.first_joint) * q->arm->link_length / 2)
        keep_nearer(best, other);
}

static void run_against_run(const inquiry *q, const run *inner, const run *outer)
{
    if (rb_deadline_passed(q->deadline, (inner->end - inner->first) * (outer->end - outer->first)))
        return;
    pair outer_end = {.gap = INFINITY}, inner_end = outer_end;
    for (size_t i = inner->first; i < inner->end; i++) {
        for (size_t k = outer->first > i + 2 ? outer->first : i + 2; k < outer->end; k++) {
            /* Each further link can close the distance by no more than its length. */
            const double spare = rb_vec_distance(point_at(q, i), point_at(q, k)) - q->within;
            if (spare > 2 * q->arm->link_length) {
                k += (size_t)(spare / q->arm->link_length - 2);
                continue;
            }
            for (size_t end = 0; end < 2; end++) {
                const rb_point on_outer = point_at(q, k + end);
                const rb_point on_inner = point_at(q, i + end);
                keep_if_folded(q, &outer_end,
                               pair_of(on_outer, closest_on_link(q, on_outer, i), 0, i + 1, k));
                keep_if_folded(q, &inner_end,
                               pair_of(closest_on_link(q, on_inner, k), on_inner, 0, i + 1, k));
            }
        }
    }
    offer(q, &outer_end);
    if (inner_end.gap != outer_end.gap)
        offer(q, &inner_end);
}

static void closest(rb_checker *checker, const double *state, double within, rb_contacts *contacts)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const inquiry q = {c->arm, rb_arm_pose_of(c, state), within, contacts, &checker->deadline};
    const size_t links = c->arm->links;
    const size_t count = links < RUNS ? links : RUNS;
    run runs[RUNS];
    checker->checks++;
    contacts->count = 0;
    for (size_t i = 0; i < count; i++) {
        runs[i] = run_of(&q, i * links / count, (i + 1) * links / count);
        run_against_walls(&q, &runs[i]);
        for (size_t inner = 0; inner <= i && c->arm->settings.self_collision; inner++)
            if (near_box(&runs[inner], runs[i].low, runs[i].high, within))
                run_against_run(&q, &runs[inner], &runs[i]);
    }
}

const rb_contact_ops rb_arm_contacts = {.closest = closest};
