/* Taking the planners and the kinds of problem that a plug-in or a program offers, whichever release of the
 * headers it was built with. */
#ifndef RB_SOLVE_OFFERS_H
#define RB_SOLVE_OFFERS_H

#include "base/store.h"
#include "rrtbench/problem.h"

enum { RB_MAX_OFFERED = 256 };

/* Checked copies, in which members that an older header lacked are zero. */
typedef struct rb_offers {
    const rb_planner *planners;
    size_t planner_count;
    const rb_problem_kind *kinds;
    size_t kind_count;
} rb_offers;

/* Either offer may be NULL. */
bool rb_offers_take(rb_store *store, const rb_plugin *planners, const rb_problem_plugin *kinds,
                    rb_offers *offers, rb_error *error);
/* NULL if none of its planners has this name. */
const rb_planner *rb_offered_planner(const rb_offers *offers, const char *name);

#endif
