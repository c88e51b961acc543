/* The plain side's search of piles: a ball round each run, and the larger of two opened first. */
#include "collision/solids/reference.h"

/* A run of an object's parts. */
typedef struct stretch {
    const rb_object *object;
    rb_run run;
} stretch;

static rb_ball ball_round(const rb_pile *pile, rb_run run)
{
    if (pile->triangles) {
        const rb_mesh mesh = {pile->triangles + run.first, run.count};
        const rb_point centre = rb_bounds_centre(rb_mesh_bounds(mesh));
        return (rb_ball){centre, rb_mesh_reach(mesh, centre)};
    }
    const rb_cube *cubes = pile->cubes + run.first;
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < run.count; i++)
        bounds = rb_bounds_with(bounds, cubes[i].centre);
    rb_ball ball = {rb_bounds_centre(bounds), 0};
    for (size_t i = 0; i < run.count; i++)
        ball.radius =
            rb_max(ball.radius, rb_vec_distance(ball.centre, cubes[i].centre) + sqrt(3) * cubes[i].half);
    return ball;
}

static void fill_balls(const rb_pile *pile, rb_run run, rb_ball *balls)
{
    balls[run.node] = ball_round(pile, run);
    for (uint32_t side = 0; side < 2 && !rb_run_is_leaf(run); side++)
        fill_balls(pile, rb_run_half(run, side), balls);
}

const rb_ball *rb_plain_pile_balls(rb_store *store, const rb_pile *pile, size_t nodes)
{
    rb_ball *balls = RB_NEW(store, rb_ball, nodes);
    fill_balls(pile, rb_pile_root(pile), balls);
    return balls;
}

static stretch whole(const rb_object *object)
{
    return (stretch){object, {1, 0, (uint32_t)rb_object_part_count(object)}};
}

static rb_ball ball_of(stretch s)
{
    const rb_solid *solid = &s.object->solid;
    if (!s.object->pile)
        return (rb_ball){solid->frame.origin, rb_vec_length(solid->half) + solid->radius};
    const rb_ball ball = s.object->pile->balls[s.run.node];
    return (rb_ball){rb_frame_apply(&solid->frame, ball.centre),
                     ball.radius + solid->radius + sqrt(3) * s.object->growth};
}

static double ball_to_stretch(rb_ball ball, stretch s)
{
    if (!s.object->pile)
        return rb_plain_point_to_solid(ball.centre, &s.object->solid) - ball.radius;
    const rb_ball other = ball_of(s);
    return rb_vec_distance(ball.centre, other.centre) - ball.radius - other.radius;
}

static double part_to_part(stretch a, stretch b, double enough)
{
    double least = INFINITY;
    for (size_t i = 0; i < a.run.count; i++) {
        const rb_solid one = rb_object_part(a.object, a.run.first + i);
        for (size_t k = 0; k < b.run.count; k++) {
            const rb_solid other = rb_object_part(b.object, b.run.first + k);
            least = rb_min(least, rb_plain_solid_to_solid(&one, &other, rb_min(least, enough)));
        }
    }
    return least;
}

static double stretch_to_stretch(stretch a, stretch b, double enough)
{
    const rb_ball ball_a = ball_of(a), ball_b = ball_of(b);
    const double bound = rb_max(ball_to_stretch(ball_a, b), ball_to_stretch(ball_b, a));
    if (bound > enough)
        return bound;
    if (rb_run_is_leaf(a.run) && rb_run_is_leaf(b.run))
        return part_to_part(a, b, enough);
    const bool open_a = rb_run_is_leaf(b.run) || (!rb_run_is_leaf(a.run) && ball_a.radius > ball_b.radius);
    const stretch opened = open_a ? a : b, other = open_a ? b : a;
    const double first =
        stretch_to_stretch((stretch){opened.object, rb_run_half(opened.run, 0)}, other, enough);
    if (first <= 0)
        return first;
    const stretch rest = {opened.object, rb_run_half(opened.run, 1)};
    return rb_min(first, stretch_to_stretch(rest, other, rb_min(first, enough)));
}

double rb_plain_object_to_object(const rb_object *a, const rb_object *b, double enough)
{
    if (!a->pile && !b->pile)
        return rb_plain_solid_to_solid(&a->solid, &b->solid, enough);
    return stretch_to_stretch(whole(a), whole(b), enough);
}

double rb_plain_ball_to_object(rb_ball ball, const rb_object *object)
{
    return ball_to_stretch(ball, whole(object));
}

rb_ball rb_plain_object_ball(const rb_object *object)
{
    return ball_of(whole(object));
}
