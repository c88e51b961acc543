/* Reading a planner's entry by the planner's own table of parameters. */
#ifndef BENCH_EXPERIMENT_PLANNER_SETTINGS_H
#define BENCH_EXPERIMENT_PLANNER_SETTINGS_H

#include "io/loader.h"
#include "trial/trial.h"

/* Its own, and those of post-processing if it runs on straight edges. */
void planner_add_parameter_names(rb_store *store, const rb_planner *planner, rb_name_list *names);
/* The settings that its solve function takes, or NULL. Leaves every default in the entry. */
const void *planner_settings_read(rb_loader *loader, const rb_planner *planner, rb_yaml *entry,
                                  rb_post_settings *post);

/* Whether a planner's entry has another use for this key. */
bool parameter_name_is_reserved(const char *name);
/* Whether a user could have given the parameter's fallback. */
bool parameter_check_default(const rb_param *param, rb_error *error);
bool parameter_takes_auto(const rb_param *param);
/* The numbers that a user may give. */
rb_range parameter_range(const rb_param *param);

#endif
