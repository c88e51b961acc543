/* Finding the cells that a command line names. */
#ifndef BENCH_REPLAY_CHOICE_H
#define BENCH_REPLAY_CHOICE_H

#include "experiment/experiment.h"

/* A NULL label stands for the only one. NULL, with the labels to choose from, if there is no such cell. */
const cell *choose_cell(const experiment *e, const char *problem, const char *planner, rb_error *error);

#endif
