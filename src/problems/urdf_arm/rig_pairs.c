/* Which links may collide with each other, and a tree of tests over them. With it, a long chain costs about
 * as many tests as it has links, not their square. */
#include <string.h>

#include "problems/urdf_arm/rig.h"

/* A group's sphere must hold it in every pose, and so is loose. It pays only on a robot with many links. */
enum { MANY_HULLS = 24, LEAST_FOLLOWERS = 3 };

typedef struct hull_run {
    uint32_t first, count;
} hull_run;

typedef struct pairing {
    const rb_rig *rig;
    rb_hull_pair *pairs; /* with room for all */
    size_t count;
} pairing;

static bool may_collide(const rb_rig *rig, const rb_hull *a, const rb_hull *b)
{
    const rb_rig_settings *s = &rig->settings;
    return s->self_collision && a->segment != b->segment &&
           !s->ignored[a->link * s->robot.link_count + b->link];
}

static uint32_t common_segment(const rb_rig *rig, uint32_t a, uint32_t b)
{
    while (a != b) {
        uint32_t *later = a > b ? &a : &b;
        *later = rig->segments[*later].parent;
    }
    return a;
}

static double span_from(const rb_rig *rig, const rb_hull *hull, uint32_t segment, double extent)
{
    return rig->segments[hull->segment].depth - rig->segments[segment].depth + extent;
}

static double centre_distance(const rb_hull *hull)
{
    const float *c = hull->cover.centre;
    return rb_vec_length((rb_point){c[0], c[1], c[2]});
}

static uint32_t middle_of(hull_run run)
{
    return run.first + run.count / 2;
}

/* About the middle hull's centre, in any pose. */
static double radius_of(const rb_rig *rig, hull_run run)
{
    const rb_hull *middle = &rig->hulls[middle_of(run)];
    double radius = middle->cover.radius;
    for (const rb_hull *h = rig->hulls + run.first; h < rig->hulls + run.first + run.count; h++) {
        const uint32_t common = common_segment(rig, h->segment, middle->segment);
        if (h != middle)
            radius = rb_max(radius, span_from(rig, h, common, h->extent) +
                                        span_from(rig, middle, common, centre_distance(middle)));
    }
    return radius;
}

static rb_hull_pair pair_of(const rb_rig *rig, hull_run a, hull_run b, size_t followers)
{
    rb_hull_pair pair = {.hull = {middle_of(a), middle_of(b)}, .followers = (uint32_t)followers};
    pair.common = common_segment(rig, rig->hulls[pair.hull[0]].segment, rig->hulls[pair.hull[1]].segment);
    pair.apart = (float)(radius_of(rig, a) + radius_of(rig, b));
    for (size_t i = 0; i < 2; i++) {
        const rb_hull *hull = &rig->hulls[pair.hull[i]];
        pair.span[i] = (float)span_from(rig, hull, pair.common, hull->extent);
    }
    return pair;
}

static hull_run half_of(hull_run run, uint32_t side)
{
    return side ? (hull_run){middle_of(run), run.count - run.count / 2}
                : (hull_run){run.first, run.count / 2};
}

static void pair_between(pairing *p, hull_run a, hull_run b)
{
    const rb_rig *rig = p->rig;
    if (a.count == 1 && b.count == 1) {
        if (may_collide(rig, &rig->hulls[a.first], &rig->hulls[b.first]))
            p->pairs[p->count++] = pair_of(rig, a, b, 0);
        return;
    }
    const size_t first = p->count;
    for (uint32_t side = 0; side < 2; side++)
        pair_between(p, a.count > b.count ? half_of(a, side) : a, a.count > b.count ? b : half_of(b, side));
    const size_t followers = p->count - first;
    const bool neighbours = a.first + a.count == b.first;
    if (rig->hull_count < MANY_HULLS || neighbours || followers < LEAST_FOLLOWERS)
        return;
    memmove(p->pairs + first + 1, p->pairs + first, followers * sizeof *p->pairs);
    p->pairs[first] = pair_of(rig, a, b, followers);
    p->count++;
}

static void pair_within(pairing *p, hull_run run)
{
    if (run.count < 2)
        return;
    pair_between(p, half_of(run, 0), half_of(run, 1));
    pair_within(p, half_of(run, 0));
    pair_within(p, half_of(run, 1));
}

void rb_rig_pair_up(rb_store *store, rb_rig *rig)
{
    rb_link_pair *links = NULL;
    for (const rb_hull *b = rig->hulls; b < rig->hulls + rig->hull_count; b++)
        for (const rb_hull *a = rig->hulls; a < b; a++)
            if (may_collide(rig, a, b))
                *RB_APPEND(store, links, rig->link_pair_count) = (rb_link_pair){a->link, b->link};
    rig->link_pairs = links;

    rb_store scratch = {0};
    pairing p = {.rig = rig, .pairs = RB_NEW(&scratch, rb_hull_pair, rig->hull_count * rig->hull_count)};
    if (links)
        pair_within(&p, (hull_run){0, (uint32_t)rig->hull_count});
    rig->hull_pairs = rb_store_copy(store, p.pairs, p.count, sizeof *p.pairs);
    rig->hull_pair_count = p.count;
    rb_store_free(&scratch);
}
