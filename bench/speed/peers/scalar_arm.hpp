// A planar arm among boxes in scalar doubles and libm, as a careful user of OMPL would write it.
#ifndef BENCH_SPEED_PEERS_SCALAR_ARM_HPP
#define BENCH_SPEED_PEERS_SCALAR_ARM_HPP

#include <vector>

#include "speed/peers/ompl_tsrrt.h"

class ScalarArm
{
  public:
    explicit ScalarArm(const ompl_tsrrt_query &query);

    bool isFree(const double *angles) const;
    // No point of the arm moves farther than this between the two poses.
    double displacementBound(const double *from, const double *to) const;
    rb_point tip(const double *angles);
    // The control law of src/problems/planar_arm/task.c. False if the arm cannot move.
    bool steer(const double *from, rb_point target, double *to);

  private:
    void pose(const double *angles);
    rb_point tipForce(rb_point move, const double *from) const;

    const ompl_tsrrt_query &query;
    double linkLength;
    // The last pose is kept, because OMPL projects a new state and then tests it against the goal.
    std::vector<double> posedAngles;
    std::vector<rb_point> joints;
};

#endif
