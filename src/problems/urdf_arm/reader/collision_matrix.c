/* The allowed collision matrix: which links may touch each other, and which obstacles. As in MoveIt, a rule
 * for a pair beats a default for either member, and a later rule beats an earlier one. The SRDF's come first,
 * then the scene's, an attached object's, and last the problem's. */

#include <assert.h>

#include "problems/urdf_arm/reader/arm_reading.h"

typedef enum __attribute__((packed)) contact {
    UNSET,
    ALLOWED,
    FORBIDDEN,
    REVOKED, /* forbidden, where an earlier rule allowed it */
} contact;

/* The bodies are the links, and then the obstacles. */
typedef struct rules {
    rb_arm_reading *r;
    size_t links, bodies;
    contact *pairs;           /* as [link * bodies + body], with the link first */
    contact *defaults;        /* by body */
    bool *neighbours;         /* like `pairs`; the pairs that are allowed where no rule applies */
    const char *const *names; /* of the bodies that have one, and a shape */
} rules;

/* The bodies that go by one name: a link, or the shapes of an object. */
typedef struct named {
    size_t *bodies;
    size_t count;
} named;

/* Files name links that the robot lacks, and such a name has no bodies. */
static named find(const rules *all, const char *name)
{
    rb_arm_reading *r = all->r;
    const size_t link = rb_robot_link(&r->model.robot, name);
    named found = {0};
    if (link != RB_NO_LINK)
        *RB_APPEND(&r->scratch, found.bodies, found.count) = link;
    for (size_t i = 0; i < r->arm.obstacles.count; i++)
        if (r->tags[i].id && strcmp(r->tags[i].id, name) == 0)
            *RB_APPEND(&r->scratch, found.bodies, found.count) = all->links + i;
    return found;
}

static const char *const *body_names(rb_arm_reading *r)
{
    rb_name_list names = {0};
    for (size_t i = 0; i < r->model.robot.link_count; i++)
        if (r->model.robot.links[i].shapes.count > 0)
            rb_name_list_add(&r->scratch, &names, r->model.robot.links[i].name);
    for (size_t i = 0; i < r->arm.obstacles.count; i++)
        if (r->tags[i].id)
            rb_name_list_add(&r->scratch, &names, r->tags[i].id);
    return rb_name_list_end(&r->scratch, &names);
}

/* An item of one of a scene's lists of names. */
static named find_item(const rules *all, const rb_yaml *list, size_t index)
{
    const named found = find(all, list->items[index]->text);
    if (found.count == 0)
        rb_ros_warn_if_misspelt(all->r->loader, list, index, all->names);
    return found;
}

static bool is_link(const rules *all, named body)
{
    return body.count > 0 && body.bodies[0] < all->links;
}

static size_t index_of(const rules *all, size_t a, size_t b)
{
    assert((a < all->links || b < all->links) && a < all->bodies && b < all->bodies);
    return a < b ? a * all->bodies + b : b * all->bodies + a;
}

static void set_contact(contact *said, bool allowed)
{
    const contact forbidden = *said == ALLOWED ? REVOKED : FORBIDDEN;
    *said = allowed ? ALLOWED : forbidden;
}

static void set_pair(const rules *all, named a, named b, bool allowed)
{
    for (size_t i = 0; i < a.count; i++)
        for (size_t k = 0; k < b.count; k++)
            if (a.bodies[i] < all->links || b.bodies[k] < all->links)
                set_contact(&all->pairs[index_of(all, a.bodies[i], b.bodies[k])], allowed);
}

static void set_default(const rules *all, named body, bool allowed)
{
    for (size_t i = 0; i < body.count; i++)
        all->defaults[body.bodies[i]] = allowed ? ALLOWED : FORBIDDEN;
}

