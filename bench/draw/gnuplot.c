#include "draw/gnuplot.h"

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text/suggest.h"
#include "draw/gnuplot_text.h"
#include "support/files.h"
#include "support/process.h"

static const char *const extensions[] = {"svg", "pdf", "png", "gif"};

const char gnuplot_absent_message[] =
    "gnuplot is not installed, so no figure was drawn; each one's script and data were written "
    "(on Debian or Ubuntu: apt install gnuplot-nox)";

const char *figure_extension(figure_format format)
{
    assert(__builtin_popcount(format) == 1 && format <= FIGURE_GIF);
    return extensions[__builtin_ctz(format)];
}

/* A path that is too long becomes the empty one, which nothing can open. */
static const char *path_of(const figure *f, const char *extension, char path[PATH_MAX])
{
    if (snprintf(path, PATH_MAX, "%s/%s.%s", f->owner->folder, f->name, extension) >= PATH_MAX)
        path[0] = '\0';
    return path;
}

static bool cannot_write(const figure *f, const char *extension, rb_error *error)
{
    return rb_fail(error, "cannot write %s/%s.%s: %s", f->owner->folder, f->name, extension, strerror(errno));
}

bool figure_open(figure *f, plotter *owner, const char *name, rb_error *error)
{
    char path[PATH_MAX];
    *f = (figure){.owner = owner, .name = name, .formats = owner->formats};
    f->data = fopen(path_of(f, "dat", path), "we");
    if (!f->data)
        return cannot_write(f, "dat", error);
    f->script = fopen(path_of(f, "gp", path), "we");
    if (!f->script) {
        cannot_write(f, "gp", error);
        fclose(f->data);
        return false;
    }
    fputs("# Made by rrtbench. Run it in this folder: gnuplot [-e \"format='pdf'\"] THIS_FILE\n"
          "set encoding utf8\n",
          f->script);
    figure_set_text(f, "figure", name);
    return true;
}

void figure_set_text(figure *f, const char *variable, const char *text)
{
    fprintf(f->script, "%s = ", variable);
    gnuplot_write_text(f->script, text);
    fputc('\n', f->script);
}

/* Whole numbers become gnuplot integers, fit to index and count with. */
void figure_set_number(figure *f, const char *variable, double number)
{
    if (isfinite(number))
        fprintf(f->script, "%s = %.15g\n", variable, number);
    else
        fprintf(f->script, "%s = NaN\n", variable);
}

void figure_set_texts(figure *f, const char *variable, const char *const *texts, size_t count)
{
    if (count > 0)
        fprintf(f->script, "array %s[%zu]\n", variable, count);
    for (size_t i = 0; i < count; i++) {
        fprintf(f->script, "%s[%zu]", variable, i + 1);
        figure_set_text(f, "", texts[i]);
    }
}

void figure_set_numbers(figure *f, const char *variable, const double *numbers, size_t count)
{
    if (count > 0)
        fprintf(f->script, "array %s[%zu]\n", variable, count);
    for (size_t i = 0; i < count; i++) {
        fprintf(f->script, "%s[%zu]", variable, i + 1);
        figure_set_number(f, "", numbers[i]);
    }
}

/* The scripts are copied in, and not loaded, so that the figure can be drawn without rrtbench's files. */
static bool append_scripts(figure *f, const char *names, rb_error *error)
{
    while (*names) {
        const size_t length = strcspn(names, " ");
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%.*s", f->owner->scripts, (int)length, names);
        fputc('\n', f->script);
        if (!copy_file_part(path, 0, UINT64_MAX, f->script))
            return rb_fail(error, "cannot read the plot script %s: %s", path, strerror(errno));
        names += length + strspn(names + length, " ");
    }
    return true;
}

static bool close_whole(FILE *file)
{
    const bool failed = ferror(file);
    return fclose(file) == 0 && !failed;
}

static bool finish_files(figure *f, const char *script, rb_error *error)
{
    const figure_format first = f->formats ? f->formats & -f->formats : FIGURE_SVG; /* the lowest bit */
    fprintf(f->script, "if (!exists(\"format\")) { format = \"%s\" }\n", figure_extension(first));
    bool ok = append_scripts(f, "style.gp", error) && append_scripts(f, script, error);
    if (!close_whole(f->script))
        ok = cannot_write(f, "gp", error);
    if (!close_whole(f->data))
        ok = cannot_write(f, "dat", error);
    return ok;
}

/* Runs gnuplot in the figure's folder. -d leaves out the user's start-up file. */
static bool run_gnuplot(rb_store *scratch, const figure *f, figure_format format, rb_error *error)
{
    const char *extension = figure_extension(format);
    const char *const *words =
        RB_NAMES("gnuplot", "-d", "-e", rb_store_format(scratch, "format='%s'", extension),
                 rb_store_format(scratch, "./%s.gp", f->name));
    const process_result run =
        process_run(scratch, &(process_request){.words = words, .folder = f->owner->folder});
    if (run.start_error == ENOENT) {
        f->owner->gnuplot_absent = true;
        return true;
    }
    if (run.start_error)
        return rb_fail(error, "cannot run gnuplot: %s", strerror(run.start_error));
    if (run.wait_status == 0)
        return true;
    const char *cause = WIFSIGNALED(run.wait_status) ? strsignal(WTERMSIG(run.wait_status)) : run.last_line;
    return rb_fail(error, "gnuplot could not draw %s/%s.%s: %.599s", f->owner->folder, f->name, extension,
                   cause ? cause : "it gave no reason");
}

bool figure_draw(figure *f, const char *script, rb_error *error)
{
    char image[PATH_MAX];
    if (!finish_files(f, script, error))
        return false;
    /* An image of older data must not stay beside the new. */
    for (unsigned format = FIGURE_SVG; format <= FIGURE_GIF; format <<= 1)
        unlink(path_of(f, figure_extension(format), image));
    rb_store scratch = {0};
    bool drawn = true;
    for (unsigned format = FIGURE_SVG; drawn && format <= FIGURE_GIF; format <<= 1) {
        if ((f->formats & format) && !f->owner->gnuplot_absent)
            drawn = run_gnuplot(&scratch, f, format, error);
        if (!drawn)
            unlink(path_of(f, figure_extension(format), image));
    }
    rb_store_free(&scratch);
    return drawn;
}
