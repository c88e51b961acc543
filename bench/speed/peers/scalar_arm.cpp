#include "speed/peers/scalar_arm.hpp"

#include <algorithm>
#include <cmath>

namespace
{

// These are as in our own control law.
constexpr double DAMPING = 1e-5;                // as a share of the trace of J J^T
constexpr double DISPLACEMENT_IN_TIP_STEPS = 2; // the most that any point of the arm moves in a step
constexpr double LEAST_CHANGE = 1e-14;          // of a joint, for the arm to count as moving

// Separating axes: the box's two, which settle nearly every case, and then the segment's normal.
bool touches(rb_point a, rb_point b, const peer_box &box)
{
    if (std::max(a.x, b.x) < box.min.x || std::min(a.x, b.x) > box.max.x || std::max(a.y, b.y) < box.min.y ||
        std::min(a.y, b.y) > box.max.y)
        return false;
    const double dx = b.x - a.x, dy = b.y - a.y;
    const double offset = dx * (box.min.y + box.max.y - 2 * a.y) - dy * (box.min.x + box.max.x - 2 * a.x);
    return std::abs(offset) <=
           std::abs(dx) * (box.max.y - box.min.y) + std::abs(dy) * (box.max.x - box.min.x);
}

rb_point advance(rb_point from, double heading, double length)
{
    return {from.x + length * std::cos(heading), from.y + length * std::sin(heading), 0};
}

rb_point croppedMove(rb_point from, rb_point to, double limit)
{
    const double dx = to.x - from.x, dy = to.y - from.y;
    const double scale = std::min(1.0, limit / std::sqrt(dx * dx + dy * dy));
    return {scale * dx, scale * dy, 0};
}

} // namespace

ScalarArm::ScalarArm(const ompl_tsrrt_query &query)
    : query(query), linkLength(query.length / static_cast<double>(query.links)),
      posedAngles(query.links, NAN), joints(query.links + 1)
{
}

bool ScalarArm::isFree(const double *angles) const
{
    rb_point from = {};
    double heading = 0;
    for (size_t k = 0; k < query.links; k++) {
        const rb_point to = advance(from, heading += angles[k], linkLength);
        for (size_t i = 0; i < query.box_count; i++)
            if (touches(from, to, query.boxes[i]))
                return false;
        from = to;
    }
    return true;
}

double ScalarArm::displacementBound(const double *from, const double *to) const
{
    double turn = 0, sum = 0;
    for (size_t k = 0; k < query.links; k++)
        sum += std::abs(turn += to[k] - from[k]);
    return sum * linkLength;
}

void ScalarArm::pose(const double *angles)
{
    if (std::equal(posedAngles.begin(), posedAngles.end(), angles))
        return;
    std::copy_n(angles, query.links, posedAngles.begin());
    double heading = 0;
    for (size_t k = 0; k < query.links; k++)
        joints[k + 1] = advance(joints[k], heading += angles[k], linkLength);
}

rb_point ScalarArm::tip(const double *angles)
{
    pose(angles);
    return joints.back();
}

// Damped least squares: solves (J J^T + damping) w = move - J nullMove. The null-space move straightens the
// arm.
rb_point ScalarArm::tipForce(rb_point move, const double *from) const
{
    const rb_point end = joints.back();
    double xx = 0, xy = 0, yy = 0;
    for (size_t k = 0; k < query.links; k++) {
        const double jx = joints[k].y - end.y, jy = end.x - joints[k].x;
        const double nullMove = -query.control.null_gain * from[k];
        xx += jx * jx;
        xy += jx * jy;
        yy += jy * jy;
        move.x -= jx * nullMove;
        move.y -= jy * nullMove;
    }
    const double damping = DAMPING * (xx + yy);
    xx += damping;
    yy += damping;
    const double determinant = xx * yy - xy * xy;
    return {(yy * move.x - xy * move.y) / determinant, (xx * move.y - xy * move.x) / determinant, 0};
}

bool ScalarArm::steer(const double *from, rb_point target, double *to)
{
    const rb_task_control &control = query.control;
    const rb_point end = tip(from);
    const rb_point force = tipForce(croppedMove(end, target, control.tip_step), from);
    double largest = 0;
    for (size_t k = 0; k < query.links; k++) {
        const double change =
            (joints[k].y - end.y) * force.x + (end.x - joints[k].x) * force.y - control.null_gain * from[k];
        largest = std::max(largest, std::abs(change));
        to[k] = from[k] + change;
    }
    if (!(largest > LEAST_CHANGE))
        return false;
    const double scale =
        std::min({1.0, control.joint_step / largest,
                  DISPLACEMENT_IN_TIP_STEPS * control.tip_step / displacementBound(from, to)});
    for (size_t k = 0; k < query.links; k++)
        to[k] = std::clamp(from[k] + scale * (to[k] - from[k]), -query.joint_limit, query.joint_limit);
    return !std::equal(from, from + query.links, to);
}
