#include "speed/peers/ompl_chain.h"

#include <ompl/geometric/planners/rrt/RRT.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include "speed/peers/ompl_driver.hpp"

namespace
{

double wrapped(double angle)
{
    if (angle > M_PI)
        return angle - 2 * M_PI;
    return angle < -M_PI ? angle + 2 * M_PI : angle;
}

// Our metric and resolution: Euclidean on wrapped angles, with edges divided by how far the arm moves.
class ChainSpace : public ob::RealVectorStateSpace
{
  public:
    explicit ChainSpace(const ompl_chain_query &query)
        : RealVectorStateSpace(static_cast<unsigned>(query.links)), query(query)
    {
        setBounds(-M_PI, M_PI);
    }

    double distance(const ob::State *a, const ob::State *b) const override
    {
        double sum = 0;
        for (size_t k = 0; k < query.links; k++) {
            const double direct = std::abs(anglesOf(b)[k] - anglesOf(a)[k]);
            const double change = std::min(direct, 2 * M_PI - direct);
            sum += change * change;
        }
        return std::sqrt(sum);
    }

    void interpolate(const ob::State *from, const ob::State *to, double t, ob::State *state) const override
    {
        for (size_t k = 0; k < query.links; k++)
            anglesOf(state)[k] =
                wrapped(anglesOf(from)[k] + t * wrapped(anglesOf(to)[k] - anglesOf(from)[k]));
    }

    unsigned validSegmentCount(const ob::State *from, const ob::State *to) const override
    {
        double turn = 0, sum = 0;
        for (size_t k = 0; k < query.links; k++)
            sum += std::abs(turn += wrapped(anglesOf(to)[k] - anglesOf(from)[k]));
        return static_cast<unsigned>(
            std::ceil(sum * query.length / static_cast<double>(query.links) / query.resolution));
    }

    // Neither planner needs a projection, so none is set up.
    void registerProjections() override
    {
    }

  private:
    const ompl_chain_query &query;
};

// Draws the samples that our planner draws. RRT's own goal bias is off, and this draws the goal in its place.
class SharedSampler : public ob::RealVectorStateSampler
{
  public:
    SharedSampler(const ob::StateSpace *space, const ompl_chain_query &query, uint64_t seed)
        : RealVectorStateSampler(space), query(query), rng(rb_rng_seeded(seed))
    {
    }

    void sampleUniform(ob::State *state) override
    {
        if (!query.connect && rb_rng_unit(&rng) < query.goal_bias) {
            rb_rng_unit(&rng); // ours picks among its goal states, though there is one
            std::copy_n(query.goal, query.links, anglesOf(state));
            return;
        }
        for (size_t k = 0; k < query.links; k++)
            anglesOf(state)[k] = rb_rng_between(&rng, -M_PI, M_PI);
    }

  private:
    const ompl_chain_query &query;
    rb_rng rng;
};

// True if the ends of `other` lie on opposite sides of `line`, by more than rounding.
bool straddles(const peer_segment &line, const peer_segment &other)
{
    const double dx = line.to.x - line.from.x, dy = line.to.y - line.from.y;
    const double one = dx * (other.from.y - line.from.y) - dy * (other.from.x - line.from.x);
    const double two = dx * (other.to.y - line.from.y) - dy * (other.to.x - line.from.x);
    return one * two < -1e-24;
}

bool crossesAny(const peer_segment &link, const peer_segment *others, size_t count)
{
    return std::any_of(others, others + count, [&](const peer_segment &other) {
        return straddles(link, other) && straddles(other, link);
    });
}

bool isFree(const ompl_chain_query &query, const double *angles, std::vector<peer_segment> &links)
{
    const double length = query.length / static_cast<double>(query.links);
    rb_point joint = {};
    double heading = 0;
    for (size_t k = 0; k < query.links; k++) {
        heading += angles[k];
        links[k] = {joint, {joint.x + length * std::cos(heading), joint.y + length * std::sin(heading), 0}};
        joint = links[k].to;
        if (crossesAny(links[k], query.walls, query.wall_count) ||
            (k > 1 && crossesAny(links[k], links.data(), k - 1)))
            return false;
    }
    return true;
}

ob::ProblemDefinitionPtr defineProblem(const ompl_chain_query &query, uint64_t seed)
{
    const auto chain = std::make_shared<ChainSpace>(query);
    chain->setStateSamplerAllocator([&query, seed](const ob::StateSpace *space) {
        return std::make_shared<SharedSampler>(space, query, seed);
    });
    const auto space = std::make_shared<ob::SpaceInformation>(chain);
    space->setStateValidityChecker(
        [&query, links = std::vector<peer_segment>(query.links)](const ob::State *state) mutable {
            return isFree(query, anglesOf(state), links);
        });
    space->setup();
    ob::ScopedState<> start(space), goal(space);
    std::copy_n(query.start, query.links, anglesOf(start.get()));
    std::copy_n(query.goal, query.links, anglesOf(goal.get()));
    auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->setStartAndGoalStates(start, goal);
    return problem;
}

ob::PlannerPtr makePlanner(const ompl_chain_query &query, const ob::SpaceInformationPtr &space)
{
    if (query.connect) {
        const auto planner = std::make_shared<og::RRTConnect>(space);
        planner->setRange(query.range);
        return planner;
    }
    const auto planner = std::make_shared<og::RRT>(space);
    planner->setRange(query.range);
    planner->setGoalBias(0);
    return planner;
}

} // namespace

peer_result ompl_chain_solve(const ompl_chain_query *query, uint64_t seed, rb_store *store)
{
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    const ob::ProblemDefinitionPtr problem = defineProblem(*query, seed);
    const ob::PlannerPtr planner = makePlanner(*query, problem->getSpaceInformation());
    planner->setProblemDefinition(problem);
    planner->setup();
    return timedArmSolve(*planner, iterationBudget(query->iterations), store, query->links);
}
