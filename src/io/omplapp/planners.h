/* The [planner] section of an OMPL.app .cfg file, in this project's keys. */
#ifndef RB_IO_OMPLAPP_PLANNERS_H
#define RB_IO_OMPLAPP_PLANNERS_H

#include "io/loader.h"
#include "io/omplapp/ini.h"

/* A list of at least one planner. What has no counterpart here is left out with a warning. */
rb_yaml *rb_ompl_planners(rb_loader *loader, const rb_ini *ini);

#endif