static bool is_allowed(const rules *all, size_t a, size_t b)
{
    const contact own = all->pairs[index_of(all, a, b)], of_a = all->defaults[a], of_b = all->defaults[b];
    if (own != UNSET)
        return own == ALLOWED;
    if (of_a != UNSET || of_b != UNSET)
        return of_a != FORBIDDEN && of_b != FORBIDDEN;
    return all->neighbours && all->neighbours[index_of(all, a, b)];
}

/* ---- The SRDF ---- */

static bool read_srdf_pairs(const rules *all, const char *tag, bool allowed)
{
    rb_arm_reading *r = all->r;
    for (const rb_xml *pair = rb_xml_child(r->srdf.root, tag); pair; pair = rb_xml_next(pair)) {
        const char *one = rb_xml_need(pair, "link1", r->error);
        const char *other = one ? rb_xml_need(pair, "link2", r->error) : NULL;
        if (!other)
            return false;
        set_pair(all, find(all, one), find(all, other), allowed);
    }
    return true;
}

static bool read_srdf(const rules *all)
{
    rb_arm_reading *r = all->r;
    for (const rb_xml *e = rb_xml_child(r->srdf.root, "disable_default_collisions"); e; e = rb_xml_next(e)) {
        const char *name = rb_xml_need(e, "link", r->error);
        if (!name)
            return false;
        set_default(all, find(all, name), true);
    }
    return read_srdf_pairs(all, "enable_collisions", false) &&
           read_srdf_pairs(all, "disable_collisions", true);
}

/* ---- The scene ---- */

/* A row as ROS writes it, or as the bare list that Robowflex writes. NULL on failure. */
static const rb_yaml *row_of(rb_arm_reading *r, const rb_yaml *rows, size_t index)
{
    const rb_yaml *row = rows->items[index];
    if (row->kind == RB_YAML_MAP)
        row =
            rb_yaml_keys(row, RB_NAMES("enabled"), r->error) ? rb_yaml_need(row, "enabled", r->error) : NULL;
    if (!row || row->count == rows->count)
        return row;
    rb_yaml_fail(row, r->error, "this row needs a value for each of entry_names");
    return NULL;
}

/* MoveIt reads the half above the diagonal. */
static bool read_entry(const rules *all, const rb_yaml *rows, const named *names, size_t lower, size_t higher)
{
    rb_arm_reading *r = all->r;
    const rb_yaml *upper_row = row_of(r, rows, lower),
                  *lower_row = upper_row ? row_of(r, rows, higher) : NULL;
    bool allowed, mirrored;
    if (!lower_row || !rb_ros_bool(r->loader, upper_row->items[higher], &allowed) ||
        !rb_ros_bool(r->loader, lower_row->items[lower], &mirrored))
        return false;
    if (allowed != mirrored)
        rb_loader_warn(r->loader, rows,
                       "this matrix is not symmetric; the half above its diagonal counts, as in MoveIt");
    set_pair(all, names[lower], names[higher], allowed);
    return true;
}

static bool read_entries(const rules *all, const rb_yaml *matrix, size_t *links_named)
{
    rb_arm_reading *r = all->r;
    const rb_yaml *list = rb_yaml_get(matrix, "entry_names"), *rows = rb_yaml_get(matrix, "entry_values");
    const size_t count = rb_ros_count(list);
    if (rb_ros_count(rows) != count)
        return rb_yaml_fail(matrix, r->error, "entry_values needs a row for each of entry_names");
    named *names = RB_NEW(&r->scratch, named, count);
    size_t known = 0;
    for (size_t i = 0; i < count; i++) {
        names[i] = find_item(all, list, i);
        known += names[i].count > 0;
        *links_named +=
            is_link(all, names[i]) && r->model.robot.links[names[i].bodies[0]].role == RB_LINK_OWN;
        for (size_t k = 0; k < i; k++)
            if (!read_entry(all, rows, names, k, i))
                return false;
    }
    if (count > 1 && known < 2)
        rb_loader_warn(r->loader, list,
                       "this matrix names no pair of the robot's links and the scene's objects");
    return true;
}

