#include "speed/peers/ompl_control_rrt.h"

#include <ompl/base/goals/GoalState.h>
#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/control/PathControl.h>
#include <ompl/control/SimpleDirectedControlSampler.h>
#include <ompl/control/planners/rrt/RRT.h>
#include <ompl/control/spaces/RealVectorControlSpace.h>

#include "speed/peers/ompl_driver.hpp"

namespace oc = ompl::control;

namespace
{

using Pose = ob::SE2StateSpace::StateType;
constexpr size_t ROW_WIDTH = 6;

const double *valuesOf(const oc::Control *control)
{
    return control->as<oc::RealVectorControlSpace::ControlType>()->values;
}

// By separating axes. Most boxes are rejected by the first two, which are the world's.
bool isFree(const ompl_control_query &query, const Pose &pose)
{
    const double x = pose.getX(), y = pose.getY();
    if (x < query.bounds.min.x || x > query.bounds.max.x || y < query.bounds.min.y || y > query.bounds.max.y)
        return false;
    const double c = std::cos(pose.getYaw()), s = std::sin(pose.getYaw()), ac = std::abs(c), as = std::abs(s);
    const double length = query.half_length, width = query.half_width;
    return std::all_of(query.boxes, query.boxes + query.box_count, [&](const peer_box &box) {
        const double hx = (box.max.x - box.min.x) / 2, hy = (box.max.y - box.min.y) / 2;
        const double dx = box.min.x + hx - x, dy = box.min.y + hy - y;
        return std::abs(dx) > hx + length * ac + width * as || std::abs(dy) > hy + length * as + width * ac ||
               std::abs(dx * c + dy * s) > length + hx * ac + hy * as ||
               std::abs(dy * c - dx * s) > width + hx * as + hy * ac;
    });
}

// OMPL's yaw lies in [-pi, pi).
double wrapped(double yaw)
{
    if (yaw >= M_PI)
        return yaw - 2 * M_PI;
    return yaw < -M_PI ? yaw + 2 * M_PI : yaw;
}

void eulerStep(const ob::State *from, const oc::Control *control, double seconds, ob::State *to)
{
    const Pose &pose = *from->as<Pose>();
    const double *u = valuesOf(control);
    const double yaw = pose.getYaw(), turned = yaw + seconds * u[1];
    to->as<Pose>()->setXY(pose.getX() + seconds * u[0] * std::cos(yaw),
                          pose.getY() + seconds * u[0] * std::sin(yaw));
    to->as<Pose>()->setYaw(wrapped(turned));
}

// FindBestControl of Lee's thesis: simulates every candidate, and checks only the one that ends nearest the
// target. It allocates nothing while planning.
class BestThenCheck : public oc::DirectedControlSampler
{
  public:
    BestThenCheck(const oc::SpaceInformation *space, unsigned count)
        : DirectedControlSampler(space), count(count), sampler(space->allocControlSampler()),
          candidate(space->allocControl()), end(space->allocState())
    {
    }

    ~BestThenCheck() override
    {
        si_->freeControl(candidate);
        si_->freeState(end);
    }

    unsigned sampleTo(oc::Control *best, const ob::State *from, ob::State *target) override
    {
        double least = INFINITY;
        int bestSteps = 0;
        for (unsigned i = 0; i < count; i++) {
            sampler->sample(candidate);
            const auto steps = static_cast<int>(
                sampler->sampleStepCount(si_->getMinControlDuration(), si_->getMaxControlDuration()));
            si_->propagate(from, candidate, steps, end);
            const double distance = si_->distance(end, target);
            if (distance < least) {
                least = distance;
                bestSteps = steps;
                si_->copyControl(best, candidate);
            }
        }
        return si_->propagateWhileValid(from, best, bestSteps, target);
    }

    unsigned sampleTo(oc::Control *best, const oc::Control * /*previous*/, const ob::State *from,
                      ob::State *target) override
    {
        return sampleTo(best, from, target);
    }

  private:
    unsigned count;
    oc::ControlSamplerPtr sampler;
    oc::Control *candidate;
    ob::State *end;
};

ob::RealVectorBounds boundsOf(std::vector<double> low, std::vector<double> high)
{
    ob::RealVectorBounds bounds(2);
    bounds.low = std::move(low);
    bounds.high = std::move(high);
    return bounds;
}

oc::SpaceInformationPtr defineSpace(const ompl_control_query &query)
{
    const auto poses = std::make_shared<ob::SE2StateSpace>();
    poses->setBounds(
        boundsOf({query.bounds.min.x, query.bounds.min.y}, {query.bounds.max.x, query.bounds.max.y}));
    poses->setSubspaceWeight(0, query.weights[0]);
    poses->setSubspaceWeight(1, query.weights[1]);
    const auto controls = std::make_shared<oc::RealVectorControlSpace>(poses, 2);
    controls->setBounds(boundsOf({query.control_lower[0], query.control_lower[1]},
                                 {query.control_upper[0], query.control_upper[1]}));

    auto space = std::make_shared<oc::SpaceInformation>(poses, controls);
    space->setStateValidityChecker(
        [&query](const ob::State *state) { return isFree(query, *state->as<Pose>()); });
    space->setStatePropagator(eulerStep);
    space->setPropagationStepSize(query.step);
    space->setMinMaxControlDuration(query.min_steps, query.max_steps);
    space->setDirectedControlSamplerAllocator(
        [&query](const oc::SpaceInformation *of) -> oc::DirectedControlSamplerPtr {
            if (query.checks_best_only)
                return std::make_shared<BestThenCheck>(of, query.controls);
            return std::make_shared<oc::SimpleDirectedControlSampler>(of, query.controls);
        });
    space->setup();
    return space;
}

ob::ScopedState<> stateOf(const oc::SpaceInformationPtr &space, const double *numbers)
{
    ob::ScopedState<> state(space);
    state = std::vector<double>(numbers, numbers + 3);
    return state;
}

// The state, and then the control that leaves it and its seconds. The last row has no control.
void writeRow(const oc::PathControl &path, unsigned i, double *row)
{
    const Pose &pose = *path.getState(i)->as<Pose>();
    row[0] = pose.getX();
    row[1] = pose.getY();
    row[2] = pose.getYaw();
    if (i < path.getControlCount()) {
        std::copy_n(valuesOf(path.getControl(i)), 2, row + 3);
        row[5] = path.getControlDuration(i);
    }
}

} // namespace

void ompl_control_seed(uint32_t seed)
{
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    ompl::RNG::setSeed(seed);
}

peer_result ompl_control_solve(const ompl_control_query *query, rb_store *store)
{
    const oc::SpaceInformationPtr space = defineSpace(*query);
    const auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->setStartAndGoalStates(stateOf(space, query->start), stateOf(space, query->goal),
                                   query->goal_tolerance);
    oc::RRT planner(space);
    planner.setProblemDefinition(problem);
    planner.setGoalBias(query->goal_bias);
    planner.setup();
    return timedSolve<oc::PathControl>(planner, iterationBudget(query->iterations), store, ROW_WIDTH,
                                       writeRow);
}
