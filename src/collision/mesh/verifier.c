#include "collision/mesh/verifier.h"

#include <assert.h>

/* The share of the tolerance that is proved. The rest lets the bisection end. */
static const double PROVED = 0.9;
/* The robot's tree is refitted for each interval of an edge. An interval is halved until no point moves more
 * than LONGEST_MOVE times the robot's reach, or it is as short as SHORTEST_INTERVAL. */
static const double LONGEST_MOVE = 0.15, SHORTEST_INTERVAL = 1.0 / 4096;

/* The search of one interval of an edge, or of one pose. */
typedef struct pair_search {
    const rb_verifier_scene *scene;
    rb_triangle (*placed)[2]; /* each of the robot's triangles, at both ends of the interval */
    rb_bounds *boxes;         /* round both of those, for each node of the robot's tree */
    double limit;             /* pairs that are farther apart do not matter */
    void (*visit)(struct pair_search *s, size_t robot, size_t world);
    bool found, done;
    rb_verifier_contact *contact;

    rb_pose from, to; /* their quaternions lie in one hemisphere */
    double arc;       /* between those: half the angle turned */
    double speed;     /* of the fastest point, over the whole edge */
    double tolerance;
    double start, end; /* of the interval */
} pair_search;

static double box_distance(const rb_bounds *a, const rb_bounds *b)
{
    const rb_point apart = rb_vec_max(rb_vec_sub(a->lower, b->upper), rb_vec_sub(b->lower, a->upper));
    return rb_vec_length(rb_vec_max(apart, (rb_point){0, 0, 0}));
}

static double box_size(const rb_bounds *box)
{
    return rb_vec_distance(box->lower, box->upper);
}

/* Visits the pairs of triangles under two nodes that may be within the limit, the nearer branch first. */
static void descend(pair_search *s, size_t robot, size_t world)
{
    const rb_aabb_node r = s->scene->robot->nodes[robot], w = s->scene->world->nodes[world];
    const rb_bounds *world_boxes = s->scene->world->boxes;
    if (!r.right && !w.right) {
        if (!rb_verifier_separated(s->placed[r.triangle], &s->scene->world->mesh.triangles[w.triangle],
                                   s->limit))
            s->visit(s, r.triangle, w.triangle);
        return;
    }
    const bool open_robot =
        !w.right || (r.right && box_size(&s->boxes[robot]) > box_size(&world_boxes[world]));
    const size_t robots[2] = {open_robot ? robot + 1 : robot, open_robot ? r.right : robot};
    const size_t worlds[2] = {open_robot ? world : world + 1, open_robot ? world : w.right};
    const double distance[2] = {box_distance(&s->boxes[robots[0]], &world_boxes[worlds[0]]),
                                box_distance(&s->boxes[robots[1]], &world_boxes[worlds[1]])};
    const int nearer = distance[1] < distance[0], order[2] = {nearer, !nearer};
    for (int i = 0; i < 2; i++)
        if (!s->done && distance[order[i]] <= s->limit)
            descend(s, robots[order[i]], worlds[order[i]]);
}

static pair_search search_begin(rb_store *scratch, const rb_verifier_scene *scene,
                                rb_verifier_contact *contact)
{
    return (pair_search){.scene = scene,
                         .placed = rb_store_alloc(scratch, scene->robot->mesh.count, 2 * sizeof(rb_triangle)),
                         .boxes = RB_NEW(scratch, rb_bounds, scene->robot->node_count),
                         .done = !scene->robot->node_count || !scene->world->node_count,
                         .contact = contact};
}

/* Refits the robot's tree from the leaves up, and then searches it against the world's. */
static void search_between(pair_search *s, rb_frame first, rb_frame second)
{
    const rb_aabb_tree *tree = s->scene->robot;
    for (size_t at = tree->node_count; at-- > 0;) {
        const rb_aabb_node node = tree->nodes[at];
        if (node.right) {
            s->boxes[at] = rb_bounds_join(s->boxes[at + 1], s->boxes[node.right]);
            continue;
        }
        rb_triangle *ends = s->placed[node.triangle];
        ends[0] = rb_triangle_placed(&tree->mesh.triangles[node.triangle], &first);
        ends[1] = rb_triangle_placed(&tree->mesh.triangles[node.triangle], &second);
        s->boxes[at] = rb_mesh_bounds((rb_mesh){ends, 2});
    }
    descend(s, 0, 0);
}

/* ---- One pose ---- */

static void keep_nearest(pair_search *s, size_t robot, size_t world)
{
    const rb_verifier_gap gap =
        rb_verifier_triangle_gap(s->placed[robot], &s->scene->world->mesh.triangles[world]);
    if (gap.distance > s->limit)
        return;
    *s->contact = (rb_verifier_contact){gap, robot, world, 0};
    s->limit = gap.distance;
    s->found = true;
    s->done = gap.distance == 0;
}

bool rb_verifier_mesh_nearest(const rb_verifier_scene *scene, const rb_pose *pose, double limit,
                              rb_verifier_contact *nearest)
{
    rb_store scratch = {0};
    pair_search s = search_begin(&scratch, scene, nearest);
    s.limit = limit;
    s.visit = keep_nearest;
    if (!s.done)
        search_between(&s, rb_pose_frame(pose), rb_pose_frame(pose));
    rb_store_free(&scratch);
    return s.found;
}