static bool read_default_entries(const rules *all, const rb_yaml *matrix)
{
    rb_arm_reading *r = all->r;
    const rb_yaml *names = rb_yaml_get(matrix, "default_entry_names"),
                  *values = rb_yaml_get(matrix, "default_entry_values");
    if (rb_ros_count(names) != rb_ros_count(values))
        return rb_yaml_fail(matrix, r->error,
                            "default_entry_values needs a value for each of default_entry_names");
    size_t known = 0;
    for (size_t i = 0; i < rb_ros_count(names); i++) {
        bool allowed;
        if (!rb_ros_bool(r->loader, values->items[i], &allowed))
            return false;
        const named body = find_item(all, names, i);
        known += body.count > 0;
        set_default(all, body, allowed);
    }
    if (rb_ros_count(names) > 0 && known == 0)
        rb_loader_warn(r->loader, names, "these name none of the robot's links or the scene's objects");
    return true;
}

static void read_touch_links(const rules *all)
{
    rb_arm_reading *r = all->r;
    for (rb_touch_links *held = r->touching; held < r->touching + r->touching_count; held++) {
        for (size_t i = 0; i < rb_ros_count(held->names); i++) {
            const rb_yaml *name = held->names->items[i];
            size_t link = rb_robot_link(&r->model.robot, name->text);
            if (link == RB_NO_LINK)
                rb_loader_warn(r->loader, name, "ignoring the touch link '%s', which the robot lacks",
                               name->text);
            else
                set_pair(all, (named){&held->link, 1}, (named){&link, 1}, true);
        }
    }
}

/* ---- Neighbours, for a robot with no SRDF or matrix ---- */

/* Each rigid group of links may touch the nearest one above it that has shapes. */
static void allow_neighbours(const rules *all)
{
    rb_arm_reading *r = all->r;
    const rb_robot *robot = &r->model.robot;
    size_t *group = RB_NEW(&r->scratch, size_t, robot->link_count);
    bool *solid = RB_NEW(&r->scratch, bool, robot->link_count);
    for (size_t i = 0; i < robot->link_count; i++) {
        const rb_link *link = &robot->links[i];
        group[i] = i > 0 && link->joint.kind == RB_JOINT_FIXED ? group[link->parent] : i;
        solid[group[i]] |= link->shapes.count > 0;
    }
    for (size_t i = 0; i < robot->link_count; i++) {
        size_t above = group[i];
        while (above != 0 && (above == group[i] || !solid[above]))
            above = group[robot->links[above].parent];
        for (size_t other = 0; other < robot->link_count; other++)
            all->neighbours[index_of(all, i, other)] |= group[other] == above;
    }
}

static void allow_snake_neighbours(const rules *all)
{
    const rb_snake *snake = all->r->arm.snake;
    const size_t neighbours = rb_snake_neighbours(snake);
    for (size_t a = 1; a <= snake->joints; a++)
        for (size_t b = a + 1; b <= snake->joints && b - a <= neighbours; b++)
            all->neighbours[index_of(all, a, b)] = true;
}

/* ---- The problem's own ---- */

static bool find_listed(const rules *all, const rb_yaml *node, named *found)
{
    rb_arm_reading *r = all->r;
    const char *name;
    if (!rb_yaml_text(node, &name, r->error))
        return false;
    *found = find(all, name);
    if (found->count > 0)
        return true;
    return rb_yaml_fail_unknown(node, r->error, "link or obstacle", name, all->names);
}

static bool read_listed_pairs(const rules *all, const rb_yaml *list)
{
    rb_error *error = all->r->error;
    if (!rb_yaml_expect(list, RB_YAML_LIST, error))
        return false;
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *pair = list->items[i];
        named a = {0}, b = {0};
        if (pair->kind != RB_YAML_LIST || pair->count != 2)
            return rb_yaml_fail(pair, error, "ignore_pairs: expected pairs of links, as in [[a, b], [a, c]]");
        if (!find_listed(all, pair->items[0], &a) || !find_listed(all, pair->items[1], &b))
            return false;
        if (!is_link(all, a) && !is_link(all, b))
            return rb_yaml_fail(pair, error,
                                "ignore_pairs: these are both obstacles, and one must be a link");
        set_pair(all, a, b, true);
    }
    return true;
}

