/* How an arm stores length beside its base. One whose joints wrap winds it on a coil, by turning the base.
 * A base with a limit cannot wind, so that arm stores it in a meander, which has no net turn. */
#ifndef RB_PLANNERS_CONTINUUM_FOLD_H
#define RB_PLANNERS_CONTINUUM_FOLD_H

#include "planners/continuum/chain.h"

typedef struct rb_fold {
    double side;  /* 1 if it first turns left, -1 if right */
    double reach; /* from the base, about, whatever it stores */
    /* A coil is the involute of a circle, so that its turns are evenly spaced; with no widening, a circle. */
    double radius, widening; /* its radius of curvature at the base, and the gain for each radian */
    /* A meander's heading is a sine of arc length. */
    double periods;   /* 0 for a coil */
    double swing;     /* the greatest amplitude */
    double curvature; /* the bound that holds the amplitude down while little is stored */
} rb_fold;

/* Folds from the loosest, at level 0, to the tightest that the arm can make. False past that. */
bool rb_fold_at_level(const rb_chain *chain, size_t level, rb_fold *fold);
/* At an arc length, from the heading at the base. */
double rb_fold_heading(const rb_fold *fold, double stored, double along);

#endif
