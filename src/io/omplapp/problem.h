/* The [problem] section of an OMPL.app .cfg file, in this project's keys. */
#ifndef RB_IO_OMPLAPP_PROBLEM_H
#define RB_IO_OMPLAPP_PROBLEM_H

#include "io/loader.h"
#include "io/omplapp/ini.h"

/* A problem's mapping, or NULL on bad input. */
rb_yaml *rb_ompl_problem(rb_loader *loader, const rb_ini *ini);
/* Refuses a key of the section that is repeated, or is a slip for one of these. OMPL.app passes any other on
 * as a parameter, so that gets a warning. */
bool rb_ompl_check_keys(rb_loader *loader, const rb_ini *ini, const char *section, const char *const *names);
/* The entry as text, even if it looks like a number. */
rb_yaml *rb_ompl_text(rb_store *store, const rb_yaml *entry);

#endif
