/* The verifier's traversal of two BVHs by their bounding balls, which descends into the larger node first. */
#include "collision/solids/verifier.h"

/* A node of an object's BVH, or all of a solid. */
typedef struct part_range {
    const rb_object *object;
    rb_node_range range;
} part_range;

static part_range whole(const rb_object *object)
{
    return (part_range){object, {1, 0, (uint32_t)rb_object_part_count(object)}};
}

static rb_ball ball_of(part_range s)
{
    const rb_solid *solid = &s.object->solid;
    if (!s.object->bvh)
        return (rb_ball){solid->frame.origin, rb_vec_length(solid->half) + solid->radius};
    const rb_ball ball = s.object->bvh->balls[s.range.node];
    return (rb_ball){rb_frame_apply(&solid->frame, ball.centre),
                     ball.radius + solid->radius + sqrt(3) * s.object->growth};
}

static double ball_to_range(rb_ball ball, part_range s)
{
    if (!s.object->bvh)
        return rb_verifier_point_to_solid(ball.centre, &s.object->solid) - ball.radius;
    const rb_ball other = ball_of(s);
    return rb_vec_distance(ball.centre, other.centre) - ball.radius - other.radius;
}

static double part_to_part(part_range a, part_range b, double enough)
{
    double least = INFINITY;
    for (size_t i = 0; i < a.range.count; i++) {
        const rb_solid one = rb_object_part(a.object, a.range.first + i);
        for (size_t k = 0; k < b.range.count; k++) {
            const rb_solid other = rb_object_part(b.object, b.range.first + k);
            least = rb_min(least, rb_verifier_solid_to_solid(&one, &other, rb_min(least, enough)));
        }
    }
    return least;
}

static double range_to_range(part_range a, part_range b, double enough)
{
    const rb_ball ball_a = ball_of(a), ball_b = ball_of(b);
    const double bound = rb_max(ball_to_range(ball_a, b), ball_to_range(ball_b, a));
    if (bound > enough)
        return bound;
    if (rb_range_is_leaf(a.range) && rb_range_is_leaf(b.range))
        return part_to_part(a, b, enough);
    const bool open_a =
        rb_range_is_leaf(b.range) || (!rb_range_is_leaf(a.range) && ball_a.radius > ball_b.radius);
    const part_range opened = open_a ? a : b, other = open_a ? b : a;
    const double first =
        range_to_range((part_range){opened.object, rb_range_child(opened.range, 0)}, other, enough);
    if (first <= 0)
        return first;
    const part_range rest = {opened.object, rb_range_child(opened.range, 1)};
    return rb_min(first, range_to_range(rest, other, rb_min(first, enough)));
}

double rb_verifier_object_to_object(const rb_object *a, const rb_object *b, double enough)
{
    if (!a->bvh && !b->bvh)
        return rb_verifier_solid_to_solid(&a->solid, &b->solid, enough);
    return range_to_range(whole(a), whole(b), enough);
}

double rb_verifier_ball_to_object(rb_ball ball, const rb_object *object)
{
    return ball_to_range(ball, whole(object));
}

rb_ball rb_verifier_object_ball(const rb_object *object)
{
    return ball_of(whole(object));
}
