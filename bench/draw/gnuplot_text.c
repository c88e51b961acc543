#include "draw/gnuplot_text.h"

#include <stdbool.h>
#include <string.h>

#define ZERO_WIDTH_SPACE "\xe2\x80\x8b"
#define REPLACEMENT_CHARACTER "\xef\xbf\xbd"
#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

/* The length of the character that starts here, or 0 unless it is UTF-8 that XML allows. */
static size_t utf8_length(const unsigned char *at)
{
    static const unsigned smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (at[0] < 0xc0 || at[0] > 0xf4)
        return 0;
    const size_t length = 2U + (at[0] >= 0xe0) + (at[0] >= 0xf0);
    unsigned code = at[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3fU);
    }
    /* Surrogates and two non-characters. A code below the smallest of its length is an overlong form. */
    const bool reserved = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff;
    return code < smallest[length] || code > 0x10ffff || reserved ? 0 : length;
}

/* Even with markup off, terminals decode "&#x41;", "&amp;" and "\U+0041", and "]]>" breaks an SVG. */
static bool starts_markup(const char *at)
{
    if (at[0] == '&')
        return at[1] == '#' || at[1 + strspn(at + 1, LETTERS_AND_DIGITS)] == ';';
    return strncmp(at, "\\U+", 3) == 0 || strncmp(at, "]]>", 3) == 0;
}

static void write_ascii(FILE *script, const char *at)
{
    if (*at < ' ' || *at == 0x7f)
        fputc(' ', script);
    else if (strchr("\"'`@\\", *at))
        fprintf(script, "\\%04o", (unsigned)*at); /* after a 0, gnuplot reads three more digits */
    else
        fputc(*at, script);
    if (starts_markup(at))
        fputs(ZERO_WIDTH_SPACE, script);
}

void gnuplot_write_text(FILE *script, const char *text)
{
    fputc('"', script);
    while (*text) {
        const size_t length = utf8_length((const unsigned char *)text);
        if (length > 0)
            fwrite(text, 1, length, script);
        else if ((unsigned char)*text >= 0x80)
            fputs(REPLACEMENT_CHARACTER, script);
        else
            write_ascii(script, text);
        text += length > 0 ? length : 1;
    }
    fputc('"', script);
}
