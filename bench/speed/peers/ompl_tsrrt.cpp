#include "speed/peers/ompl_tsrrt.h"

#include <ompl/base/goals/GoalSampleableRegion.h>
#include <ompl/datastructures/NearestNeighborsLinear.h>
#include <ompl/geometric/planners/rrt/TSRRT.h>

#include "speed/peers/ompl_driver.hpp"
#include "speed/peers/scalar_arm.hpp"

namespace
{

// Edges are divided by how far the arm moves, as ours are, and not by their length in joint space.
class JointSpace : public ob::RealVectorStateSpace
{
  public:
    JointSpace(const ompl_tsrrt_query &query, const ScalarArm &arm)
        : RealVectorStateSpace(static_cast<unsigned>(query.links)), arm(arm), resolution(query.resolution)
    {
        setBounds(-query.joint_limit, query.joint_limit);
    }

    unsigned validSegmentCount(const ob::State *from, const ob::State *to) const override
    {
        return static_cast<unsigned>(
            std::ceil(arm.displacementBound(anglesOf(from), anglesOf(to)) / resolution));
    }

    // TSRRT needs no projection, so none is set up.
    void registerProjections() override
    {
    }

  private:
    const ScalarArm &arm;
    double resolution;
};

// It draws what our ts-rrt draws from the same seed, so both sides grow much the same tree.
class TipSpace : public og::TaskSpaceConfig
{
  public:
    TipSpace(const ompl_tsrrt_query &query, ScalarArm &arm, uint64_t seed)
        : query(query), arm(arm), rng(rb_rng_seeded(seed))
    {
    }

    int getDimension() const override
    {
        return 2;
    }

    void project(const ob::State *state, Eigen::Ref<Eigen::VectorXd> point) const override
    {
        const rb_point tip = arm.tip(anglesOf(state));
        point << tip.x, tip.y;
    }

    void sample(Eigen::Ref<Eigen::VectorXd> point) const override
    {
        if (rb_rng_unit(&rng) < query.goal_bias) {
            point << query.goal.x, query.goal.y;
            return;
        }
        point[0] = rb_rng_between(&rng, query.workspace.min.x, query.workspace.max.x);
        point[1] = rb_rng_between(&rng, query.workspace.min.y, query.workspace.max.y);
    }

    bool lift(const Eigen::Ref<Eigen::VectorXd> &point, const ob::State *from, ob::State *to) const override
    {
        return arm.steer(anglesOf(from), {point[0], point[1], 0}, anglesOf(to));
    }

  private:
    const ompl_tsrrt_query &query;
    ScalarArm &arm;
    mutable rb_rng rng;
};

// TSRRT insists on a goal that it could sample, but with its own bias at zero it never does.
class TipGoal : public ob::GoalSampleableRegion
{
  public:
    TipGoal(const ob::SpaceInformationPtr &space, const ompl_tsrrt_query &query, ScalarArm &arm)
        : GoalSampleableRegion(space), goal(query.goal), arm(arm)
    {
        setThreshold(query.tolerance);
    }

    double distanceGoal(const ob::State *state) const override
    {
        const rb_point tip = arm.tip(anglesOf(state));
        return std::hypot(tip.x - goal.x, tip.y - goal.y);
    }

    void sampleGoal(ob::State * /*state*/) const override
    {
        throw ompl::Exception("a tip goal has no configurations to sample");
    }

    unsigned maxSampleCount() const override
    {
        return 1;
    }

  private:
    rb_point goal;
    ScalarArm &arm;
};

ob::ProblemDefinitionPtr defineProblem(const ompl_tsrrt_query &query, ScalarArm &arm)
{
    const auto space = std::make_shared<ob::SpaceInformation>(std::make_shared<JointSpace>(query, arm));
    space->setStateValidityChecker([&arm](const ob::State *state) { return arm.isFree(anglesOf(state)); });
    space->setup();
    ob::ScopedState<> start(space);
    std::copy_n(query.start, query.links, anglesOf(start.get()));
    auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->addStartState(start);
    problem->setGoal(std::make_shared<TipGoal>(space, query, arm));
    return problem;
}

// TSRRT asks once in each iteration. The clock is read only now and then, to keep its cost off the peer.
ob::PlannerTerminationCondition budgetOf(const ompl_tsrrt_query &query)
{
    const double deadline = query.seconds > 0 ? rb_wall_clock() + query.seconds : INFINITY;
    const uint64_t limit = query.iterations > 0 ? query.iterations : UINT64_MAX;
    return ob::PlannerTerminationCondition([=, iterations = uint64_t{0}]() mutable {
        return ++iterations > limit || (iterations % 64 == 0 && rb_wall_clock() > deadline);
    });
}

} // namespace

peer_result ompl_tsrrt_solve(const ompl_tsrrt_query *query, uint64_t seed, rb_store *store)
{
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    ScalarArm arm(*query);
    const ob::ProblemDefinitionPtr problem = defineProblem(*query, arm);
    og::TSRRT planner(problem->getSpaceInformation(), std::make_shared<TipSpace>(*query, arm, seed));
    planner.setProblemDefinition(problem);
    planner.setGoalBias(0);
    planner.setRange(INFINITY);
    planner.setNearestNeighbors<ompl::NearestNeighborsLinear>();
    planner.setup();
    return timedArmSolve(planner, budgetOf(*query), store, query->links);
}
