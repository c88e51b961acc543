// What the drivers of OMPL's planners share: their budget, their timing and the copying of their paths.
#ifndef BENCH_SPEED_PEERS_OMPL_DRIVER_HPP
#define BENCH_SPEED_PEERS_OMPL_DRIVER_HPP

#include <ompl/base/Planner.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/PathGeometric.h>

#include "speed/peers/peer.h"

extern "C" {
#include "base/clock.h"
#include "base/random.h"
}

namespace ob = ompl::base;
namespace og = ompl::geometric;

inline double *anglesOf(const ob::State *state)
{
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

// OMPL's RRTs ask their termination condition once in each iteration.
inline ob::PlannerTerminationCondition iterationBudget(uint64_t limit)
{
    return {[limit, iterations = uint64_t{0}]() mutable { return ++iterations > limit; }};
}

// Times solve(). Off the clock, it counts the nodes and copies an exact solution by writeRow(path, i, row).
template <class Path, class WriteRow>
peer_result timedSolve(ob::Planner &planner, const ob::PlannerTerminationCondition &budget, rb_store *store,
                       size_t rowWidth, WriteRow writeRow)
{
    peer_result result = {};
    const double start = rb_wall_clock();
    const ob::PlannerStatus status = planner.solve(budget);
    result.seconds = rb_wall_clock() - start;
    ob::PlannerData data(planner.getSpaceInformation());
    planner.getPlannerData(data);
    result.nodes = data.numVertices();
    if (status != ob::PlannerStatus::EXACT_SOLUTION)
        return result;

    const Path &path = *planner.getProblemDefinition()->getSolutionPath()->template as<Path>();
    result.path_rows = path.getStateCount();
    auto *rows = static_cast<double *>(rb_store_alloc(store, result.path_rows, rowWidth * sizeof(double)));
    for (unsigned i = 0; i < result.path_rows; i++)
        writeRow(path, i, rows + i * rowWidth);
    result.path = rows;
    return result;
}

// The same for an arm, whose rows are its angles.
inline peer_result timedArmSolve(ob::Planner &planner, const ob::PlannerTerminationCondition &budget,
                                 rb_store *store, size_t links)
{
    return timedSolve<og::PathGeometric>(planner, budget, store, links,
                                         [links](const auto &path, unsigned i, double *row) {
                                             std::copy_n(anglesOf(path.getState(i)), links, row);
                                         });
}

#endif
