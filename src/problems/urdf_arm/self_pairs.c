/* Which links may collide with each other, and a tree of tests over them. With it, a long chain costs about
 * as many tests as it has links, not their square. */
#include <string.h>

#include "problems/urdf_arm/kinematic_model.h"

/* A group's sphere must hold it in every pose, and so is loose. It pays only on a robot with many links. */
enum { MANY_BODIES = 24, LEAST_MEMBER_PAIRS = 3 };

typedef struct body_range {
    uint32_t first, count;
} body_range;

typedef struct pairing {
    const rb_kinematic_model *model;
    rb_body_pair *pairs; /* with room for all */
    size_t count;
} pairing;

static bool may_collide(const rb_kinematic_model *model, const rb_link_body *a, const rb_link_body *b)
{
    const rb_model_settings *s = &model->settings;
    return s->self_collision && a->segment != b->segment &&
           !s->ignored[a->link * s->robot.link_count + b->link];
}

static uint32_t common_segment(const rb_kinematic_model *model, uint32_t a, uint32_t b)
{
    while (a != b) {
        uint32_t *later = a > b ? &a : &b;
        *later = model->segments[*later].parent;
    }
    return a;
}

static double span_from(const rb_kinematic_model *model, const rb_link_body *body, uint32_t segment,
                        double extent)
{
    return model->segments[body->segment].depth - model->segments[segment].depth + extent;
}

static double centre_distance(const rb_link_body *body)
{
    const float *c = body->root.centre;
    return rb_vec_length((rb_point){c[0], c[1], c[2]});
}

static uint32_t middle_of(body_range range)
{
    return range.first + range.count / 2;
}

/* About the middle body's centre, in any pose. */
static double radius_of(const rb_kinematic_model *model, body_range range)
{
    const rb_link_body *middle = &model->bodies[middle_of(range)];
    double radius = middle->root.radius;
    for (const rb_link_body *h = model->bodies + range.first; h < model->bodies + range.first + range.count;
         h++) {
        const uint32_t common = common_segment(model, h->segment, middle->segment);
        if (h != middle)
            radius = rb_max(radius, span_from(model, h, common, h->extent) +
                                        span_from(model, middle, common, centre_distance(middle)));
    }
    return radius;
}

static rb_body_pair pair_of(const rb_kinematic_model *model, body_range a, body_range b, size_t member_pairs)
{
    rb_body_pair pair = {.body = {middle_of(a), middle_of(b)}, .member_pairs = (uint32_t)member_pairs};
    pair.common =
        common_segment(model, model->bodies[pair.body[0]].segment, model->bodies[pair.body[1]].segment);
    pair.apart = (float)(radius_of(model, a) + radius_of(model, b));
    for (size_t i = 0; i < 2; i++) {
        const rb_link_body *body = &model->bodies[pair.body[i]];
        pair.span[i] = (float)span_from(model, body, pair.common, body->extent);
    }
    return pair;
}

static body_range half_of(body_range range, uint32_t side)
{
    return side ? (body_range){middle_of(range), range.count - range.count / 2}
                : (body_range){range.first, range.count / 2};
}

static void pair_between(pairing *p, body_range a, body_range b)
{
    const rb_kinematic_model *model = p->model;
    if (a.count == 1 && b.count == 1) {
        if (may_collide(model, &model->bodies[a.first], &model->bodies[b.first]))
            p->pairs[p->count++] = pair_of(model, a, b, 0);
        return;
    }
    const size_t first = p->count;
    for (uint32_t side = 0; side < 2; side++)
        pair_between(p, a.count > b.count ? half_of(a, side) : a, a.count > b.count ? b : half_of(b, side));
    const size_t member_pairs = p->count - first;
    const bool neighbours = a.first + a.count == b.first;
    if (model->body_count < MANY_BODIES || neighbours || member_pairs < LEAST_MEMBER_PAIRS)
        return;
    memmove(p->pairs + first + 1, p->pairs + first, member_pairs * sizeof *p->pairs);
    p->pairs[first] = pair_of(model, a, b, member_pairs);
    p->count++;
}

static void pair_within(pairing *p, body_range range)
{
    if (range.count < 2)
        return;
    pair_between(p, half_of(range, 0), half_of(range, 1));
    pair_within(p, half_of(range, 0));
    pair_within(p, half_of(range, 1));
}

void rb_model_find_self_pairs(rb_store *store, rb_kinematic_model *model)
{
    rb_link_pair *links = NULL;
    for (const rb_link_body *b = model->bodies; b < model->bodies + model->body_count; b++)
        for (const rb_link_body *a = model->bodies; a < b; a++)
            if (may_collide(model, a, b))
                *RB_APPEND(store, links, model->link_pair_count) = (rb_link_pair){a->link, b->link};
    model->link_pairs = links;

    rb_store scratch = {0};
    pairing p = {.model = model,
                 .pairs = RB_NEW(&scratch, rb_body_pair, model->body_count * model->body_count)};
    if (links)
        pair_within(&p, (body_range){0, (uint32_t)model->body_count});
    model->body_pairs = rb_store_copy(store, p.pairs, p.count, sizeof *p.pairs);
    model->body_pair_count = p.count;
    rb_store_free(&scratch);
}
