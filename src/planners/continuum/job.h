/* What the parts of the continuum planner share while they work toward one goal. */
#ifndef RB_PLANNERS_CONTINUUM_JOB_H
#define RB_PLANNERS_CONTINUUM_JOB_H

#include "planners/continuum/chain.h"
#include "planners/continuum/motion.h"
#include "planners/continuum/route.h"
#include "problems/scene.h"
#include "trial/trial.h"

typedef struct rb_continuum_settings {
    double max_curvature, clearance;
    bool open_space;
} rb_continuum_settings;

typedef enum rb_continuum_counter {
    RB_CONTINUUM_REGIONS,
    RB_CONTINUUM_CORNERS,
    RB_CONTINUUM_TURNS,
    RB_CONTINUUM_ROUTE_LENGTH,
    RB_CONTINUUM_MAPPING_ERROR,
    RB_CONTINUUM_OPEN_SPACE,
    RB_CONTINUUM_ROUTE_SECONDS,
    RB_CONTINUUM_TRAJECTORY_SECONDS,
    /* The reasons for no-path, by how far the planner got. */
    RB_CONTINUUM_NO_ROOM,
    RB_CONTINUUM_END_COVERED,
    RB_CONTINUUM_NO_ROUTE,
    RB_CONTINUUM_BLOCKED,
} rb_continuum_counter;

typedef struct rb_continuum_job {
    rb_trial *trial;
    const rb_continuum_settings *settings;
    rb_scene scene;
    rb_workspace bounds; /* of the regions */
    rb_motion motion;
    rb_regions regions; /* the latest */
    rb_route route;     /* likewise; no pieces if there is none */
    rb_continuum_counter reason;
} rb_continuum_job;

/* job.c. Both searches are timed and counted. */
void rb_job_fails(rb_continuum_job *job, rb_continuum_counter reason);
bool rb_job_find_regions(rb_continuum_job *job, double growth, double low, double high);
bool rb_job_find_route(rb_continuum_job *job, const rb_route_query *query);
/* Cuts the motion back to the start. */
bool rb_job_restart(rb_continuum_job *job);

/* point_plan.c, arm_plan.c and open_space.c. Each is true once it has handed in a path. */
bool rb_job_plan_point(rb_continuum_job *job);
bool rb_job_plan_feeding(rb_continuum_job *job, const rb_chain *chain);
bool rb_job_plan_open_space(rb_continuum_job *job, const rb_chain *chain);

#endif
