/* The continuous arm at one stage of feeding: its fold, a tangent from that, a spiral, and then a track. */
#ifndef RB_PLANNERS_CONTINUUM_POSTURE_H
#define RB_PLANNERS_CONTINUUM_POSTURE_H

#include "planners/continuum/fold.h"
#include "planners/continuum/track.h"

typedef struct rb_posture {
    rb_curve curve;
    const rb_chain *chain;
    rb_fold fold;
    rb_track track;
    double stored;    /* the length in the fold */
    rb_point *folded; /* the fold in short steps, before it is turned about the base */
    size_t steps;
    rb_point rotation; /* the cosine and sine of that turn */
    rb_piece tangent, spiral;
    double setback; /* the distance along the track at which the spiral joins it */
    double height;  /* of the track there */
} rb_posture;

/* Set the fold and the track before use. */
rb_posture rb_posture_new(rb_trial *trial, const rb_chain *chain);
/* Stores this length in the fold, and turns it to point at the track's start. False if that is too near. */
bool rb_posture_store(rb_posture *posture, double stored);
/* The arc length from the base to the track's end. */
double rb_posture_length(const rb_posture *posture);

#endif
