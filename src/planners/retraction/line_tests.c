#include "planners/retraction/line_tests.h"

#include <math.h>

#include "planners/retraction/linear.h"
#include "planners/retraction/notes.h"

/* The angle between a line and an axis is Gaussian about a right angle, with this deviation. The axis itself
 * is then three deviations away, at 1% of the peak density. */
static const double ANGLE_DEVIATION = RB_PI / 6;

/* In contact bands: a node that cannot make the least move may be this far from what stops it. */
static const double TOUCHING = 3;
enum { MAX_TOUCHING = 8 };

/* No budget would last through more samples of one line. */
static const double MOST_PIECES = 0x1p40;

rb_line_tester rb_line_tester_start(rb_trial *trial, rb_bridge_check check)
{
    rb_line_tester t = {
        .check = check, .tangent = rb_tangent_start(trial), .touching.capacity = MAX_TOUCHING};
    t.touching.gaps = RB_ALLOC(trial, double, MAX_TOUCHING);
    t.touching.gradients = RB_ALLOC(trial, double, MAX_TOUCHING *t.tangent.size);
    t.limits = rb_move_limits_new(&t.tangent);
    t.axes[0] = rb_move_new(&t.tangent);
    t.axes[1] = rb_move_new(&t.tangent);
    t.direction = rb_move_new(&t.tangent);
    t.move = rb_move_new(&t.tangent);
    t.end = rb_state_new(trial);
    t.between = rb_state_new(trial);
    return t;
}

void rb_bridge_set_axes(const rb_line_tester *tester, const double *contact, const double *came_from,
                        const double *sample)
{
    rb_move_between(&tester->tangent, contact, came_from, tester->axes[0]);
    rb_move_between(&tester->tangent, contact, sample, tester->axes[1]);
    rb_make_unit(tester->axes[0], tester->tangent.size);
    rb_make_unit(tester->axes[1], tester->tangent.size);
}

static double density_about(const rb_line_tester *tester, const double *axis)
{
    const double angle = rb_acos(rb_dot(axis, tester->direction, tester->tangent.size));
    const double deviations = (angle - RB_PI / 2) / ANGLE_DEVIATION;
    return rb_exp(-deviations * deviations / 2);
}

double rb_bridge_density(const rb_line_tester *tester)
{
    return (density_about(tester, tester->axes[0]) + density_about(tester, tester->axes[1])) / 2;
}

void rb_bridge_draw_direction(const rb_line_tester *tester)
{
    do
        rb_move_random(&tester->tangent, tester->direction);
    while (!rb_chance(tester->tangent.trial, rb_bridge_density(tester)));
}

static double positive_gaussian(rb_trial *trial, double mean, double deviation)
{
    for (;;) {
        const double value = mean + deviation * rb_random_gaussian(trial);
        if (value >= 0)
            return value;
    }
}

double rb_bridge_draw_length(rb_trial *trial, double mean)
{
    return positive_gaussian(trial, mean, mean / 2);
}

/* Sets `move` and `end` to a line along `direction`, cut off at the bounds. True if it was. */
static bool lay_line(const rb_line_tester *tester, const double *from, rb_measured length)
{
    const rb_tangent *tangent = &tester->tangent;
    const double unit = rb_measure_move(tangent, from, tester->direction, length.measure);
    rb_scale(tester->direction, unit > 0 ? length.amount / unit : 0, tangent->size, tester->move);
    rb_move_limits_at(tangent, from, &tester->limits);
    const double share = rb_move_share_within(tangent, &tester->limits, tester->move);
    rb_scale(tester->move, share, tangent->size, tester->move);
    rb_move_apply(tangent, from, tester->move, 1, tester->end);
    return share < 1;
}

/* Tries states at the resolution of sampled edges, and at least the middle. It goes from coarse to fine,
 * which finds a free interval soonest. */
static bool passes_free_state(const rb_line_tester *tester, const double *from)
{
    rb_trial *trial = tester->tangent.trial;
    const double measure = rb_measure_move(&tester->tangent, from, tester->move, RB_MEASURE_STEP);
    const size_t pieces = (size_t)rb_clamp(ceil(measure / rb_resolution(trial)), 2, MOST_PIECES);
    size_t stride = 1;
    while (2 * stride < pieces)
        stride *= 2;
    for (; stride > 0; stride /= 2) {
        for (size_t i = stride; i < pieces && rb_trial_in_budget(trial); i += 2 * stride) {
            rb_move_apply(&tester->tangent, from, tester->move, (double)i / (double)pieces, tester->between);
            if (rb_state_free(trial, tester->between))
                return true;
        }
    }
    return false;
}

/* Whether the move opens the gap to every feature that the robot touches, so that it starts in free space. */
static bool leaves_contact(rb_line_tester *tester, const double *from)
{
    const rb_tangent *tangent = &tester->tangent;
    rb_closest_features(tangent->trial, from, TOUCHING * RB_CONTACT_BAND * rb_problem_size(tangent->trial),
                        &tester->touching);
    const double *velocity = rb_move_velocity(tangent, tester->move);
    for (size_t i = 0; i < tester->touching.count; i++)
        if (rb_dot(tester->touching.gradients + i * tangent->size, velocity, tangent->size) <= 0)
            return false;
    return true;
}

bool rb_line_bridges(rb_line_tester *tester, const double *contact, rb_measured length)
{
    rb_trial *trial = tester->tangent.trial;
    const bool out_of_bounds = lay_line(tester, contact, length);
    if (!out_of_bounds && rb_state_free(trial, tester->end))
        return false;
    const bool crosses_free_space = tester->check == RB_BRIDGE_SAMPLED ? passes_free_state(tester, contact)
                                                                       : leaves_contact(tester, contact);
    if (!crosses_free_space)
        return false;
    rb_note_line(trial, "bridge", contact, tester->end);
    return true;
}

bool rb_sphere_seems_free(const rb_line_tester *tester, const double *centre, double radius)
{
    rb_trial *trial = tester->tangent.trial;
    rb_move_random(&tester->tangent, tester->direction);
    lay_line(tester, centre,
             (rb_measured){positive_gaussian(trial, radius / 2, radius / 2), RB_MEASURE_DISTANCE});
    return rb_edge_free(trial, centre, tester->end);
}
