/* Steering the arm's tip. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

/* No point of the arm may move more than this many tip steps, or a long arm could coil up in one. */
static const double MOST_TIP_STEPS = 2;
/* As a share of the reach. */
static const double DAMPING = 0.01;

/* The point that the first goal is for. The model's own tip may be that of a goal which was left out. */
static rb_point tip(rb_checker *checker, const double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_kinematic_model *model = c->arm->model;
    const rb_position_constraint *position = c->arm->settings.goals->positions;
    return rb_frame_apply(&rb_urdf_pose(c, state)[model->segment_of[position->link]],
                          rb_frame_apply(&model->link_frames[position->link], position->offset));
}

static double dot(const double *a, const double *b, size_t size)
{
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void fill_jacobian(const rb_urdf_checker *c, const rb_task_rows *rows)
{
    const rb_kinematic_model *model = c->arm->model;
    const size_t size = model->space.size;
    memset(c->jacobian, 0, rows->count * size * sizeof *c->jacobian);
    for (size_t i = 0; i < rows->count; i++) {
        const rb_task_row *row = &rows->items[i];
        double *gradient = c->jacobian + i * size;
        rb_urdf_add_gradient(c, model->segment_of[row->link], row->point, row->force, row->torque, gradient);
        if (row->frame != RB_NO_LINK)
            rb_urdf_add_gradient(c, model->segment_of[row->frame], row->point, rb_vec_scale(row->force, -1),
                                 rb_vec_scale(row->torque, -1), gradient);
    }
}

/* Gaussian elimination, which needs no pivots on a positive definite matrix. */
static void solve_in_place(double matrix[RB_MOST_TASK_ROWS][RB_MOST_TASK_ROWS], double *vector, size_t rows)
{
    for (size_t pivot = 0; pivot < rows; pivot++) {
        for (size_t row = pivot + 1; row < rows; row++) {
            const double factor = matrix[row][pivot] / matrix[pivot][pivot];
            for (size_t k = pivot; k < rows; k++)
                matrix[row][k] -= factor * matrix[pivot][k];
            vector[row] -= factor * vector[pivot];
        }
    }
    for (size_t row = rows; row-- > 0;)
        vector[row] =
            (vector[row] - dot(matrix[row] + row + 1, vector + row + 1, rows - row - 1)) / matrix[row][row];
}

/* Damped least squares. c->change holds the pull toward the posture, and becomes the change of the joints
 * that makes the move and follows that pull in the null space. */
static void resolve(const rb_urdf_checker *c, const double *move, size_t rows)
{
    const size_t size = c->arm->model->space.size;
    const double damping = DAMPING * c->arm->model->reach;
    double matrix[RB_MOST_TASK_ROWS][RB_MOST_TASK_ROWS], rest[RB_MOST_TASK_ROWS];
    for (size_t i = 0; i < rows; i++) {
        for (size_t k = 0; k <= i; k++)
            matrix[i][k] = matrix[k][i] = dot(c->jacobian + i * size, c->jacobian + k * size, size);
        matrix[i][i] += damping * damping;
        rest[i] = move[i] - dot(c->jacobian + i * size, c->change, size);
    }
    solve_in_place(matrix, rest, rows);
    for (size_t i = 0; i < rows; i++)
        for (size_t k = 0; k < size; k++)
            c->change[k] += rest[i] * c->jacobian[i * size + k];
}

typedef struct joint_range {
    double lower, upper;
} joint_range;

/* The values that a variable may take: those that the goal allows, if any, within its limits. An angle that
 * wraps has them in the turn nearest to `value`. */
static joint_range allowed_values(const rb_space *space, const rb_urdf_goal *goal, size_t k, double value)
{
    const bool wraps = space->wraps && space->wraps[k];
    if (!goal || !goal->middle || isinf(goal->half[k]))
        return wraps ? (joint_range){-INFINITY, INFINITY} : (joint_range){space->lower[k], space->upper[k]};
    const double middle = wraps ? value + rb_wrap_angle(goal->middle[k] - value) : goal->middle[k];
    const double half = RB_GOAL_INSET * goal->half[k];
    return (joint_range){middle - half, middle + half};
}

/* A joint that would be pushed past its limit can do nothing, so the others must do its part. */
static bool drop_stuck_joints(const rb_urdf_checker *c, const rb_urdf_goal *goal, size_t rows)
{
    const rb_space *space = &c->arm->model->space;
    const double *from = c->posed;
    bool dropped = false;
    for (size_t k = 0; k < space->size; k++) {
        const joint_range allowed = allowed_values(space, goal, k, from[k]);
        const bool stuck =
            c->change[k] < 0 ? from[k] <= allowed.lower : c->change[k] > 0 && from[k] >= allowed.upper;
        if (!stuck)
            continue;
        for (size_t i = 0; i < rows; i++)
            c->jacobian[i * space->size + k] = 0;
        c->change[k] = 0;
        dropped = true;
    }
    return dropped;
}

static double step_scale(const rb_urdf_checker *c, const rb_task_control *control, double tip_step)
{
    const rb_kinematic_model *model = c->arm->model;
    double largest = 0, displacement = 0;
    for (size_t k = 0; k < model->space.size; k++) {
        largest = rb_max(largest, fabs(c->change[k]));
        displacement += model->lipschitz[k] * fabs(c->change[k]);
    }
    if (!(largest > 1e-14))
        return 0;
    const double scale = control->joint_step / largest;
    return control->normalise ? scale : rb_min(rb_min(scale, 1), MOST_TIP_STEPS * tip_step / displacement);
}

/* Algorithm 5 of Shkolnik and Tedrake. */
bool rb_urdf_steer_rows(rb_urdf_checker *c, const rb_task_control *control, const rb_task_rows *rows,
                        const rb_urdf_goal *goal, const double *posture, double *state)
{
    const rb_kinematic_model *model = c->arm->model;
    const rb_space *space = &model->space;
    const double *from = c->posed;
    const double tip_step = rb_problem_tip_step(c->checker.problem, control);
    const double share = rb_min(1, tip_step / sqrt(rows->square));
    double move[RB_MOST_TASK_ROWS];
    for (size_t i = 0; i < rows->count; i++)
        move[i] = share * rows->items[i].move;
    fill_jacobian(c, rows);
    for (size_t k = 0; k < space->size; k++)
        c->change[k] = control->null_gain * (posture ? rb_model_change(model, k, from, posture) : -from[k]);
    resolve(c, move, rows->count);
    if (drop_stuck_joints(c, goal, rows->count))
        resolve(c, move, rows->count);

    const double scale = step_scale(c, control, tip_step);
    for (size_t k = 0; k < space->size; k++) {
        const joint_range allowed = allowed_values(space, goal, k, from[k]);
        /* A joint that is still outside the goal's tolerance comes to it one step at a time. */
        const double nearest = rb_clamp(from[k] + scale * c->change[k], allowed.lower, allowed.upper);
        const double value = goal && goal->middle ? rb_clamp(nearest, from[k] - control->joint_step,
                                                             from[k] + control->joint_step)
                                                  : nearest;
        state[k] = space->wraps && space->wraps[k] ? rb_wrap_angle(value) : value;
    }
    return memcmp(state, c->posed, space->size * sizeof *state) != 0;
}

static void rows_toward(const rb_kinematic_model *model, rb_point here, rb_point target, rb_task_rows *rows)
{
    const rb_point shift = rb_vec_sub(target, here);
    for (size_t i = 0; i < 3; i++)
        rows->items[i] = (rb_task_row){.link = model->settings.tip,
                                       .frame = RB_NO_LINK,
                                       .point = here,
                                       .force = RB_FRAME_IDENTITY.basis.axis[i],
                                       .move = rb_vec_coordinate(shift, i)};
    rows->count = 3;
    rows->square = rb_vec_dot(shift, shift);
}

/* Toward the goal's own point, the arm steers for all of the goal: its orientation and its joints too. */
static bool steer(rb_checker *checker, const rb_task_control *control, const double *from, rb_point target,
                  const double *posture, double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_urdf_goal *goal = c->arm->settings.goals;
    const rb_point here = tip(checker, from);
    const bool for_goal = rb_vec_distance(target, rb_urdf_goal_point(goal)) == 0;
    rb_task_rows rows;
    if (for_goal)
        rb_urdf_goal_rows(c, goal, rb_urdf_goal_shrink(goal, 0), &rows);
    else
        rows_toward(c->arm->model, here, target, &rows);
    return rb_urdf_steer_rows(c, control, &rows, for_goal ? goal : NULL, posture, state);
}

static rb_point goal_point(const rb_problem *problem, size_t goal)
{
    (void)goal;
    return rb_urdf_goal_point(rb_urdf_arm_of(problem)->settings.goals);
}

const rb_task_ops rb_urdf_task = {.goal = goal_point, .tip = tip, .steer = steer};
