#include "planners/continuum/retraction.h"

#include "base/vec3.h"
#include "trial/trial.h"

enum { BISECTIONS = 40, FEWEST_STEPS = 32, STEPS_PER_LINK_AT_MOST = 64, MEASURED_LINKS = 1000 };

static const double LEAD_REACHES = 2.5; /* how far off a pose's own shape is joined, in reaches of the fold */

typedef struct retraction {
    rb_family family;
    rb_posture *posture;
    double *mapping_error;
    double next_measured; /* a stored length */
} retraction;

static bool state_at(rb_family *family, double stored, double *state)
{
    rb_posture *posture = ((retraction *)family)->posture;
    if (!rb_posture_store(posture, stored))
        return false;
    rb_chain_lay(posture->chain, &posture->curve, state);
    return true;
}

/* Measuring costs more than mapping, so a long arm is measured at fewer stages. */
static void measure(rb_family *family, double stored)
{
    retraction *r = (retraction *)family;
    const rb_chain *chain = r->posture->chain;
    if (!r->mapping_error || stored < r->next_measured)
        return;
    const double link = chain->scene.link_length;
    const double error = rb_mapping_error(&r->posture->curve, chain->scene.links, link, chain->joints,
                                          (size_t)ceil(stored / link));
    *r->mapping_error = fmax(*r->mapping_error, error);
    r->next_measured = stored + chain->length * (double)chain->scene.links / MEASURED_LINKS;
}

static bool tip_falls_short(rb_posture *posture, double stored, double *scratch)
{
    const rb_chain *chain = posture->chain;
    if (!rb_posture_store(posture, stored))
        return true;
    const double tip =
        chain->scene.robot == RB_SCENE_SNAKE ? rb_chain_lay(chain, &posture->curve, scratch) : chain->length;
    return tip <= rb_posture_length(posture) + 1e-12 * chain->length;
}

/* The stored length that leaves the tip at the track's end. */
static double spare_length(rb_motion *motion, rb_posture *posture)
{
    double low = 0, high = tip_falls_short(posture, 0, motion->scratch) ? 0 : posture->chain->length;
    for (int i = 0; i < BISECTIONS && low < high && rb_trial_in_budget(motion->trial); i++) {
        const double middle = (low + high) / 2;
        *(tip_falls_short(posture, middle, motion->scratch) ? &high : &low) = middle;
    }
    return high;
}

bool rb_retract(rb_motion *motion, rb_posture *posture, double *mapping_error)
{
    const rb_chain *chain = posture->chain;
    retraction r = {
        {state_at, measure, chain->length / FEWEST_STEPS, chain->scene.link_length / STEPS_PER_LINK_AT_MOST},
        posture,
        NULL,
        0};
    r.mapping_error = mapping_error;
    const double spare = spare_length(motion, posture);
    if (!state_at(&r.family, spare, motion->scratch) || !rb_motion_move(motion, motion->scratch))
        return false;
    measure(&r.family, spare);
    return rb_motion_follow(motion, &r.family, spare, chain->length);
}

/* For an arm that lies wholly near its base. */
static bool fold_at_once(rb_motion *motion, rb_posture *posture)
{
    const rb_chain *chain = posture->chain;
    const rb_point ray[] = {{0, 0, 0}, rb_vec_scale(chain->joints[1], 3 * (double)chain->scene.links)};
    const rb_track track = rb_track_of_joints(motion->trial, ray, 1, chain->length);
    retraction r = {.posture = posture};
    posture->track = &track;
    const bool folded = track.count > 0 && state_at(&r.family, chain->length, motion->scratch) &&
                        rb_motion_move(motion, motion->scratch);
    posture->track = NULL;
    return folded;
}

bool rb_retract_from_pose(rb_motion *motion, rb_posture *posture, double room)
{
    const rb_chain *chain = posture->chain;
    rb_chain_place(chain, rb_motion_last(motion));
    const rb_track track =
        rb_track_of_joints(motion->trial, chain->joints, chain->scene.links,
                           rb_clamp(room, posture->fold->reach, LEAD_REACHES * posture->fold->reach));
    if (track.count == 0)
        return fold_at_once(motion, posture);
    posture->track = &track;
    const bool folded = rb_retract(motion, posture, NULL);
    posture->track = NULL;
    return folded;
}
