#include "draw/picture.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "support/display_text.h"

#define FINEST_DETAIL 1e-3 /* of a panel's size */
enum { FEW_STROKES = 1000 };

static const char *const look_names[] = {
    [LOOK_BOX] = "box",   [LOOK_OBSTACLE] = "obstacle",   [LOOK_COLLIDING] = "colliding",
    [LOOK_GOAL] = "goal", [LOOK_GOAL_STATES] = "arrived", [LOOK_TREE] = "tree",
    [LOOK_PATH] = "path", [LOOK_BRANCH] = "branch",       [LOOK_START] = "start",
    [LOOK_POSE] = "pose", [LOOK_ROBOT] = "robot",         [LOOK_NOTE] = "note",
};
static const char *const shape_names[] = {[SHAPE_AREAS] = "areas",
                                          [SHAPE_FACES] = "faces",
                                          [SHAPE_LINES] = "lines",
                                          [SHAPE_EDGES] = "edges",
                                          [SHAPE_DOTS] = "dots"};

bool picture_open(picture *p, figure_set *figures, const char *name, const rb_workspace *box, rb_error *error)
{
    static const char *const xyz[] = {"x", "y", "z"};
    *p = (picture){.figures = figures, .box = *box, .axis_names = xyz};
    return figure_open(&p->figure, &figures->plotter, name, error);
}

static void widen(panel *shown, rb_point on_page)
{
    shown->low = (rb_point){fmin(shown->low.x, on_page.x), fmin(shown->low.y, on_page.y), 0};
    shown->high = (rb_point){fmax(shown->high.x, on_page.x), fmax(shown->high.y, on_page.y), 0};
}

/* Bit i of `index` picks the upper bound on axis i. */
static rb_point corner(const rb_workspace *box, unsigned index)
{
    return (rb_point){(index & 1 ? box->upper : box->lower).x, (index & 2 ? box->upper : box->lower).y,
                      (index & 4 ? box->upper : box->lower).z};
}

void picture_add_panel(picture *p, view v)
{
    assert(p->panel_count < MOST_PANELS);
    panel *added = &p->panels[p->panel_count++];
    *added = (panel){.view = v, .low = {INFINITY, INFINITY, 0}, .high = {-INFINITY, -INFINITY, 0}};
    strokes edges = {0};
    for (unsigned i = 0; i < 8; i++) {
        widen(added, view_project(&v, corner(&p->box, i)));
        for (unsigned bit = 1; bit < 8; bit <<= 1)
            if (v.oblique && !(i & bit))
                strokes_add(&edges, &p->store, corner(&p->box, i), corner(&p->box, i | bit));
    }
    const pen frame = {.look = LOOK_BOX, .title = "", .limit = FEW_STROKES, .unlisted = true};
    picture_add_layer(p, p->panel_count - 1, frame, SHAPE_LINES, &edges);
}

void picture_note_thinned(picture *p, const char *title)
{
    for (size_t i = 0; i < p->thinned_count; i++)
        if (strcmp(p->thinned[i], title) == 0)
            return;
    *RB_APPEND(&p->store, p->thinned, p->thinned_count) = title;
}

/* Strokes that follow on make one polyline, and a blank line ends it. A filled shape ends where it closes. */
static void write_strokes(FILE *data, layer_shape shape, const strokes *list)
{
    const bool closed = shape == SHAPE_AREAS || shape == SHAPE_FACES;
    rb_point origin = {0};
    bool drawing = false;
    for (size_t i = 0; i < list->count; i++) {
        const stroke *s = &list->items[i];
        if (shape != SHAPE_DOTS && !(drawing && rb_vec_equal(s->from, list->items[i - 1].to))) {
            fprintf(data, "%s%.7g %.7g\n", i > 0 ? "\n" : "", s->from.x, s->from.y);
            origin = s->from;
        }
        fprintf(data, "%.7g %.7g\n", s->to.x, s->to.y);
        drawing = !(closed && rb_vec_equal(s->to, origin));
    }
    fputs("\n\n", data);
}

