/* Files of states and paths: a row a line, its numbers separated by spaces, tabs, commas or semicolons.
 * The first may hold titles. Blank lines, and all from a # on, are skipped. */
#ifndef RB_PROBLEMS_STATES_H
#define RB_PROBLEMS_STATES_H

#include "base/store.h"
#include "trial/verify.h"

enum { RB_STATES_MAX_MEGABYTES = 256 };

/* Each row is a state of the problem, which is normalised, and then `extra` more numbers. */
bool rb_states_read(rb_store *store, const char *path, const rb_problem *problem, size_t extra, rb_path *rows,
                    rb_error *error);

#endif
