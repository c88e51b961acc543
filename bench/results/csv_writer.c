#include "results/csv_writer.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void begin_field(csv_writer *writer)
{
    if (writer->mid_row)
        putc(',', writer->stream);
    writer->mid_row = true;
}

/* Text that starts with apostrophes before a formula gets one more, so that reading can always remove one. */
bool csv_needs_guard(const char *text)
{
    const char first = text[strspn(text, "' ")];
    return first && strchr("=+-@\t\r", first);
}

static bool needs_quotes(const char *text)
{
    const size_t length = strlen(text);
    return strpbrk(text, ",;\"\r\n\t") || (length && (text[0] == ' ' || text[length - 1] == ' '));
}

void csv_put_text(csv_writer *writer, const char *text)
{
    begin_field(writer);
    const bool quoted = needs_quotes(text);
    if (quoted)
        putc('"', writer->stream);
    if (csv_needs_guard(text))
        putc('\'', writer->stream);
    for (; *text; text++) {
        if (*text == '"')
            putc('"', writer->stream);
        putc(*text, writer->stream);
    }
    if (quoted)
        putc('"', writer->stream);
}

static bool is_plain_number(const char *text)
{
    char *end = NULL;
    return text[strspn(text, "0123456789+-.eE")] == '\0' && isfinite(strtod(text, &end)) && *end == '\0';
}

void csv_put_value(csv_writer *writer, const char *text)
{
    if (!is_plain_number(text)) {
        csv_put_text(writer, text);
        return;
    }
    begin_field(writer);
    fputs(text, writer->stream);
}

void csv_put_number(csv_writer *writer, double number)
{
    begin_field(writer);
    if (fabs(number) < 0x1p63 && number == trunc(number))
        fprintf(writer->stream, "%" PRId64, (int64_t)number);
    else if (!isnan(number))
        fprintf(writer->stream, "%.9g", number);
}

void csv_put_numbers(csv_writer *writer, const double *numbers, size_t count)
{
    begin_field(writer);
    for (size_t i = 0; i < count; i++)
        fprintf(writer->stream, i ? " %.9g" : "%.9g", numbers[i]);
}

void csv_put_count(csv_writer *writer, uint64_t count)
{
    begin_field(writer);
    fprintf(writer->stream, "%" PRIu64, count);
}

void csv_put_bits(csv_writer *writer, uint64_t bits)
{
    begin_field(writer);
    fprintf(writer->stream, "0x%016" PRIx64, bits);
}

void csv_end_row(csv_writer *writer)
{
    putc('\n', writer->stream);
    writer->mid_row = false;
}