static void thin_layer(picture *p, const panel *shown, pen with, layer_shape shape, strokes *flat)
{
    const size_t before = flat->count;
    if (shape == SHAPE_LINES && flat->count > FEW_STROKES)
        strokes_simplify(flat,
                         FINEST_DETAIL * fmin(shown->high.x - shown->low.x, shown->high.y - shown->low.y));
    if (shape != SHAPE_AREAS && shape != SHAPE_FACES)
        strokes_thin(flat, with.limit);
    const bool is_robot = with.look == LOOK_START || with.look == LOOK_POSE || with.look == LOOK_ROBOT;
    if (flat->count < before)
        picture_note_thinned(p, is_robot ? "robot" : with.title);
}

/* A wall or a region may run far beyond a flat scene, but a body in space is shown whole. */
static bool must_be_in_view(const picture *p, look l)
{
    return l != LOOK_NOTE && (l != LOOK_OBSTACLE || p->box.dimensions == 3);
}

void picture_add_layer(picture *p, size_t panel_index, pen with, layer_shape shape, const strokes *list)
{
    assert(panel_index < p->panel_count);
    if (list->count == 0)
        return;
    rb_store scratch = {0};
    panel *shown = &p->panels[panel_index];
    strokes flat = {RB_NEW(&scratch, stroke, list->count), list->count};
    for (size_t i = 0; i < list->count; i++)
        flat.items[i] = (stroke){view_project(&shown->view, list->items[i].from),
                                 view_project(&shown->view, list->items[i].to)};
    thin_layer(p, shown, with, shape, &flat);
    for (size_t i = 0; i < flat.count && must_be_in_view(p, with.look); i++) {
        widen(shown, flat.items[i].from);
        widen(shown, flat.items[i].to);
    }
    fprintf(p->figure.data, "# layer %zu: %s %s\n", p->layer_count + 1, look_names[with.look],
            shape_names[shape]);
    write_strokes(p->figure.data, shape, &flat);
    *RB_APPEND(&p->store, p->layers, p->layer_count) = (layer){with, shape, panel_index};
    rb_store_free(&scratch);
}

void picture_add(picture *p, pen with, layer_shape shape, const strokes *list)
{
    for (size_t i = 0; i < p->panel_count; i++)
        picture_add_layer(p, i, with, shape, list);
}

/* The first layer of each thing stands for it in the key. */
static bool is_in_key(const picture *p, size_t index)
{
    const pen *own = &p->layers[index].pen;
    for (size_t i = 0; i < index; i++) {
        const pen *earlier = &p->layers[i].pen;
        if (earlier->look == own->look && earlier->series == own->series)
            return false;
    }
    return !own->unlisted;
}

/* Gives the number of frames, or 0 for a still. */
static size_t describe_layers(picture *p)
{
    figure *f = &p->figure;
    const char **looks = RB_NEW(&p->store, const char *, p->layer_count);
    const char **shapes = RB_NEW(&p->store, const char *, p->layer_count);
    const char **titles = RB_NEW(&p->store, const char *, p->layer_count);
    double *series = RB_NEW(&p->store, double, p->layer_count);
    double *panels = RB_NEW(&p->store, double, p->layer_count);
    double *frames = RB_NEW(&p->store, double, p->layer_count);
    size_t frame_count = 0;
    for (size_t i = 0; i < p->layer_count; i++) {
        const layer *l = &p->layers[i];
        looks[i] = look_names[l->pen.look];
        shapes[i] = shape_names[l->shape];
        titles[i] = is_in_key(p, i) ? l->pen.title : "";
        series[i] = (double)l->pen.series + 1;
        panels[i] = (double)l->panel + 1;
        frames[i] = (double)l->pen.frame;
        frame_count = l->pen.frame > frame_count ? l->pen.frame : frame_count;
    }
    figure_set_number(f, "layers", (double)p->layer_count);
    figure_set_texts(f, "layer_look", looks, p->layer_count);
    figure_set_texts(f, "layer_shape", shapes, p->layer_count);
    figure_set_texts(f, "layer_title", titles, p->layer_count);
    figure_set_numbers(f, "layer_series", series, p->layer_count);
    figure_set_numbers(f, "layer_panel", panels, p->layer_count);
    figure_set_numbers(f, "layer_frame", frames, p->layer_count);
    figure_set_number(f, "frames", (double)frame_count);
    return frame_count;
}

