/* rrtbench: all that a planner, a kind of problem or a program may use. The built-in planners use no more.
 *
 * These rules hold wherever a function says nothing else.
 *
 * Units. A state is an array of rb_state_size() doubles. A distance is between states, in the measure of
 * rb_distance. A length in the workspace is in the scene's unit. Angles are radians, and times are seconds.
 *
 * Ownership. The caller owns each array that it passes, and the function keeps no pointer to it. What a
 * function makes or returns belongs to the trial, lasts until the trial ends, and is never freed.
 *
 * Failure. No function returns NULL for lack of memory: past the memory budget, the trial ends at once by
 * longjmp (see rb_trial_on_end). To break a precondition, such as a node that is not in its tree or a
 * capability that the problem lacks, is undefined. The rrtbench program records the crash, and one that was
 * built with `make ASSERTS=1` names the precondition.
 *
 * Threads. A trial and all that it makes belong to one thread.
 */
#ifndef RRTBENCH_H
#define RRTBENCH_H

#include "rrtbench/contacts.h"
#include "rrtbench/containers.h"
#include "rrtbench/drawing.h"
#include "rrtbench/dynamics.h"
#include "rrtbench/graph.h"
#include "rrtbench/maths.h"
#include "rrtbench/planner.h"
#include "rrtbench/problem.h"
#include "rrtbench/solve.h"
#include "rrtbench/space.h"
#include "rrtbench/task_space.h"
#include "rrtbench/tree.h"
#include "rrtbench/vertices.h"

#endif
