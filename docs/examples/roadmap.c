/* A planner on a graph: Lazy PRM (Bohlin and Kavraki, 2000). It joins each sample to its nearest neighbours
 * without checking the edges, and checks only those of the shortest path.
 *
 *     cc -O2 -shared -fPIC $(pkg-config --cflags rrtbench) roadmap.c -o roadmap.so
 *     rrtbench run demo --set plugins=roadmap.so --set 'planners=[rrt, roadmap]' --trials 10
 */
#include <math.h>
#include <rrtbench.h>

typedef struct settings {
    int64_t neighbours, batch;
} settings;

enum { SEARCHES };

/* What A* knows of a vertex. */
typedef struct visit {
    double cost;
    rb_node previous;
    bool is_goal;
} visit;

typedef struct roadmap {
    rb_trial *trial;
    const settings *settings;
    rb_graph *graph;
    rb_vertices *vertices;
    rb_array visits;
    rb_heap *open;
    rb_node *path; /* with room for so many vertices */
    size_t room;
} roadmap;

static visit *visit_of(const roadmap *r, rb_node node)
{
    return rb_array_at(&r->visits, (size_t)node);
}

static void add_vertex(roadmap *r, const double *state)
{
    const rb_neighbours near =
        rb_vertices_near(r->vertices, state, INFINITY, (size_t)r->settings->neighbours);
    const rb_node added = rb_graph_add(r->graph, state);
    *(visit *)rb_array_append(&r->visits) = (visit){.is_goal = rb_at_goal(r->trial, state)};
    for (size_t i = 0; i < near.count; i++) {
        rb_graph_connect(r->graph, near.items[i].node, added, false);
        if (rb_space_of(r->trial)->asymmetric)
            rb_graph_connect(r->graph, added, near.items[i].node, false);
    }
}

static void relax(const roadmap *r, rb_node node, rb_node previous, double cost)
{
    visit *known = visit_of(r, node);
    if (cost >= known->cost)
        return;
    known->cost = cost;
    known->previous = previous;
    rb_heap_set(r->open, (uint32_t)node, cost + rb_cost_to_goal(r->trial, rb_vertex_state(r->vertices, node)),
                0);
}

/* A* from the start, which is vertex 0. Gives the goal that it reaches, or RB_NO_NODE. */
static rb_node search(const roadmap *r)
{
    rb_count(r->trial, SEARCHES, 1);
    for (rb_node node = 0; (size_t)node < r->visits.count; node++) {
        visit_of(r, node)->cost = INFINITY;
        rb_heap_remove(r->open, (uint32_t)node);
    }
    relax(r, 0, RB_NO_NODE, 0);
    while (rb_heap_size(r->open) > 0) {
        const rb_node node = (rb_node)rb_heap_pop(r->open).item;
        if (visit_of(r, node)->is_goal)
            return node;
        for (size_t i = 0; i < rb_graph_degree(r->graph, node); i++) {
            const rb_node next = rb_graph_neighbour(r->graph, node, i);
            const double edge =
                rb_cost(r->trial, rb_vertex_state(r->vertices, node), rb_vertex_state(r->vertices, next));
            relax(r, next, node, visit_of(r, node)->cost + edge);
        }
    }
    return RB_NO_NODE;
}

/* If an edge of the path is blocked, the graph loses that edge, and this gives false. */
static bool hand_in(roadmap *r, rb_node goal)
{
    if (r->room < r->visits.count) {
        r->room = 2 * r->visits.count;
        r->path = RB_ALLOC(r->trial, rb_node, r->room);
    }
    size_t first = r->room;
    for (rb_node node = goal; node != RB_NO_NODE; node = visit_of(r, node)->previous)
        r->path[--first] = node;
    return rb_graph_solves(r->graph, r->path + first, r->room - first);
}

static bool finds_path(roadmap *r)
{
    for (rb_node goal = search(r); goal != RB_NO_NODE && rb_trial_in_budget(r->trial); goal = search(r))
        if (hand_in(r, goal))
            return true;
    return false;
}

static rb_status solve(rb_trial *trial, const void *given)
{
    roadmap r = {.trial = trial, .settings = given, .graph = rb_graph_new(trial), .open = rb_heap_new(trial)};
    r.vertices = rb_graph_vertices(r.graph);
    r.visits = rb_array_start(trial, sizeof(visit));
    double *state = rb_state_new(trial);
    add_vertex(&r, rb_start(trial));

    for (int64_t drawn = 1; rb_trial_next_iteration(trial); drawn++) {
        rb_sample(trial, state);
        if (rb_state_free(trial, state))
            add_vertex(&r, state);
        if (drawn % r.settings->batch != 0)
            continue;
        if (rb_goal_sample(trial, state))
            add_vertex(&r, state);
        if (finds_path(&r))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    {"neighbours", RB_PARAM_INTEGER, offsetof(settings, neighbours), "10", 1, 1000,
     "edges for each new vertex", NULL},
    {"batch", RB_PARAM_INTEGER, offsetof(settings, batch), "50", 1, 1e6, "samples between searches", NULL},
    {0},
};

static const rb_counter counters[] = {{"searches", "runs of A*"}, {0}};

static const rb_planner planner = {
    .name = "roadmap",
    .summary = "A roadmap whose edges are checked only when a shortest path uses them",
    .needs = RB_EDGES,
    .settings_size = sizeof(settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};

RB_PLUGIN(&planner);
