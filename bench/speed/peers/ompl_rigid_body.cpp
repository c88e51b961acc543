#include "speed/peers/ompl_rigid_body.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/SE3StateSpace.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include "speed/peers/ompl_driver.hpp"

namespace
{

constexpr size_t STATE_SIZE = 7;
using Pose = ob::SE3StateSpace::StateType;

void setPose(ob::State *state, const double *numbers)
{
    auto *pose = state->as<Pose>();
    pose->setXYZ(numbers[0], numbers[1], numbers[2]);
    pose->rotation().x = numbers[3];
    pose->rotation().y = numbers[4];
    pose->rotation().z = numbers[5];
    pose->rotation().w = numbers[6];
}

std::array<double, STATE_SIZE> numbersOf(const ob::State *state)
{
    const auto *pose = state->as<Pose>();
    const auto &q = pose->rotation();
    return {pose->getX(), pose->getY(), pose->getZ(), q.x, q.y, q.z, q.w};
}

// With our samples both sides grow the same trees, so a few rounds give a sharp ratio.
class SharedSampler : public ob::StateSampler
{
  public:
    SharedSampler(const ob::StateSpace *space, const rb_space *ours, uint64_t seed)
        : StateSampler(space), ours(ours), rng(rb_rng_seeded(seed))
    {
    }

    void sampleUniform(ob::State *state) override
    {
        std::array<double, STATE_SIZE> numbers{};
        rb_space_sample(ours, &rng, numbers.data());
        setPose(state, numbers.data());
    }

    void sampleUniformNear(ob::State * /*state*/, const ob::State * /*near*/, double /*distance*/) override
    {
        throw ompl::Exception("RRTConnect draws only uniform samples");
    }

    void sampleGaussian(ob::State * /*state*/, const ob::State * /*mean*/, double /*deviation*/) override
    {
        throw ompl::Exception("RRTConnect draws only uniform samples");
    }

  private:
    const rb_space *ours;
    rb_rng rng;
};

ob::StateSpacePtr spaceOf(const ompl_rigid_query &query, uint64_t seed)
{
    const auto space = std::make_shared<ob::SE3StateSpace>();
    ob::RealVectorBounds bounds(3);
    bounds.low.assign(query.space->lower, query.space->lower + 3);
    bounds.high.assign(query.space->upper, query.space->upper + 3);
    space->setBounds(bounds);
    space->setSubspaceWeight(1, query.space->parts[1].weight);
    space->setLongestValidSegmentFraction(query.resolution);
    space->setStateSamplerAllocator([&query, seed](const ob::StateSpace *owner) {
        return std::make_shared<SharedSampler>(owner, query.space, seed);
    });
    return space;
}

ob::ProblemDefinitionPtr defineProblem(const ompl_rigid_query &query, uint64_t seed)
{
    const auto space = std::make_shared<ob::SpaceInformation>(spaceOf(query, seed));
    space->setStateValidityChecker([&query](const ob::State *state) {
        return !fcl_meshes_collide(query.meshes, numbersOf(state).data());
    });
    space->setup();
    ob::ScopedState<> start(space);
    ob::ScopedState<> goal(space);
    setPose(start.get(), query.start);
    setPose(goal.get(), query.goal);
    auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->setStartAndGoalStates(start, goal);
    return problem;
}

void writeRow(const og::PathGeometric &path, unsigned i, double *row)
{
    std::copy_n(numbersOf(path.getState(i)).data(), STATE_SIZE, row);
}

} // namespace

peer_result ompl_rigid_solve(const ompl_rigid_query *query, uint64_t seed, rb_store *store)
{
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    const ob::ProblemDefinitionPtr problem = defineProblem(*query, seed);
    og::RRTConnect planner(problem->getSpaceInformation());
    planner.setProblemDefinition(problem);
    planner.setRange(query->range);
    planner.setup();
    return timedSolve<og::PathGeometric>(planner, iterationBudget(query->iterations), store, STATE_SIZE,
                                         writeRow);
}
