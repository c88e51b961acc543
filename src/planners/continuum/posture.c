#include "planners/continuum/posture.h"

#include <assert.h>

#include "base/vec3.h"

/* The fold is integrated in STEPS_PER_LINK steps for each link, and aimed at most MOST_AIMS times. */
enum { STEPS_PER_LINK = 2, MOST_AIMS = 8 };

static const double BASE_SHARE = 0.95; /* of the base's limit that a fold aims to use */
/* The first link has about the heading that the curve has this many joint spacings from the base. */
static const double FIRST_LINK_HEADING_AT = 0.6;
static const double ROUNDING = 1e-9; /* of a count of steps, or of an angle */

static double step_length(const rb_posture *p)
{
    return p->chain->scene.link_length / STEPS_PER_LINK;
}

static rb_point rotated(rb_point p, rb_point by)
{
    return (rb_point){p.x * by.x - p.y * by.y, p.x * by.y + p.y * by.x, 0};
}

static rb_point fold_point(const rb_posture *p, double along)
{
    const double step = step_length(p);
    const size_t i = (size_t)rb_clamp(along / step, 0, (double)(p->steps - 1));
    const double from = (double)i * step;
    const double share = (along - from) / rb_min(step, p->stored - from);
    return rotated(rb_vec_along(p->folded[i], rb_vec_sub(p->folded[i + 1], p->folded[i]), share),
                   p->rotation);
}

static rb_point point_at(const rb_curve *curve, double along)
{
    const rb_posture *p = (const rb_posture *)curve;
    if (along < p->stored && p->steps > 0)
        return fold_point(p, along);
    along -= p->stored;
    const double lead = p->tangent.length + p->spiral.length;
    if (along >= lead)
        return rb_track_point(&p->track, along - lead + p->setback);
    rb_point point = along <= p->tangent.length ? rb_piece_point(&p->tangent, along)
                                                : rb_piece_point(&p->spiral, along - p->tangent.length);
    point.z = p->height * along / lead;
    return point;
}

rb_posture rb_posture_new(rb_trial *trial, const rb_chain *chain)
{
    return (rb_posture){.curve = {point_at},
                        .chain = chain,
                        .folded = RB_ALLOC(trial, rb_point, STEPS_PER_LINK * chain->scene.links + 2)};
}

/* `bend` is a further turn, spread evenly over the fold. */
static double fold_heading(const rb_posture *p, double bend, double along)
{
    return rb_fold_heading(&p->fold, p->stored, along) + (p->stored > 0 ? bend * along / p->stored : 0);
}

/* Integrates the fold's heading by the midpoint rule. */
static void lay_out_fold(rb_posture *p, double bend)
{
    const double step = step_length(p);
    p->folded[0] = (rb_point){0};
    for (size_t i = 0; i < p->steps; i++) {
        const double from = (double)i * step, length = rb_min(step, p->stored - from);
        p->folded[i + 1] =
            rb_vec_along(p->folded[i], rb_unit_at(fold_heading(p, bend, from + length / 2)), length);
    }
}

/* Turns the fold about the base until the tangent from its end meets the track's start. Gives the first
 * link's heading, or NaN if no tangent reaches the track. */
static double aim(rb_posture *p, double bend)
{
    lay_out_fold(p, bend);
    const double end_heading = fold_heading(p, bend, p->stored);
    const rb_point end = p->folded[p->steps], out = rb_unit_at(end_heading), target = p->track.pieces[0].from;
    /* The tangent passes the base at this distance, however the fold is turned. */
    const double offset = rb_vec_cross(end, out).z;
    const double square = target.x * target.x + target.y * target.y - offset * offset;
    if (square <= 0 || sqrt(square) < rb_vec_dot(end, out))
        return NAN;
    const double heading = rb_atan2(target.y, target.x) + rb_atan2(offset, sqrt(square));
    p->rotation = rb_unit_at(heading - end_heading);
    p->tangent = (rb_piece){
        .from = rotated(end, p->rotation), .heading = heading, .length = sqrt(square) - rb_vec_dot(end, out)};
    return heading - end_heading +
           fold_heading(p, bend, rb_min(p->stored, p->chain->joint_spacing * FIRST_LINK_HEADING_AT));
}

/* Fits the spiral from the tangent on to the track. */
static void round_corner(rb_posture *p)
{
    const double deflection = rb_wrap_angle(p->track.pieces[0].heading - p->tangent.heading);
    p->setback = rb_min(p->track.setback, p->tangent.length);
    p->tangent.length -= p->setback;
    const double chord = 2 * p->setback * rb_sincos(deflection / 2).cos;
    p->spiral = (rb_piece){.from = rb_piece_point(&p->tangent, p->tangent.length),
                           .heading = p->tangent.heading,
                           .length = chord / rb_spiral_chord_ratio(deflection),
                           .deflection = deflection};
    p->height = rb_track_point(&p->track, p->setback).z;
}

bool rb_posture_store(rb_posture *posture, double stored)
{
    assert(stored >= 0 && stored <= posture->chain->length && posture->track.count > 0);
    const double limit = BASE_SHARE * posture->chain->scene.joint_limit;
    posture->stored = stored;
    posture->steps = (size_t)rb_max(0, ceil(stored / step_length(posture) - ROUNDING));
    /* Any turn beyond the base's limit is spread over the fold, which is then aimed again. */
    double bend = 0;
    for (int i = 0; i < MOST_AIMS; i++) {
        const double base = aim(posture, bend);
        if (isnan(base))
            return false;
        const double excess = base - rb_clamp(base, -limit, limit);
        if (limit == 0 || fabs(excess) < ROUNDING)
            break;
        bend += excess;
    }
    round_corner(posture);
    return true;
}

double rb_posture_length(const rb_posture *posture)
{
    return posture->stored + posture->tangent.length + posture->spiral.length +
           rb_track_length(&posture->track) - posture->setback;
}
