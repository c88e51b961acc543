#include "draw/scene.h"

#include <assert.h>

#include "base/text/suggest.h"
#include "draw/marks.h"
#include "draw/motion.h"
#include "draw/simulation.h"
#include "draw/trace.h"

/* The most strokes of one thing in a figure, over all its panels. */
enum { WORLD_STROKES = 60000, TREE_STROKES = 30000, ROBOT_STROKES = 6000, NOTE_STROKES = 20000 };
enum { POSES_BETWEEN = 6, FRAMES = 60, MOST_NOTE_TITLES = 12, KEY_POINT_STROKES = 400 };
enum { AZIMUTH = 32, ELEVATION = 24 }; /* of the oblique view, in degrees */

static pen pen_for(const picture *p, look l, const char *title, size_t strokes_in_all)
{
    return (pen){.look = l, .title = title, .limit = strokes_in_all / p->panel_count};
}

static void add_world(picture *p, const sketch *world, rb_mark_role role, pen with)
{
    const sketch part = sketch_part(world, role, NULL);
    picture_add_marks(p, with, &part);
}

/* Opens a picture with the obstacles in it, and gives the world's marks. One view of a 3-D scene hides depth,
 * so a still has three orthographic views too. An animation gets fewer strokes, since gnuplot reads them
 * again for every frame. */
static bool open_scene(picture *p, figure_set *figures, scene_request r, bool is_still, sketch *world,
                       rb_error *error)
{
    const rb_workspace *box = &r.problem->workspace;
    if (!picture_open(p, figures, r.name, box, error))
        return false;
    picture_add_panel(p, box->dimensions == 3 ? view_oblique(AZIMUTH, ELEVATION) : view_flat(AXIS_X, AXIS_Y));
    if (box->dimensions == 3 && is_still) {
        picture_add_panel(p, view_flat(AXIS_X, AXIS_Y));
        picture_add_panel(p, view_flat(AXIS_X, AXIS_Z));
        picture_add_panel(p, view_flat(AXIS_Y, AXIS_Z));
    }
    *world = sketch_of_world(&p->store, r.problem);
    const size_t most = is_still ? WORLD_STROKES : WORLD_STROKES / 4;
    add_world(p, world, RB_ROLE_OBSTACLE, pen_for(p, LOOK_OBSTACLE, "obstacles", most));
    return true;
}

static void add_goals(picture *p, const sketch *world)
{
    add_world(p, world, RB_ROLE_GOAL, pen_for(p, LOOK_GOAL, "goal", ROBOT_STROKES));
}

static void add_robot(picture *p, const rb_problem *problem, const double *state, pen with)
{
    rb_store scratch = {0};
    const sketch robot = sketch_of_robot(&scratch, problem, state);
    picture_add_marks(p, with, &robot);
    rb_store_free(&scratch);
}

static void add_start(picture *p, const rb_problem *problem)
{
    add_robot(p, problem, problem->start, pen_for(p, LOOK_START, "start", ROBOT_STROKES));
}

static void add_path(picture *p, const rb_problem *problem, const rb_path *path)
{
    const strokes line = trace_path(&p->store, problem, path, TRACE_WORKSPACE);
    picture_add(p, pen_for(p, LOOK_PATH, "path", TREE_STROKES), SHAPE_LINES, &line);
}

static void add_poses(picture *p, const rb_problem *problem, const rb_path *path)
{
    const motion m = motion_of(&p->store, problem, path);
    double *state = RB_NEW(&p->store, double, problem->space.size);
    for (size_t i = 1; i <= POSES_BETWEEN; i++) {
        motion_state(&m, (double)i / (POSES_BETWEEN + 1), state);
        add_robot(p, problem, state, pen_for(p, LOOK_POSE, "on the way", ROBOT_STROKES));
    }
    add_robot(p, problem, rb_path_row(path, path->count - 1), pen_for(p, LOOK_ROBOT, "end", ROBOT_STROKES));
}

