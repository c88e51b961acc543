/* Translating the sections of an OMPL.app .cfg file into this project's keys. */
#ifndef RB_IO_OMPLAPP_OMPLAPP_H
#define RB_IO_OMPLAPP_OMPLAPP_H

#include "io/loader.h"
#include "io/omplapp/ini.h"

/* problem.c: the [problem] section as a problem's mapping, or NULL on bad input. */
rb_yaml *rb_ompl_problem(rb_loader *loader, const rb_yaml *ini);
/* Refuses a key of the section that is repeated, or is a misspelling of one of these. OMPL.app passes any
 * other on as a parameter, so that gets a warning. */
bool rb_ompl_check_keys(rb_loader *loader, const rb_yaml *ini, const char *section, const char *const *names);
/* The entry as text, even if it looks like a number. */
rb_yaml *rb_ompl_text(rb_store *store, const rb_yaml *entry);
/* vehicle.c: turns the mapping of a rigid body into that of the car which the `control` key names. */
bool rb_ompl_make_vehicle(rb_loader *loader, rb_yaml *problem, const rb_yaml *control);
/* planners.c: a list of at least one planner. What has no counterpart here is left out with a warning. */
rb_yaml *rb_ompl_planners(rb_loader *loader, const rb_yaml *ini);

#endif
