/* Steering the arm's tip. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

enum { POSITION_ROWS = 3, POSE_ROWS = 6 };

/* No point of the arm may move more than this many tip steps, or a long arm could coil up in one. */
static const double TRAVEL_IN_TIP_STEPS = 2;
/* As shares of the reach: the damping, and the length that makes a turn of the tip count like a move. */
static const double DAMPING = 0.01;
static const double TURN_LENGTH = 0.25;

rb_frame rb_urdf_tip_frame(rb_urdf_checker *c, const double *state)
{
    const rb_rig *rig = c->arm->rig;
    return rb_frame_within(&rb_urdf_pose(c, state)[rig->segment_of[rig->settings.tip]], &rig->tip);
}

static rb_point tip(rb_checker *checker, const double *state)
{
    return rb_urdf_tip_frame(rb_urdf_checker_of(checker), state).origin;
}

/* Exactly half a turn has no axis to prefer, and gets an arbitrary one. */
rb_point rb_urdf_turn_to(const rb_basis *from, rb_quat orientation)
{
    const rb_basis to = rb_quat_basis(orientation);
    rb_point twice_sine = {0};
    double trace = 0;
    for (size_t i = 0; i < 3; i++) {
        twice_sine = rb_vec_add(twice_sine, rb_vec_cross(from->axis[i], to.axis[i]));
        trace += rb_vec_dot(from->axis[i], to.axis[i]);
    }
    const double length = rb_vec_length(twice_sine);
    return rb_vec_scale(length > 0 ? rb_vec_unit(twice_sine) : to.axis[0], rb_atan2(length, trace - 1));
}

static double dot(const double *a, const double *b, size_t size)
{
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void fill_jacobian(const rb_urdf_checker *c, rb_point at, size_t rows)
{
    const rb_rig *rig = c->arm->rig;
    const size_t size = rig->space.size;
    memset(c->jacobian, 0, rows * size * sizeof *c->jacobian);
    for (size_t row = 0; row < rows; row++) {
        const rb_point unit = RB_FRAME_IDENTITY.basis.axis[row % 3], none = {0};
        rb_urdf_add_gradient(c, rig->segment_of[rig->settings.tip], at, row < 3 ? unit : none,
                             row < 3 ? none : rb_vec_scale(unit, TURN_LENGTH * rig->reach),
                             c->jacobian + row * size);
    }
}

/* Gaussian elimination, which needs no pivots on a positive definite matrix. */
static void solve_in_place(double matrix[POSE_ROWS][POSE_ROWS], double *vector, size_t rows)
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

/* Turns the wish in c->change into the damped least-squares change that makes the move, and follows the wish
 * in the null space. */
static void resolve(const rb_urdf_checker *c, const double *move, size_t rows)
{
    const size_t size = c->arm->rig->space.size;
    const double damping = DAMPING * c->arm->rig->reach;
    double matrix[POSE_ROWS][POSE_ROWS], rest[POSE_ROWS];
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

/* A joint that would be pushed past its limit can do nothing, so the others must do its part. */
static bool drop_stuck_joints(const rb_urdf_checker *c, const double *from, size_t rows)
{
    const rb_space *space = &c->arm->rig->space;
    bool dropped = false;
    for (size_t k = 0; k < space->size; k++) {
        const bool stuck =
            c->change[k] < 0 ? from[k] <= space->lower[k] : c->change[k] > 0 && from[k] >= space->upper[k];
        if (!stuck || (space->wraps && space->wraps[k]))
            continue;
        for (size_t i = 0; i < rows; i++)
            c->jacobian[i * space->size + k] = 0;
        c->change[k] = 0;
        dropped = true;
    }
    return dropped;
}

/* Toward the goal's own position, the tip also turns toward the goal's orientation. Gives the rows. */
static size_t wanted_move(const rb_urdf_arm *arm, const rb_frame *here, rb_point target, double limit,
                          double move[POSE_ROWS])
{
    const rb_urdf_goal *goal = &arm->settings.goal;
    const bool turning = goal->oriented && rb_vec_distance(target, goal->tip) == 0;
    const rb_point shift = rb_vec_sub(target, here->origin);
    const rb_point turn = turning ? rb_vec_scale(rb_urdf_turn_to(&here->basis, goal->orientation),
                                                 TURN_LENGTH * arm->rig->reach)
                                  : (rb_point){0};
    const double scale = rb_min(1, limit / sqrt(rb_vec_dot(shift, shift) + rb_vec_dot(turn, turn)));
    for (size_t i = 0; i < POSE_ROWS; i++)
        move[i] = scale * rb_vec_coordinate(i < 3 ? shift : turn, i % 3);
    return turning ? POSE_ROWS : POSITION_ROWS;
}

static double step_scale(const rb_urdf_checker *c, const rb_task_control *control, double tip_step)
{
    const rb_rig *rig = c->arm->rig;
    double largest = 0, travel = 0;
    for (size_t k = 0; k < rig->space.size; k++) {
        largest = rb_max(largest, fabs(c->change[k]));
        travel += rig->levers[k] * fabs(c->change[k]);
    }
    if (!(largest > 1e-14))
        return 0;
    const double scale = control->joint_step / largest;
    return control->normalise ? scale : rb_min(rb_min(scale, 1), TRAVEL_IN_TIP_STEPS * tip_step / travel);
}

/* Algorithm 5 of Shkolnik and Tedrake. */
static bool steer(rb_checker *checker, const rb_task_control *control, const double *from, rb_point target,
                  const double *posture, double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_rig *rig = c->arm->rig;
    const rb_space *space = &rig->space;
    const rb_frame here = rb_urdf_tip_frame(c, from);
    const double tip_step = rb_problem_tip_step(checker->problem, control);
    double move[POSE_ROWS];
    const size_t rows = wanted_move(c->arm, &here, target, tip_step, move);
    fill_jacobian(c, here.origin, rows);
    for (size_t k = 0; k < space->size; k++)
        c->change[k] = control->null_gain * (posture ? rb_rig_change(rig, k, from, posture) : -from[k]);
    resolve(c, move, rows);
    if (drop_stuck_joints(c, from, rows))
        resolve(c, move, rows);

    const double scale = step_scale(c, control, tip_step);
    for (size_t k = 0; k < space->size; k++) {
        const double value = from[k] + scale * c->change[k];
        state[k] = space->wraps && space->wraps[k] ? rb_wrap_angle(value)
                                                   : rb_clamp(value, space->lower[k], space->upper[k]);
    }
    return memcmp(state, c->posed, space->size * sizeof *state) != 0;
}

static rb_point goal_point(const rb_problem *problem, size_t goal)
{
    (void)goal;
    return rb_urdf_arm_of(problem)->settings.goal.tip;
}

const rb_task_ops rb_urdf_task = {.goal = goal_point, .tip = tip, .steer = steer};
