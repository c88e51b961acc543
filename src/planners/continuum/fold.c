#include "planners/continuum/fold.h"

#include "base/maths.h"

static const double LOOSEST_COIL = 0.1; /* its radius, as a share of the arm's length */
static const double TIGHTENING = 0.7;   /* a fold's size over that of the level before */
static const double COIL_GAP = 0.4;     /* between turns that may not touch, in joint spacings */
/* The most that a fold turns at one joint, in radians. It is less where links may not touch. */
static const double TIGHTEST_TURN = 1.5, TIGHTEST_TURN_APART = 1.2;

/* A meander advances by J0(swing) of its length. At the first zero of that Bessel function it is a figure of
 * eight that stays put. Past about 2.09 it crosses itself, so an open one swings less. */
static const double CLOSED_SWING = 2.404825557695773;
static const double OPEN_SWING = 2.0, OPEN_ADVANCE = 0.224;
static const double ADVANCE_PER_SWING = -0.577; /* the slope of J0 at the open swing */
static const double NECK_RADII = 2.5;           /* the further advance in each period, in link radii */
static const double GREATEST_ADVANCE = 0.81;    /* the maximum of swing * J0(swing), rounded up */
static const double WIDTH = 0.4;                /* of a meander, as a share of a period's length */

static double tightest_curvature(const rb_chain *chain)
{
    return rb_chain_curvature(chain, chain->scene.self_collision ? TIGHTEST_TURN_APART : TIGHTEST_TURN);
}

static double shrinkage(size_t level)
{
    double share = 1;
    while (level-- > 0)
        share *= TIGHTENING;
    return share;
}

static bool coil_at_level(const rb_chain *chain, size_t level, rb_fold *fold)
{
    const double least = 1 / tightest_curvature(chain);
    const double radius = LOOSEST_COIL * chain->length * shrinkage(level);
    *fold = (rb_fold){.side = 1,
                      .radius = rb_max(radius, least),
                      .widening = chain->scene.self_collision ? COIL_GAP * chain->joint_spacing / RB_TAU : 0};
    /* The square root is the radius of curvature when all of the arm is wound. */
    fold->reach = fold->radius + fold->widening +
                  sqrt(fold->radius * fold->radius + 2 * fold->widening * chain->length);
    return level == 0 || radius > TIGHTENING * least;
}

static bool meander_at_level(const rb_chain *chain, size_t level, rb_fold *fold)
{
    const bool open = chain->scene.self_collision;
    *fold = (rb_fold){.side = 1,
                      .periods = rb_max((double)level + 1, floor(1 / shrinkage(level))),
                      .swing = open ? OPEN_SWING : CLOSED_SWING,
                      .curvature = tightest_curvature(chain)};
    const double neck_advance =
        open ? NECK_RADII * chain->scene.link_radius * fold->periods / chain->length : 0;
    fold->swing += neck_advance / ADVANCE_PER_SWING;
    /* While little is stored, the curvature bound makes the swing grow in proportion to the stored length. */
    const double length_per_swing = RB_TAU * fold->periods / fold->curvature;
    const double ahead = open ? (OPEN_ADVANCE + neck_advance) * chain->length : 0;
    const double aside = WIDTH * chain->length / fold->periods;
    fold->reach = rb_max(GREATEST_ADVANCE * length_per_swing, sqrt(ahead * ahead + aside * aside));
    return level == 0 || (fold->swing > OPEN_SWING / 2 && fold->swing * length_per_swing <= chain->length);
}

bool rb_fold_at_level(const rb_chain *chain, size_t level, rb_fold *fold)
{
    return chain->scene.joint_limit > 0 ? meander_at_level(chain, level, fold)
                                        : coil_at_level(chain, level, fold);
}

double rb_fold_heading(const rb_fold *fold, double stored, double along)
{
    if (fold->periods == 0)
        return fold->side * 2 * along /
               (fold->radius + sqrt(fold->radius * fold->radius + 2 * fold->widening * along));
    if (stored <= 0)
        return 0;
    const double wavenumber = RB_TAU * fold->periods / stored;
    return fold->side * rb_min(fold->swing, fold->curvature / wavenumber) * rb_sincos(wavenumber * along).sin;
}