/* ---- An edge ---- */

static rb_quat blend(rb_quat a, double of_a, rb_quat b, double of_b)
{
    return (rb_quat){a.x * of_a + b.x * of_b, a.y * of_a + b.y * of_b, a.z * of_a + b.z * of_b,
                     a.w * of_a + b.w * of_b};
}

static double quat_length(rb_quat q)
{
    return sqrt(q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w);
}

/* Slerp, or linear interpolation where the angle is too small for its sines to be accurate. */
static rb_frame frame_at(const pair_search *s, double t)
{
    const rb_quat a = s->from.rotation, b = s->to.rotation;
    const rb_quat rotation =
        s->arc > 1e-9 ? blend(a, sin((1 - t) * s->arc), b, sin(t * s->arc)) : blend(a, 1 - t, b, t);
    const rb_pose pose = {rb_vec_along(s->from.position, rb_vec_sub(s->to.position, s->from.position), t),
                          rb_quat_unit(rotation)};
    return rb_pose_frame(&pose);
}

/* How far a point of the robot can be from the chord between its places at two times. */
static double sagitta(const pair_search *s, double start, double end)
{
    const double angle = 2 * s->arc * (end - start);
    return s->scene->robot->reach * angle * angle / 8;
}

static rb_triangle triangle_at(const pair_search *s, size_t robot, double t)
{
    const rb_frame frame = frame_at(s, t);
    return rb_triangle_placed(&s->scene->robot->mesh.triangles[robot], &frame);
}

/* Bisects the interval until the pair is seen to touch, or a plane is seen to separate it throughout. */
static void bisect_pair(pair_search *s, size_t robot, size_t world, double start, double end)
{
    const rb_triangle *wall = &s->scene->world->mesh.triangles[world];
    const double middle = (start + end) / 2, needed = PROVED * s->tolerance;
    const rb_triangle halfway = triangle_at(s, robot, middle);
    const rb_verifier_gap gap = rb_verifier_triangle_gap(&halfway, wall);
    if (gap.distance <= s->tolerance || middle <= start || middle >= end) {
        *s->contact = (rb_verifier_contact){gap, robot, world, middle};
        s->found = s->done = true;
        return;
    }
    if (gap.distance - s->speed * (end - start) / 2 > needed)
        return;
    const rb_triangle ends[2] = {triangle_at(s, robot, start), triangle_at(s, robot, end)};
    if (rb_verifier_separated_along(rb_vec_sub(gap.on_robot, gap.on_world), ends, wall,
                                    needed + sagitta(s, start, end)))
        return;
    bisect_pair(s, robot, world, start, middle);
    if (!s->done)
        bisect_pair(s, robot, world, middle, end);
}

static void follow_pair(pair_search *s, size_t robot, size_t world)
{
    bisect_pair(s, robot, world, s->start, s->end);
}

static bool world_near(const rb_aabb_tree *world, size_t at, const rb_bounds *box, double limit)
{
    const size_t right = world->nodes[at].right;
    return box_distance(&world->boxes[at], box) <= limit &&
           (!right || world_near(world, at + 1, box, limit) || world_near(world, right, box, limit));
}

static void search_interval(pair_search *s, double start, double end)
{
    const rb_frame first = frame_at(s, start), second = frame_at(s, end);
    const rb_bounds origins = rb_bounds_with((rb_bounds){first.origin, first.origin}, second.origin);
    const double reach = s->scene->robot->reach;
    if (s->done || !world_near(s->scene->world, 0, &origins, reach + s->tolerance))
        return;
    if (s->speed * (end - start) > LONGEST_MOVE * reach && end - start > SHORTEST_INTERVAL) {
        search_interval(s, start, (start + end) / 2);
        search_interval(s, (start + end) / 2, end);
        return;
    }
    s->start = start;
    s->end = end;
    s->limit = s->tolerance + sagitta(s, start, end);
    search_between(s, first, second);
}

bool rb_verifier_mesh_edge_clear(const rb_verifier_scene *scene, const rb_pose *from, const rb_pose *to,
                                 double tolerance, rb_verifier_contact *contact)
{
    assert(tolerance > 0);
    rb_store scratch = {0};
    pair_search s = search_begin(&scratch, scene, contact);
    s.visit = follow_pair;
    s.tolerance = tolerance;
    s.from = *from;
    const rb_quat a = from->rotation, b = to->rotation;
    const double sign = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w < 0 ? -1 : 1;
    s.to = (rb_pose){to->position, {sign * b.x, sign * b.y, sign * b.z, sign * b.w}};
    /* Unlike acos of the dot product, this stays accurate for small angles. */
    s.arc = 2 * atan2(quat_length(blend(a, 1, b, -sign)), quat_length(blend(a, 1, b, sign)));
    s.speed = rb_vec_distance(from->position, to->position) + 2 * s.arc * scene->robot->reach;
    search_interval(&s, 0, 1);
    rb_store_free(&scratch);
    return !s.found;
}
