/* A node's productive region: its maximum reachable area if that holds the goal, else its detour domain
 * (Lee and Yoon, ICRA 2014, sections IV-B and IV-C). */
#ifndef RB_PLANNERS_TASK_SPACE_REGION_H
#define RB_PLANNERS_TASK_SPACE_REGION_H

#include "rrtbench.h"

typedef enum rb_region_kind {
    RB_REGION_ANYWHERE, /* a side has no constraining obstacle, so sampling stays uniform */
    RB_REGION_PROMISING,
    RB_REGION_DETOUR,
} rb_region_kind;

typedef struct rb_region {
    rb_region_kind kind;
    bool reversed; /* an even number of links cross the base line */
    double length; /* of the arm */
    rb_point tip;
    rb_point left, right; /* the constraining obstacles; the base line joins them */
} rb_region;

/* An obstacle constrains the arm if it is within `range` of the last link. */
rb_region rb_region_of(const rb_skeleton *arm, const rb_side_obstacles *obstacles, double range,
                       rb_point goal);

/* Beyond the base line: the sector from the base between the obstacles, and a half-disc round each. */
bool rb_region_reaches(const rb_region *region, rb_point p);
/* The wedge from the tip through the obstacles, or the opposite one. */
bool rb_region_detours(const rb_region *region, rb_point p);
bool rb_region_is_productive(const rb_region *region, rb_point p);

#endif
