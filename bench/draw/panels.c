#include "draw/panels.h"

#include <assert.h>
#include <string.h>

#include "support/display_text.h"

enum { LONGEST_KEY_LABEL = 76, LONGEST_TITLE_IN_THREE_COLUMNS = 24 };

/* In inches. */
#define LEFT_MARGIN 0.95
#define RIGHT_MARGIN 0.3
#define PANEL_GAP 0.5
#define KEY_SAMPLE 0.65 /* a line's sample, and the space around it */
#define TICK_HEIGHT 0.24
#define SWEPT_TICK_WIDTH 0.36
#define TEXT_LINE 0.2

void panel_begin(panel_page *page, const char *title)
{
    assert(page->panel_count < PANELS_PER_PAGE);
    page->first_lines[page->panel_count] = (double)page->line_count + 1;
    page->first_x_values[page->panel_count] = page->x.count;
    page->titles[page->panel_count++] = title;
}

static void add_to_key(panel_page *page, const char *text, double style)
{
    for (size_t i = 0; i < page->key_count; i++)
        if (page->key_styles[i] == style && strcmp(page->key_labels[i], text) == 0)
            return;
    size_t style_count = page->key_count;
    *RB_APPEND(page->store, page->key_styles, style_count) = style;
    *RB_APPEND(page->store, page->key_labels, page->key_count) = text;
}

void panel_begin_line(panel_page *page, const char *planner, size_t series)
{
    assert(page->panel_count > 0);
    const double style = (double)(series % STYLE_COUNT + 1);
    fprintf(page->figure.data, "%s# %s, %s\n", page->line_count ? "\n\n" : "",
            display_text(page->store, page->titles[page->panel_count - 1]),
            display_text(page->store, planner));
    *RB_APPEND(page->store, page->line_styles, page->line_count) = style;
    add_to_key(page, display_shortened(page->store, planner, LONGEST_KEY_LABEL), style);
}

double widest_text(rb_store *store, const char *const *texts, size_t count)
{
    double most = 0;
    for (size_t i = 0; i < count; i++)
        most = fmax(most, (double)display_width(display_text(store, texts[i])));
    return most;
}

/* Gives the key's height. */
static double write_key(panel_page *page)
{
    figure *f = &page->figure;
    const double entry =
        KEY_SAMPLE + LETTER_INCHES * widest_text(page->store, page->key_labels, page->key_count);
    const double fitting = fmax(1, floor((FIGURE_INCHES - 0.2) / entry));
    const double rows = ceil((double)page->key_count / fitting);
    figure_set_texts(f, "key_labels", page->key_labels, page->key_count);
    figure_set_numbers(f, "key_styles", page->key_styles, page->key_count);
    figure_set_number(f, "key_columns", ceil((double)page->key_count / rows));
    figure_set_number(f, "key_entry_width", entry);
    return 0.1 + TEXT_LINE * rows;
}

static double column_count(const panel_page *page)
{
    if (page->panel_count <= 2)
        return (double)page->panel_count;
    const bool long_titles =
        widest_text(page->store, page->titles, page->panel_count) > LONGEST_TITLE_IN_THREE_COLUMNS;
    return long_titles || page->panel_count <= 6 ? 2 : 3;
}

static void write_axes(panel_page *page, double width, double height)
{
    figure *f = &page->figure;
    figure_set_text(f, "x_title", page->x_title);
    figure_set_text(f, "y_title", page->y_title);
    fprintf(f->script, "%s\n", axis_commands(page->store, &page->y, 'y', height / TICK_HEIGHT));
    fprintf(f->script, "array x_axes[%zu]\n", page->panel_count);
    page->first_x_values[page->panel_count] = page->x.count;
    for (size_t i = 0; i < page->panel_count; i++) {
        axis x = page->x;
        if (page->separate_x) {
            x.values += page->first_x_values[i];
            x.count = page->first_x_values[i + 1] - page->first_x_values[i];
        }
        const double room = width / (x.ticks_at_values ? SWEPT_TICK_WIDTH : TICK_WIDTH);
        fprintf(f->script, "x_axes[%zu] = '%s'\n", i + 1, axis_commands(page->store, &x, 'x', room));
    }
}

/* Lengths are in inches. The step between rows leaves room for a panel's title and its x axis. */
static void write_grid(panel_page *page, double key_height)
{
    figure *f = &page->figure;
    const double columns = column_count(page);
    const double rows = ceil((double)page->panel_count / columns);
    const double width = (FIGURE_INCHES - LEFT_MARGIN - RIGHT_MARGIN + PANEL_GAP) / columns - PANEL_GAP;
    const double grid_height = rows <= 2 ? 1.9 : 1.4, height = page->panel_count == 1 ? 3.2 : grid_height;
    const double row_step = height + 0.75;
    const char *titles[PANELS_PER_PAGE];
    for (size_t i = 0; i < page->panel_count; i++)
        titles[i] = display_shortened(page->store, page->titles[i], (size_t)((width + 0.35) / LETTER_INCHES));
    figure_set_texts(f, "titles", titles, page->panel_count);
    figure_set_number(f, "panel_columns", columns);
    figure_set_number(f, "panel_width", width);
    figure_set_number(f, "panel_height", height);
    figure_set_number(f, "first_left", LEFT_MARGIN);
    figure_set_number(f, "first_top", key_height + 0.4);
    figure_set_number(f, "column_step", width + PANEL_GAP);
    figure_set_number(f, "row_step", row_step);
    figure_set_number(f, "width", FIGURE_INCHES);
    figure_set_number(f, "height", key_height + rows * row_step + 0.25 + (page->footnote ? TEXT_LINE : 0));
    write_axes(page, width, height);
}

bool panel_page_draw(panel_page *page, const char *script, rb_error *error)
{
    figure *f = &page->figure;
    page->first_lines[page->panel_count] = (double)page->line_count + 1;
    figure_set_numbers(f, "first_lines", page->first_lines, page->panel_count + 1);
    figure_set_numbers(f, "line_styles", page->line_styles, page->line_count);
    figure_set_text(f, "footnote", page->footnote ? page->footnote : "");
    write_grid(page, write_key(page));
    return figure_draw(f, rb_store_format(page->store, "panels.gp %s", script), error);
}
