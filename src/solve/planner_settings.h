/* Reading a planner's entry by the planner's own table of parameters. */
#ifndef RB_SOLVE_PLANNER_SETTINGS_H
#define RB_SOLVE_PLANNER_SETTINGS_H

#include "io/loader.h"
#include "trial/trial.h"

/* Its own, and those of post-processing if it runs on straight edges. */
void rb_planner_add_keys(rb_store *store, const rb_planner *planner, rb_name_list *names);
/* The settings that its solve function takes, or NULL. Leaves every default in the entry. */
const void *rb_planner_settings_read(rb_loader *loader, const rb_planner *planner, rb_yaml *entry,
                                     rb_post_settings *post);

/* The keys of an entry that are no planner's own: those of experiments, and of post-processing. */
const char *const *rb_planner_reserved_keys(rb_store *store);

void rb_planner_add_names(rb_store *store, const rb_planner *planners, size_t count, rb_name_list *names);
/* Fails at the entry's `type`, and suggests a built-in planner or one of these others. */
void rb_fail_unknown_planner(rb_loader *loader, const rb_yaml *entry, rb_name_list *others);

#endif
