#include "planners/continuum/turn.h"

#include <assert.h>

#include "base/vec3.h"

static double deflection_of(rb_point in, rb_point out)
{
    return rb_atan2(rb_vec_cross(in, out).z, rb_vec_dot(in, out));
}

/* The paper's d_free, as a setback. A spiral stays between its tangents and the circular arc that touches
 * them at the same points, and the largest free arc passes through a corner of the overlap. */
static double free_setback(const rb_turn *turn, rb_point in, rb_point out)
{
    const rb_point inward = rb_vec_sub(out, in);
    const double half_sine = rb_vec_length(inward) / 2; /* of half the deflection */
    double least = INFINITY;
    for (size_t i = 0; i < turn->overlap->count && half_sine > 0; i++) {
        const rb_point w = {turn->overlap->sides[i].x - turn->corner.x,
                            turn->overlap->sides[i].y - turn->corner.y, 0};
        const double depth = rb_vec_dot(w, inward) / (2 * half_sine);
        const double discriminant = depth * depth - half_sine * half_sine * rb_vec_dot(w, w);
        if (depth > 0 && discriminant >= 0)
            least = rb_min(least, (depth + sqrt(discriminant)) / half_sine);
    }
    return least;
}

double rb_turn_setback(const rb_turn *turn, const rb_turn_limits *limits)
{
    const double in_length = rb_vec_distance(turn->before, turn->corner);
    const double out_length = rb_vec_distance(turn->corner, turn->after);
    if (!(in_length > 0 && out_length > 0))
        return -1;
    const rb_point in = rb_vec_scale(rb_vec_sub(turn->corner, turn->before), 1 / in_length);
    const rb_point out = rb_vec_scale(rb_vec_sub(turn->after, turn->corner), 1 / out_length);
    const double room_in = turn->share_in * in_length, room_out = turn->share_out * out_length;
    /* Those two are the paper's d_fit, as setbacks. */
    const double setback = rb_min(rb_min(room_in, room_out), free_setback(turn, in, out));
    const double chord = setback * rb_vec_length(rb_vec_add(in, out));
    const double deflection = deflection_of(in, out);

    /* The least length of the spiral. Times D, the first term is the paper's d_min. */
    const double needed = rb_max(RB_SPIRAL_PEAK_OVER_MEAN * fabs(deflection) / limits->max_curvature,
                                 limits->shortest_segment - (room_in + room_out - 2 * setback));
    /* A spiral is no shorter than its chord, which settles most turns without the integral. */
    const bool long_enough = chord >= needed || chord >= needed * rb_spiral_chord_ratio(deflection);
    return chord > 0 && long_enough ? setback : -1;
}

rb_piece rb_turn_spiral(const rb_turn *turn, double setback)
{
    assert(setback > 0);
    const rb_point in = rb_vec_unit(rb_vec_sub(turn->corner, turn->before));
    const rb_point out = rb_vec_unit(rb_vec_sub(turn->after, turn->corner));
    const double deflection = deflection_of(in, out);
    const double chord = setback * rb_vec_length(rb_vec_add(in, out));
    return (rb_piece){.from = rb_vec_along(turn->corner, in, -setback),
                      .heading = rb_atan2(in.y, in.x),
                      .length = chord / rb_spiral_chord_ratio(deflection),
                      .deflection = deflection};
}
