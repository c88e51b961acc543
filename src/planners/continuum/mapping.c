#include "planners/continuum/mapping.h"

#include "base/vec3.h"

/* The error is measured from LINK_STEPS points of each link to CURVE_STEPS chords of the curve beside its
 * pair. */
enum { CURVE_STEPS = 32, LINK_STEPS = 8 };

static const double ROUNDING = 1e-12; /* in links */

/* The apex of the isosceles triangle on the chord, on the side of the curve's middle. */
static rb_point elbow_between(rb_point from, rb_point to, rb_point curve_middle, double link_length)
{
    const rb_point chord = rb_vec_sub(to, from);
    const rb_point middle = rb_vec_along(from, chord, 0.5);
    const rb_point left = rb_vec_unit((rb_point){-chord.y, chord.x, 0});
    const double height = sqrt(rb_max(0, link_length * link_length - rb_vec_dot(chord, chord) / 4));
    return rb_vec_along(middle, left,
                        rb_vec_dot(rb_vec_sub(curve_middle, middle), left) < 0 ? -height : height);
}

void rb_map_every_other_joint(const rb_curve *curve, size_t links, double link_length, rb_point *joints)
{
    joints[0] = curve->at(curve, 0);
    for (size_t k = 2; k <= links; k += 2) {
        joints[k] = curve->at(curve, (double)k * link_length);
        joints[k - 1] = elbow_between(joints[k - 2], joints[k],
                                      curve->at(curve, (double)(k - 1) * link_length), link_length);
    }
    if (links % 2) {
        const rb_point end = curve->at(curve, (double)links * link_length);
        joints[links] =
            rb_vec_along(joints[links - 1], rb_vec_unit(rb_vec_sub(end, joints[links - 1])), link_length);
    }
}

static double distance_to_curve(rb_point p, const rb_point *curve)
{
    double least = INFINITY;
    for (size_t i = 0; i < CURVE_STEPS; i++) {
        const rb_point step = rb_vec_sub(curve[i + 1], curve[i]), out = rb_vec_sub(p, curve[i]);
        const double square = rb_vec_dot(step, step);
        const double share = square > 0 ? rb_clamp(rb_vec_dot(out, step) / square, 0, 1) : 0;
        const rb_point gap = rb_vec_along(out, step, -share);
        least = rb_min(least, rb_vec_dot(gap, gap));
    }
    return sqrt(least);
}

double rb_mapping_error(const rb_curve *curve, size_t links, double link_length, const rb_point *joints,
                        size_t first_link)
{
    double worst = 0;
    for (size_t pair = first_link + first_link % 2; pair < links; pair += 2) {
        const size_t end = pair + 2 < links ? pair + 2 : links;
        /* A straight pair has the curve on it. */
        if (end == pair + 2 && rb_vec_distance(joints[pair], joints[end]) > (2 - ROUNDING) * link_length)
            continue;
        rb_point samples[CURVE_STEPS + 1];
        for (size_t i = 0; i <= CURVE_STEPS; i++)
            samples[i] =
                curve->at(curve, ((double)pair + (double)((end - pair) * i) / CURVE_STEPS) * link_length);
        for (size_t k = pair; k < end; k++) {
            const rb_point link = rb_vec_sub(joints[k + 1], joints[k]);
            for (size_t i = 1; i <= LINK_STEPS; i++)
                worst = rb_max(
                    worst, distance_to_curve(rb_vec_along(joints[k], link, (double)i / LINK_STEPS), samples));
        }
    }
    return worst / link_length;
}

void rb_angles_of_joints(const rb_point *joints, size_t links, double *angles)
{
    rb_point before = {.x = 1};
    for (size_t k = 0; k < links; k++) {
        const rb_point link = rb_vec_sub(joints[k + 1], joints[k]);
        angles[k] = rb_atan2(rb_vec_cross(before, link).z, rb_vec_dot(before, link));
        before = link;
    }
}

void rb_joints_of_angles(const double *angles, size_t links, double link_length, rb_point *joints)
{
    double heading = 0;
    joints[0] = (rb_point){0};
    for (size_t k = 0; k < links; k++) {
        heading += angles[k];
        const rb_sin_cos along = rb_sincos(heading);
        joints[k + 1] = rb_vec_along(joints[k], (rb_point){along.cos, along.sin, 0}, link_length);
    }
}
