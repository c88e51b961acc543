#include "problems/state_titles.h"

#include <strings.h>

#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/titles.h"
#include "problems/urdf_arm/urdf_arm.h"

#define UNNAMED SIZE_MAX

/* The names of the first numbers of a state: an arm's joints, or the pose of a body. */
static rb_name_list names_of(rb_store *store, const rb_problem *problem)
{
    const rb_urdf_arm_settings *arm = rb_urdf_arm_settings_of(problem);
    if (arm)
        return rb_robot_joint_names(store, &arm->model->settings.robot, arm->model->settings.planned);
    rb_name_list names = {0};
    const rb_space *space = &problem->space;
    if (strcmp(problem->type, "planar-arm") == 0)
        return names;
    for (size_t i = 0; i < 3 && i < space->parts[0].size; i++)
        rb_name_list_add(store, &names, RB_NAMES("x", "y", "z")[i]);
    if (space->part_count > 1 && space->parts[1].kind == RB_PART_ROTATION)
        rb_name_list_add_all(store, &names, RB_NAMES("qx", "qy", "qz", "qw"));
    return names;
}

/* Reduces a title to x, y or z, or for such as `w`, `q_w` and `orientation.w` to qw. Others stay as they
 * are. */
static const char *plain_title(rb_store *store, const char *title)
{
    const size_t axis = rb_title_of(title).axis;
    if (axis != RB_NO_AXIS)
        return RB_NAMES("x", "y", "z")[axis];
    const size_t length = strlen(title);
    const bool of_rotation = length == 1 || strncasecmp(title, "q", 1) == 0 ||
                             strcasestr(title, "orientation") || strcasestr(title, "rot");
    const bool lettered = length > 0 && strchr("xyzwXYZW", title[length - 1]);
    return of_rotation && lettered ? rb_store_format(store, "q%c", title[length - 1]) : title;
}

static size_t number_named(rb_store *store, rb_name_list names, const char *title)
{
    const char *bare = rb_trim_spaces(rb_store_format(store, "%.*s", (int)strcspn(title, "[("), title));
    for (size_t i = 0; i < names.count; i++)
        if (strcmp(names.names[i], bare) == 0)
            return i;
    for (size_t i = 0; i < names.count; i++)
        if (strcasecmp(names.names[i], bare) == 0 ||
            strcasecmp(names.names[i], plain_title(store, bare)) == 0)
            return i;
    return UNNAMED;
}

/* The numbers are taken as they stand, so a title must not say that they need converting. */
static bool check_unit(const char *title, rb_error *error)
{
    const char *unit = strpbrk(title, "[(_");
    const double metres = rb_title_of(title).metres;
    const bool degrees = unit && (strcasestr(unit, "deg") || strstr(unit, "\xC2\xB0"));
    if (degrees || (metres > 0 && metres != 1))
        return rb_fail(error, "'%.60s': states are in radians and the problem's own unit; convert the column",
                       title);
    return true;
}

const size_t *rb_state_order(rb_store *store, const rb_problem *problem, const char *const *titles,
                             size_t count, rb_error *error)
{
    const rb_name_list names = names_of(store, problem);
    size_t *order = RB_NEW(store, size_t, count), named = 0;
    bool *taken = RB_NEW(store, bool, names.count), in_place = true;
    for (size_t i = 0; i < count; i++) {
        order[i] = number_named(store, names, titles[i]);
        if (!check_unit(titles[i], error))
            return NULL;
        if (order[i] == UNNAMED || taken[order[i]]) {
            order[i] = UNNAMED;
            continue;
        }
        taken[order[i]] = true;
        named++;
        in_place &= order[i] == i;
    }
    for (size_t i = 0; !in_place && i < names.count; i++) {
        if (!taken[i]) {
            rb_fail(error, "the titles are in another order than the state's, and none is '%.60s'",
                    names.names[i]);
            return NULL;
        }
    }
    for (size_t i = 0; i < count; i++)
        if (order[i] == UNNAMED)
            order[i] = in_place ? i : named++;
    return order;
}
