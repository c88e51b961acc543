// A program that has OMPL's own Benchmark class write a log, for `rrtbench import` to read.
// Its problem is `ball` of configs/regression/planar.yaml. Near 0.979 the ball all but touches the start,
// and most solutions are only approximate.
// Usage: ompl-benchmark LOG RUNS SECONDS RADIUS
#include <cstdio>
#include <memory>
#include <string>

#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/planners/rrt/RRT.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>
#include <ompl/tools/benchmark/Benchmark.h>

namespace ob = ompl::base;
namespace og = ompl::geometric;

namespace
{
constexpr unsigned dimensions = 6;

bool isOutsideBall(const ob::State *state, double radius)
{
    const double *position = state->as<ob::RealVectorStateSpace::StateType>()->values;
    double squares = 0;
    for (unsigned i = 0; i < dimensions; i++)
        squares += (position[i] - 0.5) * (position[i] - 0.5);
    return squares > radius * radius;
}

bool writeLog(const char *path, unsigned runs, double seconds, double radius)
{
    const auto space = std::make_shared<ob::RealVectorStateSpace>(dimensions);
    space->setBounds(0, 1);
    og::SimpleSetup setup(space);
    setup.setStateValidityChecker([radius](const ob::State *state) { return isOutsideBall(state, radius); });
    ob::ScopedState<> start(space);
    ob::ScopedState<> goal(space);
    start = std::vector<double>(dimensions, 0.1);
    goal = std::vector<double>(dimensions, 0.9);
    setup.setStartAndGoalStates(start, goal);

    ompl::tools::Benchmark benchmark(setup, "ball");
    benchmark.addPlanner(std::make_shared<og::RRT>(setup.getSpaceInformation()));
    benchmark.addPlanner(std::make_shared<og::RRTConnect>(setup.getSpaceInformation()));
    benchmark.addPlanner(std::make_shared<og::RRTstar>(setup.getSpaceInformation()));
    ompl::tools::Benchmark::Request request;
    request.maxTime = seconds;
    request.runCount = runs;
    request.timeBetweenUpdates = seconds / 10;
    request.displayProgress = request.saveConsoleOutput = request.simplify = false;
    benchmark.benchmark(request);
    return benchmark.saveResultsToFile(path);
}
} // namespace

int main(int argc, char **argv)
{
    if (argc != 5) {
        std::fputs("Usage: ompl-benchmark LOG RUNS SECONDS RADIUS\n", stderr);
        return 2;
    }
    try {
        ompl::msg::setLogLevel(ompl::msg::LOG_WARN);
        const auto runs = static_cast<unsigned>(std::stoul(argv[2]));
        return writeLog(argv[1], runs, std::stod(argv[3]), std::stod(argv[4])) ? 0 : 3;
    } catch (const std::exception &failure) {
        std::fprintf(stderr, "ompl-benchmark: %s\n", failure.what());
        return 3;
    }
}
