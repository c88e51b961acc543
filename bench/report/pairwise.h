/* The planners of each problem against one another, as ratios with intervals. */
#ifndef BENCH_REPORT_PAIRWISE_H
#define BENCH_REPORT_PAIRWISE_H

#include "report/path_costs.h"
#include "report/summary.h"

/* On the scenes of a family that both ran. Pairing takes out how much harder one scene is than another. */
typedef struct scene_by_scene {
    size_t count;          /* 0 unless scenes are pooled */
    size_t slower, faster; /* scenes where its median time is so, whatever censored trials need */
    bracket time, nodes;   /* the median of the scenes' own ratios of medians */
} scene_by_scene;

/* Every ratio is the planner's over the baseline's. */
typedef struct planner_pair {
    const cell_summary *planner, *baseline;  /* the baseline is the one with the lower median time */
    bracket time, mean_time, nodes, success; /* of the estimates in their summaries; the mean is restricted */
    scene_by_scene scenes;
    paired_lengths lengths;
} planner_pair;

typedef struct problem_pairs {
    const cell_summary *fastest;
    planner_pair *pairs; /* those with the fastest come first, its nearest rival leading */
    size_t count, rival_count;
    size_t shown_count; /* so many of the first are few enough for a page */
} problem_pairs;

/* One for each of the summary's problems. */
const problem_pairs *pairwise_compare(rb_store *store, const summary *s);
/* The pair of this cell and the fastest, or NULL if it is the fastest. */
const planner_pair *pair_with_fastest(const problem_pairs *problem, const cell_summary *c);

#endif
