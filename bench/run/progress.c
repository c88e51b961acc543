#include "run/progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { FIRST_LINE_SECONDS = 5, LONGEST_GAP_SECONDS = 300 };

#define ERASE_TO_END "\033[K"

progress progress_start(FILE *stream, uint64_t done_before, uint64_t total)
{
    const char *terminal = getenv("TERM");
    return (progress){.stream = stream,
                      .on_terminal = isatty(fileno(stream)) && !(terminal && strcmp(terminal, "dumb") == 0),
                      .done_before = done_before,
                      .total = total,
                      .next_line_at = FIRST_LINE_SECONDS};
}

duration_text duration_of(double seconds)
{
    duration_text d;
    const double whole = round(seconds);
    const double minutes = round(seconds / 60);
    if (whole < 60)
        snprintf(d.text, sizeof d.text, "%.2g s", seconds);
    else if (whole < 3600)
        snprintf(d.text, sizeof d.text, "%.0f min %02.0f s", floor(whole / 60), fmod(whole, 60));
    else
        snprintf(d.text, sizeof d.text, "%.0f h %02.0f min", floor(minutes / 60), fmod(minutes, 60));
    return d;
}

static int terminal_width(FILE *stream)
{
    enum { USUAL_COLUMNS = 80 };
    struct winsize size = {0};
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : USUAL_COLUMNS;
}

/* Never as wide as the terminal: a line that wraps cannot be drawn over. */
static void draw_bar(const progress *p, double share, const char *words)
{
    static const char full[] = "##############################";
    const int columns = terminal_width(p->stream) - 1;
    const int width = (int)sizeof full - 1;
    const int filled = (int)(share * width);
    if ((int)(strlen(words) + strlen("[] ")) + width <= columns)
        fprintf(p->stream, "\r[%.*s%*s] %s" ERASE_TO_END, filled, full, width - filled, "", words);
    else
        fprintf(p->stream, "\r%.*s" ERASE_TO_END, columns, words);
}

void progress_show(progress *p, uint64_t added, double seconds)
{
    if (!p->on_terminal && seconds < p->next_line_at)
        return;
    const uint64_t done = p->done_before + added;
    const double share = p->total ? (double)done / (double)p->total : 1;
    char left[48] = "";
    if (added > 0)
        snprintf(left, sizeof left, ", %s left",
                 duration_of(ceil(seconds / (double)added * (double)(p->total - done))).text);
    char words[128];
    snprintf(words, sizeof words, "%d%% %" PRIu64 "/%" PRIu64 " trials%s", (int)(100 * share), done, p->total,
             left);

    if (p->on_terminal) {
        draw_bar(p, share, words);
    } else {
        fprintf(p->stream, "%s\n", words);
        p->next_line_at = seconds + fmin(seconds, LONGEST_GAP_SECONDS);
    }
    fflush(p->stream);
}

void progress_clear(const progress *p)
{
    if (p->on_terminal)
        fputs("\r" ERASE_TO_END, p->stream);
}