/* ---- The result ---- */

/* A scene is often recorded with another SRDF than the one that is given, such as the one for a robot's
 * meshes. */
static void warn_of_revoked_pairs(const rules *all, const rb_yaml *matrix)
{
    enum { MOST_SHOWN = 8 };
    rb_arm_reading *r = all->r;
    const rb_link *links = r->model.robot.links;
    rb_name_list pairs = {0};
    for (size_t a = 0; a < all->links; a++)
        for (size_t b = a + 1; b < all->links && links[a].shapes.count > 0; b++)
            if (all->pairs[index_of(all, a, b)] == REVOKED && links[b].shapes.count > 0)
                rb_name_list_add(&r->scratch, &pairs,
                                 rb_store_format(&r->scratch, "[%s, %s]", links[a].name, links[b].name));
    if (pairs.count > 0)
        rb_loader_warn(r->loader, matrix,
                       "this matrix overrules the SRDF, so that these pairs are checked unless they are in "
                       "ignore_pairs: %s",
                       rb_name_list_join(&r->scratch, pairs, MOST_SHOWN));
}

/* A padded twin is tested only against obstacles, by its link's rules, and that link only against the
 * robot. */
static void decide(const rules *all)
{
    rb_arm_reading *r = all->r;
    const rb_link *links = r->model.robot.links;
    const size_t obstacles = r->arm.obstacles.count;
    bool *ignored = RB_NEW(&r->scratch, bool, all->links * all->links);
    bool *may_touch = RB_NEW(&r->scratch, bool, all->links *obstacles), any = false;
    for (size_t a = 0; a < all->links; a++) {
        const bool is_twin = links[a].role == RB_LINK_PADDED;
        for (size_t b = a + 1; b < all->links; b++)
            ignored[a * all->links + b] = is_twin || links[b].role == RB_LINK_PADDED || is_allowed(all, a, b);
        for (size_t i = 0; i < obstacles; i++) {
            may_touch[a * obstacles + i] =
                links[a].has_padded_twin || is_allowed(all, is_twin ? links[a].parent : a, all->links + i);
            any |= may_touch[a * obstacles + i];
        }
    }
    r->model.ignored = ignored;
    r->arm.may_touch = any ? rb_store_copy(r->store, may_touch, all->links * obstacles, sizeof(bool)) : NULL;
}

bool rb_arm_read_collision_matrix(rb_arm_reading *r)
{
    const rb_yaml *matrix = rb_yaml_get(r->moveit.scene, "allowed_collision_matrix");
    const rb_yaml *listed = rb_yaml_given(r->map, "ignore_pairs");
    rules all = {.r = r,
                 .links = r->model.robot.link_count,
                 .bodies = r->model.robot.link_count + r->arm.obstacles.count};
    all.names = body_names(r);
    all.pairs = RB_NEW(&r->scratch, contact, all.links * all.bodies);
    all.defaults = RB_NEW(&r->scratch, contact, all.bodies);
    size_t links_named = 0;
    if (!read_srdf(&all) || !read_default_entries(&all, matrix) || !read_entries(&all, matrix, &links_named))
        return false;
    read_touch_links(&all);
    if (listed && !read_listed_pairs(&all, listed))
        return false;
    if (!r->srdf.root && links_named < 2) {
        all.neighbours = RB_NEW(&r->scratch, bool, all.links *all.bodies);
        if (r->arm.snake)
            allow_snake_neighbours(&all);
        else
            allow_neighbours(&all);
    }
    if (matrix)
        warn_of_revoked_pairs(&all, matrix);
    decide(&all);
    return true;
}
