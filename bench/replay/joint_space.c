#include "replay/joint_space.h"

#include <assert.h>

#include "draw/picture.h"
#include "draw/trace.h"

enum { COLLISION_SAMPLES = 30000, GOAL_SAMPLES = 1000000, GOAL_DOTS = 300, TREE_STROKES = 30000 };

bool joint_space_fits(const rb_problem *problem)
{
    return !problem->dynamics && (problem->space.size == 2 || problem->space.size == 3);
}

static void add_dot(picture *p, strokes *dots, const rb_space *space, const double *state)
{
    strokes_add(dots, &p->store, state_as_point(space, state), state_as_point(space, state));
}

/* Three dimensions get fewer dots, since near ones would hide the shapes behind them. */
static void add_colliding_states(picture *p, const rb_problem *problem)
{
    const size_t most = problem->space.size == 3 ? 4000 : 10000;
    rb_rng rng = rb_rng_seeded(1);
    strokes dots = {0};
    double state[3];
    for (size_t i = 0; i < COLLISION_SAMPLES && dots.count < most; i++) {
        rb_space_sample(&problem->space, &rng, state);
        if (rb_state_collides(problem, state))
            add_dot(p, &dots, &problem->space, state);
    }
    picture_add(p, (pen){.look = LOOK_COLLIDING, .title = "colliding states", .limit = most}, SHAPE_DOTS,
                &dots);
}

static bool is_goal_state(const rb_problem *problem, const double *state)
{
    for (size_t goal = 0; goal < problem->goal_count; goal++)
        if (problem->verifier->at_goal(problem, goal, state))
            return !rb_state_collides(problem, state);
    return false;
}

/* Sampling misses a goal that is one state, so the paths' ends are tried too. */
static void add_goal_states(picture *p, const rb_problem *problem, const labelled_outcome *trials,
                            size_t count)
{
    rb_rng rng = rb_rng_seeded(2);
    strokes dots = {0};
    double state[3];
    for (size_t i = 0; i < count; i++) {
        const rb_path *path = &trials[i].outcome->path;
        if (path->count > 0 && is_goal_state(problem, rb_path_row(path, path->count - 1)))
            add_dot(p, &dots, &problem->space, rb_path_row(path, path->count - 1));
    }
    for (size_t i = 0; i < GOAL_SAMPLES && dots.count < GOAL_DOTS; i++) {
        rb_space_sample(&problem->space, &rng, state);
        if (is_goal_state(problem, state))
            add_dot(p, &dots, &problem->space, state);
    }
    const look size = dots.count > count ? LOOK_GOAL_STATES : LOOK_GOAL; /* a few dots are drawn larger */
    picture_add(p, (pen){.look = size, .title = "goal states", .limit = GOAL_DOTS}, SHAPE_DOTS, &dots);
}

static void add_trials(picture *p, const rb_problem *problem, const labelled_outcome *trials, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const strokes edges = trace_search(&p->store, problem, trials[i].outcome, TRACE_STATE_SPACE);
        const char *title =
            rb_store_format(&p->store, "%s %s", trials[i].planner, search_title(trials[i].outcome));
        const pen with = {
            .look = LOOK_TREE, .title = title, .series = i, .limit = TREE_STROKES / p->panel_count};
        picture_add(p, with, SHAPE_EDGES, &edges);
    }
    add_goal_states(p, problem, trials, count);
    for (size_t i = 0; i < count; i++) {
        const strokes line = trace_path(&p->store, problem, &trials[i].outcome->path, TRACE_STATE_SPACE);
        const char *title = rb_store_format(&p->store, "%s path", trials[i].planner);
        const pen with = {.look = LOOK_BRANCH, .title = title, .series = i, .limit = TREE_STROKES};
        picture_add(p, with, SHAPE_LINES, &line);
    }
}

bool joint_space_draw(figure_set *figures, scene_request r, const labelled_outcome *trials, size_t count,
                      rb_error *error)
{
    assert(joint_space_fits(r.problem));
    static const char *const names[] = {"q1", "q2", "q3"};
    const rb_space *space = &r.problem->space;
    const rb_workspace box = {space->size, state_as_point(space, space->lower),
                              state_as_point(space, space->upper)};
    picture p;
    if (!picture_open(&p, figures, r.name, &box, error))
        return false;
    p.axis_names = names;
    p.stretched = true;
    if (space->size == 2) {
        picture_add_panel(&p, view_flat(AXIS_X, AXIS_Y));
    } else {
        picture_add_panel(&p, view_as_cube(view_oblique(20, 22), &box));
        picture_add_panel(&p, view_as_cube(view_oblique(110, 22), &box));
    }
    add_colliding_states(&p, r.problem);
    add_trials(&p, r.problem, trials, count);
    strokes start = {0};
    add_dot(&p, &start, space, r.problem->start);
    picture_add(&p, (pen){.look = LOOK_ROBOT, .title = "start", .limit = GOAL_DOTS}, SHAPE_DOTS, &start);
    return picture_draw(&p, r.heading, error);
}
