/* Draws figures with gnuplot. A figure is NAME.dat and NAME.gp, a script made of generated settings, the
 * shared style and one script from plots/. `gnuplot NAME.gp` in the figure's folder draws it again. */
#ifndef BENCH_DRAW_GNUPLOT_H
#define BENCH_DRAW_GNUPLOT_H

#include <stdio.h>

#include "base/store.h"

typedef enum figure_format {
    FIGURE_SVG = 1 << 0,
    FIGURE_PDF = 1 << 1,
    FIGURE_PNG = 1 << 2,
    FIGURE_GIF = 1 << 3, /* animated: each `plot` is a frame */
} figure_format;

/* What a set of figures has in common. */
typedef struct plotter {
    const char *scripts; /* the plots/ folder */
    const char *folder;  /* where the figures go; it must exist */
    unsigned formats;    /* figure_format bits */
    bool gnuplot_absent; /* set by figure_draw: only scripts and data were written */
} plotter;

/* What to tell the user, once, when gnuplot_absent is set. */
extern const char gnuplot_absent_message[];

typedef struct figure {
    plotter *owner;
    const char *name;
    unsigned formats; /* the plotter's, unless changed before figure_draw */
    FILE *data;       /* numbers only; the script knows this file as `data` */
    FILE *script;
} figure;

const char *figure_extension(figure_format format);

/* `name` is a stem as safe_file_name gives, and must outlive the figure. After true, call figure_draw. */
bool figure_open(figure *f, plotter *owner, const char *name, rb_error *error);

/* Each sets a gnuplot variable; arrays count from 1, and an empty one is left undefined. Text is shown as it
 * is, save that control characters become spaces. The style reads `width` and `height`, in inches. */
void figure_set_text(figure *f, const char *variable, const char *text);
void figure_set_number(figure *f, const char *variable, double number);
void figure_set_texts(figure *f, const char *variable, const char *const *texts, size_t count);
void figure_set_numbers(figure *f, const char *variable, const double *numbers, size_t count);

/* Closes the figure and draws it in each format. `script` is a file of plots/, or several with spaces
 * between. False if a file cannot be written or gnuplot fails; its absence is no failure. */
bool figure_draw(figure *f, const char *script, rb_error *error);

#endif
