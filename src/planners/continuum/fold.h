/* How an arm stores length beside its base. One whose joints wrap winds it on a coil, by turning the base.
 * A base with a limit cannot wind, so that arm stores it in a meander, which has no net turn. */
#ifndef RB_PLANNERS_CONTINUUM_FOLD_H
#define RB_PLANNERS_CONTINUUM_FOLD_H

#include "planners/continuum/chain.h"

typedef struct rb_fold {
    double side;  /* 1 if it first turns left, -1 if right */
    double reach; /* about how far it extends from the base, whatever length it stores */
    /* A coil is the involute of a circle, so that its turns are evenly spaced. With no widening it is a
     * circle. */
    double radius, widening; /* its radius of curvature at the base, and the gain for each radian */
    /* A meander is a sine-generated curve: its heading is a sine of arc length. */
    double periods;   /* 0 for a coil */
    double swing;     /* the greatest amplitude of the heading, in radians */
    double curvature; /* the bound that holds the amplitude down while little is stored */
} rb_fold;

/* Folds from the loosest, at level 0, to the tightest that the arm can make. False past that. */
bool rb_fold_at_level(const rb_chain *chain, size_t level, rb_fold *fold);
/* The heading at an arc length, relative to that at the base, when the fold stores this length. */
double rb_fold_heading(const rb_fold *fold, double stored, double along);

#endif
