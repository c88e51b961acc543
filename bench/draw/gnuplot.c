#include "draw/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "draw/gnuplot_text.h"

enum { LONGEST_COMPLAINT = 600 };

static const char *const extensions[] = {"svg", "pdf", "png", "gif"};

const char gnuplot_absent_message[] =
    "gnuplot is not installed, so no figure was drawn; each one's script and data were written "
    "(on Debian or Ubuntu: apt install gnuplot-nox)";

const char *figure_extension(figure_format format)
{
    return extensions[__builtin_ctz(format)];
}

/* Empty, which nothing can open, if it is too long. */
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

/* Copied rather than loaded, so that the figure outlives the installation. */
static bool append_scripts(figure *f, const char *names, rb_error *error)
{
    while (*names) {
        const size_t length = strcspn(names, " ");
        char path[PATH_MAX], block[4096];
        snprintf(path, sizeof path, "%s/%.*s", f->owner->scripts, (int)length, names);
        FILE *source = fopen(path, "re");
        if (!source)
            return rb_fail(error, "cannot read the plot script %s: %s", path, strerror(errno));
        fputc('\n', f->script);
        for (size_t got; (got = fread(block, 1, sizeof block, source)) > 0;)
            fwrite(block, 1, got, f->script);
        fclose(source);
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
    const figure_format first = f->formats ? f->formats & -f->formats : FIGURE_SVG;
    fprintf(f->script, "if (!exists(\"format\")) { format = \"%s\" }\n", figure_extension(first));
    bool ok = append_scripts(f, "style.gp", error) && append_scripts(f, script, error);
    if (!close_whole(f->script))
        ok = cannot_write(f, "gp", error);
    if (!close_whole(f->data))
        ok = cannot_write(f, "dat", error);
    return ok;
}

/* Starts gnuplot in the figure's folder, without the user's start-up file. Gives 0 or an errno. */
static int spawn_gnuplot(const figure *f, figure_format format, int messages, pid_t *child)
{
    char program[] = "gnuplot", defaults[] = "-d", execute[] = "-e", choice[16], script[PATH_MAX];
    snprintf(choice, sizeof choice, "format='%s'", figure_extension(format));
    snprintf(script, sizeof script, "./%s.gp", f->name);
    char *const arguments[] = {program, defaults, execute, choice, script, NULL};

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, messages, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, messages, STDERR_FILENO);
    posix_spawn_file_actions_addchdir_np(&actions, f->owner->folder);
    const int problem = posix_spawnp(child, program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return problem;
}

/* Reads to the end and keeps the last line that says something: gnuplot ends with the cause. */
static void read_complaint(int messages, char complaint[LONGEST_COMPLAINT])
{
    size_t length = 0;
    char block[512];
    for (ssize_t got; (got = read(messages, block, sizeof block)) > 0 || (got < 0 && errno == EINTR);) {
        for (ssize_t i = 0; i < got; i++) {
            if (block[i] == '\n') {
                length = 0;
            } else if (length + 1 < LONGEST_COMPLAINT && (length > 0 || block[i] != ' ')) {
                complaint[length++] = block[i];
                complaint[length] = '\0';
            }
        }
    }
}

static bool run_gnuplot(const figure *f, figure_format format, rb_error *error)
{
    int messages[2], status = 0;
    pid_t child = 0;
    char complaint[LONGEST_COMPLAINT] = "it gave no reason";
    if (pipe2(messages, O_CLOEXEC) != 0)
        return rb_fail(error, "cannot run gnuplot: %s", strerror(errno));
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, the exit status would be lost */
    const int problem = spawn_gnuplot(f, format, messages[1], &child);
    close(messages[1]);
    read_complaint(messages[0], complaint);
    close(messages[0]);
    if (problem == ENOENT) {
        f->owner->gnuplot_absent = true;
        return true;
    }
    if (problem != 0)
        return rb_fail(error, "cannot run gnuplot: %s", strerror(problem));
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0)
        return true;
    return rb_fail(error, "gnuplot could not draw %s/%s.%s: %s", f->owner->folder, f->name,
                   figure_extension(format), WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : complaint);
}

bool figure_draw(figure *f, const char *script, rb_error *error)
{
    char image[PATH_MAX];
    if (!finish_files(f, script, error))
        return false;
    /* An image of older data must not stay beside the new. */
    for (unsigned format = FIGURE_SVG; format <= FIGURE_GIF; format <<= 1)
        unlink(path_of(f, figure_extension(format), image));
    for (unsigned format = FIGURE_SVG; format <= FIGURE_GIF; format <<= 1) {
        if ((f->formats & format) && !f->owner->gnuplot_absent && !run_gnuplot(f, format, error)) {
            unlink(path_of(f, figure_extension(format), image));
            return false;
        }
    }
    return true;
}
