/* Giving a peer the same work as one of our cells, and checking that it did it. */
#ifndef BENCH_SPEED_SUPPORT_PEER_WORK_H
#define BENCH_SPEED_SUPPORT_PEER_WORK_H

#include "speed/support/trials.h"

/* The value of one of the planner's real parameters. */
double planner_number(const cell *c, const char *name);
/* Judges a peer's path, which may have no rows, with our verifier. */
void tally_path(path_tally *tally, const rb_problem *problem, const rb_path *path);
/* A note with a side's median nodes and its tally. */
void print_side(rb_store *store, const char *who, samples nodes, path_tally tally);
/* For sides that draw the same samples: gives up unless most of their trees are within 1% in size. Rounding
 * and the edge checks set a few trials apart. */
void check_same_work(samples ours, samples peer);

#endif
