/* A planar arm's `clutter` key, which generates its obstacles and its goal. */
#ifndef RB_PROBLEMS_PLANAR_ARM_CLUTTER_READER_H
#define RB_PROBLEMS_PLANAR_ARM_CLUTTER_READER_H

#include "io/loader.h"
#include "problems/planar_arm/planar_arm.h"

/* `map` is the problem's. Needs the arm's body, and fills in its start, goal and obstacles. */
bool rb_read_clutter(rb_loader *loader, rb_yaml *map, rb_planar_arm_settings *arm);

#endif
