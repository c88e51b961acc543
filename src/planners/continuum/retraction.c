#include "planners/continuum/retraction.h"

#include "base/vec3.h"

/* A retraction's step is at most the arm's length over FEWEST_STEPS, and at least a link over
 * MOST_STEPS_PER_LINK. */
enum { FEWEST_STEPS = 32, MOST_STEPS_PER_LINK = 64, BISECTIONS = 40 };
/* Measuring the mapping's error costs more than mapping. So a retraction measures about this many links in
 * all, and a long arm at fewer stages. */
enum { MEASURED_LINKS = 1000 };

/* A fold's tangent joins the arm's own shape at most this many of the fold's reaches from the base. */
static const double FARTHEST_JOIN = 2.5;
static const double ROUNDING = 1e-12; /* as a share of the arm's length */

/* The arm's states by the length that is stored in the fold. */
typedef struct retraction_curve {
    rb_state_curve curve;
    rb_posture *posture;
    double *mapping_error;
    double next_measured; /* the stored length at which the error is measured next */
} retraction_curve;

static bool map_posture(rb_posture *posture, double stored, double *state)
{
    if (!rb_posture_store(posture, stored))
        return false;
    rb_chain_map(posture->chain, &posture->curve, state);
    return true;
}

static bool move_to_posture(rb_trajectory *trajectory, rb_posture *posture, double stored)
{
    return map_posture(posture, stored, trajectory->scratch) &&
           rb_trajectory_move(trajectory, trajectory->scratch);
}

static bool state_at(rb_state_curve *curve, double stored, double *state)
{
    return map_posture(((retraction_curve *)curve)->posture, stored, state);
}

static void measure_error(rb_state_curve *curve, double stored)
{
    retraction_curve *r = (retraction_curve *)curve;
    const rb_chain *chain = r->posture->chain;
    if (!r->mapping_error || stored < r->next_measured)
        return;
    const double error =
        rb_mapping_error(chain, &r->posture->curve, (size_t)ceil(stored / chain->scene.link_length));
    *r->mapping_error = fmax(*r->mapping_error, error);
    r->next_measured = stored + chain->length * (double)chain->scene.links / MEASURED_LINKS;
}

/* True unless the tip passes the track's end. A snake cuts corners, so only mapping it tells how far it
 * comes. */
static bool stores_enough(rb_posture *posture, double stored, double *scratch)
{
    const rb_chain *chain = posture->chain;
    if (!rb_posture_store(posture, stored))
        return true;
    const double tip =
        chain->scene.robot == RB_SCENE_SNAKE ? rb_chain_map(chain, &posture->curve, scratch) : chain->length;
    return tip <= rb_posture_length(posture) + ROUNDING * chain->length;
}

/* The stored length that leaves the tip at the track's end, by bisection. */
static double spare_length(rb_trajectory *trajectory, rb_posture *posture)
{
    if (stores_enough(posture, 0, trajectory->scratch))
        return 0;
    double low = 0, high = posture->chain->length;
    for (int i = 0; i < BISECTIONS && rb_trial_in_budget(trajectory->trial); i++) {
        const double middle = (low + high) / 2;
        if (stores_enough(posture, middle, trajectory->scratch))
            high = middle;
        else
            low = middle;
    }
    return high;
}

bool rb_retract(rb_trajectory *trajectory, rb_posture *posture, double *mapping_error)
{
    const rb_chain *chain = posture->chain;
    retraction_curve r = {.curve = {.state_at = state_at,
                                    .reached = measure_error,
                                    .longest_step = chain->length / FEWEST_STEPS,
                                    .shortest_step = chain->scene.link_length / MOST_STEPS_PER_LINK},
                          .posture = posture,
                          .mapping_error = mapping_error};
    const double spare = spare_length(trajectory, posture);
    if (!move_to_posture(trajectory, posture, spare))
        return false;
    measure_error(&r.curve, spare);
    return rb_trajectory_follow(trajectory, &r.curve, spare, chain->length);
}

/* An arm that lies wholly near its base has no shape to retract along. It folds by one edge, with the fold
 * aimed along its first link. */
static bool fold_at_once(rb_trajectory *trajectory, rb_posture *posture)
{
    const rb_chain *chain = posture->chain;
    const rb_point long_ray[] = {{0, 0, 0}, rb_vec_scale(chain->joints[1], 3 * (double)chain->scene.links)};
    posture->track = rb_track_of_joints(trajectory->trial, long_ray, 1, chain->length);
    return posture->track.count > 0 && move_to_posture(trajectory, posture, chain->length);
}

bool rb_retract_from_pose(rb_trajectory *trajectory, const double *state, rb_posture *posture,
                          double free_radius)
{
    const rb_chain *chain = posture->chain;
    if (!rb_trajectory_begin(trajectory, state))
        return false;
    rb_chain_place_joints(chain, state);
    const double join = rb_clamp(free_radius, posture->fold.reach, FARTHEST_JOIN * posture->fold.reach);
    posture->track = rb_track_of_joints(trajectory->trial, chain->joints, chain->scene.links, join);
    if (posture->track.count == 0)
        return fold_at_once(trajectory, posture);
    return rb_retract(trajectory, posture, NULL);
}
