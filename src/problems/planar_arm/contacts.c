/* The arm's contacts capability. Two segments that do not cross are closest at an end of one of them, so
 * every pair of features is a point and a segment.
 *
 * Neighbouring links of a long arm give nearly the same contacts. So the links are divided into a few groups,
 * and each group gives only its nearest pair of each kind. */
#include <string.h>

#include "collision/shapes/line_tests.h"
#include "problems/planar_arm/arm.h"

enum { MOST_GROUPS = 16 };

/* The links from `first` up to `end`, and their bounding box. */
typedef struct link_group {
    size_t first, end;
    rb_point low, high;
} link_group;

/* The joints from `first_joint` to `last_joint` move one point, and not the other. */
typedef struct feature_pair {
    double gap;
    rb_point moving, still;
    size_t first_joint, last_joint;
} feature_pair;

typedef struct contact_query {
    const rb_arm *arm;
    const rb_arm_pose *pose;
    double within;
    rb_contacts *contacts;
    rb_deadline *deadline; /* past it, contacts are left out */
} contact_query;

static rb_point point_at(const contact_query *q, size_t k)
{
    return (rb_point){.x = q->pose->x[k], .y = q->pose->y[k]};
}

static rb_point closest_on_link(const contact_query *q, rb_point p, size_t link)
{
    return rb_closest_on_segment(p, point_at(q, link), point_at(q, link + 1));
}

static feature_pair pair_of(rb_point moving, rb_point still, double radius, size_t first_joint,
                            size_t last_joint)
{
    return (feature_pair){rb_vec_distance(moving, still) - radius, moving, still, first_joint, last_joint};
}

static void keep_nearer(feature_pair *best, feature_pair other)
{
    if (other.gap < best->gap)
        *best = other;
}

static void offer(const contact_query *q, const feature_pair *p)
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

static link_group group_of(const contact_query *q, size_t first, size_t end)
{
    link_group g = {first, end, point_at(q, first), point_at(q, first)};
    for (size_t k = first + 1; k <= end; k++) {
        g.low = rb_vec_min(g.low, point_at(q, k));
        g.high = rb_vec_max(g.high, point_at(q, k));
    }
    return g;
}

static bool near_box(const link_group *g, rb_point low, rb_point high, double within)
{
    return g->low.x - within < high.x && low.x < g->high.x + within && g->low.y - within < high.y &&
           low.y < g->high.y + within;
}

static void group_against_wall(const contact_query *q, const link_group *g, const rb_wall *wall)
{
    const rb_point a = {.x = wall->ax, .y = wall->ay}, b = {.x = wall->bx, .y = wall->by};
    /* A circle has one end. Each corner of an outline is the first end of one of its walls. */
    const bool two_ends = q->arm->settings.obstacles.items[wall->shape].kind == RB_SHAPE_SEGMENT;
    if (rb_deadline_passed(q->deadline, g->end - g->first))
        return;
    feature_pair joint = {.gap = INFINITY}, end_a = joint, end_b = joint;
    for (size_t link = g->first; link < g->end; link++) {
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

static void group_against_walls(const contact_query *q, const link_group *g)
{
    const rb_walls *walls = &q->arm->walls;
    const double within = q->within + q->arm->settings.tip_radius;
    for (size_t i = 0; i < walls->count; i++)
        if (near_box(g, (rb_point){walls->min_x[i], walls->min_y[i], 0},
                     (rb_point){walls->max_x[i], walls->max_y[i], 0}, within))
            group_against_wall(q, g, &walls->items[i]);
}

/* Links that are close only because the arm between them is short are no contact: it must have folded. */
static void keep_if_folded(const contact_query *q, feature_pair *best, feature_pair other)
{
    if (other.gap < (double)(other.last_joint - other.first_joint) * q->arm->link_length / 2)
        keep_nearer(best, other);
}

static void group_against_group(const contact_query *q, const link_group *inner, const link_group *outer)
{
    if (rb_deadline_passed(q->deadline, (inner->end - inner->first) * (outer->end - outer->first)))
        return;
    feature_pair outer_end = {.gap = INFINITY}, inner_end = outer_end;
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
    const contact_query q = {c->arm, rb_arm_pose_of(c, state), within, contacts, &checker->deadline};
    const size_t links = c->arm->links;
    const size_t count = links < MOST_GROUPS ? links : MOST_GROUPS;
    link_group groups[MOST_GROUPS];
    checker->checks++;
    contacts->count = 0;
    for (size_t i = 0; i < count; i++) {
        groups[i] = group_of(&q, i * links / count, (i + 1) * links / count);
        group_against_walls(&q, &groups[i]);
        for (size_t inner = 0; inner <= i && c->arm->settings.self_collision; inner++)
            if (near_box(&groups[inner], groups[i].low, groups[i].high, within))
                group_against_group(&q, &groups[inner], &groups[i]);
    }
}

const rb_contact_ops rb_arm_contacts = {.closest = closest};