/* Arrays hold each panel's items in turn. */
static void describe_panels(picture *p)
{
    double ranges[MOST_PANELS][4], axes[MOST_PANELS][2], corners[MOST_PANELS][8][2];
    for (size_t i = 0; i < p->panel_count; i++) {
        const panel *shown = &p->panels[i];
        memcpy(ranges[i], (double[]){shown->low.x, shown->high.x, shown->low.y, shown->high.y},
               sizeof ranges[i]);
        axes[i][0] = shown->view.oblique ? 0 : shown->view.across + 1;
        axes[i][1] = shown->view.oblique ? 0 : shown->view.along + 1;
        for (unsigned c = 0; c < 8; c++) {
            const rb_point on_page = view_project(&shown->view, corner(&p->box, c));
            corners[i][c][0] = on_page.x;
            corners[i][c][1] = on_page.y;
        }
    }
    const rb_point low = p->box.lower, high = p->box.upper;
    figure_set_number(&p->figure, "panels", (double)p->panel_count);
    figure_set_number(&p->figure, "stretched", p->stretched);
    figure_set_numbers(&p->figure, "panel_ranges", (const double *)ranges, 4 * p->panel_count);
    figure_set_numbers(&p->figure, "panel_axes", (const double *)axes, 2 * p->panel_count);
    figure_set_numbers(&p->figure, "panel_corners", (const double *)corners, 16 * p->panel_count);
    figure_set_numbers(&p->figure, "box_bounds", (double[]){low.x, high.x, low.y, high.y, low.z, high.z}, 6);
    figure_set_texts(&p->figure, "axis_names", p->axis_names, 3);
}

static const char *thinning_remark(picture *p)
{
    const char *remark = "";
    for (size_t i = 0; i < p->thinned_count; i++)
        remark = rb_store_format(&p->store, "%s%s%s", remark, i > 0 ? "; " : "thinned: ", p->thinned[i]);
    return remark;
}

/* In inches. The page follows the aspect ratio of its tallest panel, kept from 0.3 to 1. */
static double page_height(const picture *p)
{
    double aspect = p->stretched ? 1 : 0.3;
    for (size_t i = 0; i < p->panel_count; i++) {
        const panel *shown = &p->panels[i];
        aspect = fmax(aspect, (shown->high.y - shown->low.y) / (shown->high.x - shown->low.x));
    }
    /* A row is a panel and its axis. The 1.15 holds the heading and the key. */
    const double row = 0.55 + (p->panel_count > 1 ? 3.7 : 5.3) * fmin(aspect, 1);
    return round(10 * (1.15 + (p->panel_count > 2 ? 2 : 1) * row)) / 10;
}

bool picture_draw(picture *p, const char *heading, rb_error *error)
{
    const char *remark = thinning_remark(p);
    if (describe_layers(p) > 0)
        p->figure.formats = FIGURE_GIF;
    describe_panels(p);
    figure_set_text(&p->figure, "heading", heading);
    figure_set_text(&p->figure, "remark", remark);
    figure_set_number(&p->figure, "width", p->panel_count > 1 ? 9.6 : 6.4);
    figure_set_number(&p->figure, "height", page_height(p));
    const bool drawn = figure_draw_and_list(p->figures, &p->figure, "layers.gp picture.gp", error);
    if (drawn && remark[0] && p->figures->listing)
        fprintf(p->figures->listing, "    %s\n", display_text(&p->store, remark));
    rb_store_free(&p->store);
    return drawn;
}