static void add_key_points(picture *p, const rb_problem *problem, const rb_path *path)
{
    const rb_drawing_ops *drawing = problem->drawing;
    const motion m = motion_of(&p->store, problem, path);
    double *state = RB_NEW(&p->store, double, problem->space.size);
    for (size_t index = 0; index < MOST_NOTE_TITLES; index++) {
        rb_point at, next;
        const char *name = drawing->key_point(problem, index, path->rows, &at);
        if (!name)
            return;
        strokes line = {0};
        for (size_t i = 1; i <= KEY_POINT_STROKES; i++, at = next) {
            motion_state(&m, (double)i / KEY_POINT_STROKES, state);
            drawing->key_point(problem, index, state, &next);
            strokes_add(&line, &p->store, at, next);
        }
        pen with = pen_for(p, LOOK_NOTE, name, NOTE_STROKES);
        with.series = index;
        picture_add(p, with, SHAPE_LINES, &line);
    }
}

bool scene_draw_bare(figure_set *figures, scene_request r, rb_error *error)
{
    return scene_draw_trial(figures, r, &(const rb_outcome){0}, error);
}

bool scene_draw_trial(figure_set *figures, scene_request r, const rb_outcome *outcome, rb_error *error)
{
    picture p;
    sketch world;
    if (!open_scene(&p, figures, r, true, &world, error))
        return false;
    const strokes trees = trace_search(&p.store, r.problem, outcome, TRACE_WORKSPACE);
    picture_add(&p, pen_for(&p, LOOK_TREE, search_title(outcome), TREE_STROKES), SHAPE_EDGES, &trees);
    add_goals(&p, &world);
    add_start(&p, r.problem);
    if (outcome->path.count > 0) {
        const rb_path path = path_in_steps(&p.store, r.problem, &outcome->path);
        add_poses(&p, r.problem, &path);
        add_path(&p, r.problem, &path);
    }
    return picture_draw(&p, r.heading, error);
}

bool scene_has_key_points(const rb_problem *problem)
{
    rb_point at;
    return problem->drawing->key_point && problem->drawing->key_point(problem, 0, problem->start, &at);
}

bool scene_draw_key_points(figure_set *figures, scene_request r, const rb_path *path, rb_error *error)
{
    assert(scene_has_key_points(r.problem) && path->count > 0);
    picture p;
    sketch world;
    if (!open_scene(&p, figures, r, true, &world, error))
        return false;
    const rb_path steps = path_in_steps(&p.store, r.problem, path);
    add_start(&p, r.problem);
    add_key_points(&p, r.problem, &steps);
    return picture_draw(&p, r.heading, error);
}

/* In the order of their first marks, so that a planner decides what lies on top. */
static void add_notes(picture *p, const sketch *notes)
{
    const char *titles[MOST_NOTE_TITLES + 1] = {NULL};
    size_t count = 0;
    bool left_out = notes->refused > 0;
    for (size_t i = 0; i < notes->count; i++) {
        const char *title = notes->marks[i].title;
        if (rb_names_include(titles, title))
            continue;
        if (count == MOST_NOTE_TITLES) {
            left_out = true;
            break;
        }
        const sketch part = sketch_part(notes, notes->marks[i].role, title);
        pen with = pen_for(p, LOOK_NOTE, title[0] ? title : "notes", NOTE_STROKES);
        with.series = count;
        picture_add_marks(p, with, &part);
        titles[count++] = title;
    }
    if (left_out)
        picture_note_thinned(p, "later notes left out");
}

bool scene_draw_notes(figure_set *figures, scene_request r, const sketch *notes, rb_error *error)
{
    picture p;
    sketch world;
    if (!open_scene(&p, figures, r, true, &world, error))
        return false;
    add_notes(&p, notes);
    add_goals(&p, &world);
    add_start(&p, r.problem);
    return picture_draw(&p, r.heading, error);
}

bool scene_draw_motion(figure_set *figures, scene_request r, const rb_path *path, rb_error *error)
{
    assert(path->count > 0);
    picture p;
    sketch world;
    if (!open_scene(&p, figures, r, false, &world, error))
        return false;
    add_goals(&p, &world);
    const rb_path steps = path_in_steps(&p.store, r.problem, path);
    add_path(&p, r.problem, &steps);

    const motion m = motion_of(&p.store, r.problem, &steps);
    double *state = RB_NEW(&p.store, double, r.problem->space.size);
    pen with = pen_for(&p, LOOK_ROBOT, "robot", ROBOT_STROKES / 3);
    for (with.frame = 1; with.frame <= FRAMES; with.frame++) {
        motion_state(&m, (double)(with.frame - 1) / (FRAMES - 1), state);
        add_robot(&p, r.problem, state, with);
    }
    return picture_draw(&p, r.heading, error);
}
