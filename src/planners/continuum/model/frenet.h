/* Where a backbone lies in space, from the Frenet equations. A pose's x, y and z axes are the tangent, normal
 * and binormal. Arcs and helices are exact; other segments take fourth-order steps. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_FRENET_H
#define RB_PLANNERS_CONTINUUM_MODEL_FRENET_H

#include "base/vec3.h"
#include "planners/continuum/model/backbone.h"

/* A backbone with poses stored along it, so that any other is one step away. */
typedef struct rb_trace {
    struct rb_traced_segment *segments;
    size_t count;
    double length;
} rb_trace;

/* Room for backbones of up to `capacity` segments. */
rb_trace rb_trace_new(rb_trial *trial, size_t capacity);
void rb_trace_backbone(rb_trace *trace, const rb_backbone *backbone);

/* At an arc length from the base. Past the tip, the curve goes straight on. */
rb_pose rb_trace_pose(const rb_trace *trace, double along);

static inline rb_point rb_trace_point(const rb_trace *trace, double along)
{
    return rb_trace_pose(trace, along).position;
}

/* The pose at the end of the first `count` segments, without a trace. */
rb_pose rb_backbone_pose_after(const rb_backbone *backbone, size_t count);

#endif
