/* Giving a peer the same work as one of our cells, timing both, and checking that the peer did that work. */
#ifndef BENCH_SPEED_SUPPORT_PEER_WORK_H
#define BENCH_SPEED_SUPPORT_PEER_WORK_H

#include "collision/shapes/shape.h"
#include "speed/peers/peer.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum { MOST_PEERS = 2 };

/* What one side did in its rounds. */
typedef struct side_work {
    samples seconds, nodes;
    path_tally tally;
} side_work;

/* One cell against a peer's planner, which may be set up in several ways. Round i is the cell's trial i. */
typedef struct peer_comparison {
    const experiment *experiment;
    const cell *cell;
    peer_result (*solve)(const void *query, uint64_t seed, rb_store *store);
    const void *queries[MOST_PEERS]; /* those that are not used are NULL */
    bool warms_up_peers;             /* by one trial that is not counted, as ours always are */
    bool times_failures;             /* a trial without a path gives its seconds, not infinity */
} peer_comparison;

typedef struct compared_work {
    side_work peers[MOST_PEERS];
    simd_levels levels;
    side_work ours[MOST_LEVELS];
} compared_work;

/* Where one of the planner's real parameters lies in its settings, and its value in this cell. */
size_t planner_number_offset(const cell *c, const char *name);
double planner_number(const cell *c, const char *name);
/* Gives up unless all are boxes. */
const peer_box *peer_boxes(rb_store *store, const rb_shapes *shapes);

/* Judges a path, which may have no rows, with our verifier. */
void tally_path(path_tally *tally, const rb_problem *problem, const double *rows, size_t count);
compared_work compare_with_peers(rb_store *store, const peer_comparison *comparison);

/* A row for each of our vector levels, against one of the peers. */
void print_speedups(rb_store *store, const char *name, const compared_work *work, size_t peer,
                    speed_goal goal);
/* A note with a side's median nodes and its tally. */
void print_side(rb_store *store, const char *who, const side_work *work);
/* For sides that draw the same samples: gives up unless most of their trees are within 1% in size. Rounding
 * and the edge checks set a few trials apart. */
void check_same_work(const side_work *ours, const side_work *peer);

#endif
