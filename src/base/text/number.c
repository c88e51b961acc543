#include "base/text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text/text.h"

enum { MAX_DIGITS = 400, MAX_EXPONENT = 100000 };

/* The number digits * 10^exponent. strtod gets it with no decimal point, so the locale cannot matter. */
typedef struct decimal {
    bool negative;
    char digits[MAX_DIGITS + 16]; /* with room to append the exponent */
    size_t count;
    long exponent;
} decimal;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static const char *scan_sign(const char *at, bool *negative)
{
    *negative = *at == '-';
    if (*at == RB_UNICODE_MINUS[0] && rb_starts_with(at, RB_UNICODE_MINUS)) {
        *negative = true;
        return at + strlen(RB_UNICODE_MINUS);
    }
    return at + (*at == '-' || *at == '+');
}

static const char *scan_digits(const char *at, decimal *d)
{
    for (; is_digit(*at) && d->count < MAX_DIGITS; at++) {
        d->digits[d->count++] = *at;
        if (at[1] == '_' && is_digit(at[2]))
            at++;
    }
    return at;
}

static const char *scan_exponent(const char *start, decimal *d)
{
    if (*start != 'e' && *start != 'E')
        return start;
    bool negative;
    const char *at = scan_sign(start + 1, &negative);
    if (!is_digit(*at))
        return start;
    long exponent = 0;
    for (; is_digit(*at); at++)
        exponent = exponent < MAX_EXPONENT ? exponent * 10 + (*at - '0') : exponent;
    d->exponent += negative ? -exponent : exponent;
    return at;
}

static bool scan_decimal(const char *text, decimal *d)
{
    d->count = 0;
    d->exponent = 0;
    const char *at = scan_digits(scan_sign(text + strspn(text, " \t"), &d->negative), d);
    if (*at == '.') {
        const size_t whole_digits = d->count;
        at = scan_digits(at + 1, d);
        d->exponent = -(long)(d->count - whole_digits);
    }
    at = scan_exponent(at, d);
    return d->count > 0 && at[strspn(at, " \t")] == '\0';
}

static bool refuse(const char *text, const char *cause, rb_error *why)
{
    return why ? rb_fail(why, "'%.60s' %s", text, cause) : false;
}

static bool refuse_spelling(const char *text, rb_error *why)
{
    const char *comma = strchr(text, ',');
    if (comma && is_digit(comma[1]) && text[strspn(text, "0123456789+-.,eE \t")] == '\0')
        return refuse(
            text, "has a comma in it; write decimals with a point (0.5) and thousands with no comma", why);
    if (strstr(text, RB_NO_BREAK_SPACE))
        return refuse(text, "is not a number: it has a no-break space in it", why);
    return refuse(text, "is not a number", why);
}

/* Written by hand, since snprintf would take as long as strtod does. */
static void append_exponent(decimal *d)
{
    char *at = stpcpy(d->digits + d->count, d->exponent < 0 ? "e-" : "e+");
    for (long unit = 10L * MAX_EXPONENT; unit > 0; unit /= 10)
        *at++ = (char)('0' + labs(d->exponent) / unit % 10);
    *at = '\0';
}

bool rb_parse_real(const char *text, double *value, rb_error *why)
{
    decimal d;
    if (!scan_decimal(text, &d))
        return refuse_spelling(text, why);
    append_exponent(&d);
    const double size = strtod(d.digits, NULL);
    if (isinf(size))
        return refuse(text, "is too large", why);
    *value = d.negative ? -size : size;
    return true;
}

/* 5.000 is five to some people, and five thousand to others. */
static bool may_have_thousands_mark(const char *text)
{
    const char *point = strchr(text, '.');
    return point && point > text && strspn(point + 1, "0123456789") == 3 && !strpbrk(point, "eE");
}

bool rb_parse_count(const char *text, uint64_t *value, rb_error *why)
{
    decimal d;
    if (!scan_decimal(text, &d))
        return refuse_spelling(text, why);
    if (may_have_thousands_mark(text))
        return refuse(text, "is not a whole number; write thousands with no mark, or with _", why);
    for (; d.exponent < 0 && d.count > 0; d.exponent++)
        if (d.digits[--d.count] != '0')
            return refuse(text, "is not a whole number", why);

    uint64_t count = 0;
    for (long place = 0; place < (long)d.count + d.exponent; place++) {
        const unsigned digit = place < (long)d.count ? (unsigned)(d.digits[place] - '0') : 0;
        if (count > (UINT64_MAX - digit) / 10)
            return refuse(text, "is too large", why);
        count = count * 10 + digit;
    }
    if (d.negative && count > 0)
        return refuse(text, "is negative", why);
    *value = count;
    return true;
}

/* Puts a point in place of the locale's decimal mark, which may take several bytes. */
static void use_decimal_point(char *text)
{
    char *mark = text + strspn(text, "-0123456789");
    if (*mark == '\0' || *mark == 'e')
        return;
    const char *fraction = mark + strcspn(mark, "0123456789");
    *mark = '.';
    memmove(mark + 1, fraction, strlen(fraction) + 1);
}

rb_number_text rb_format_real(double value)
{
    if (isnan(value))
        return (rb_number_text){"nan"};
    if (isinf(value))
        return value > 0 ? (rb_number_text){"inf"} : (rb_number_text){"-inf"};
    rb_number_text number;
    /* %g drops trailing zeros, so 15 digits also covers every shorter spelling. */
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        if (strtod(number.text, NULL) == value)
            break;
    }
    use_decimal_point(number.text);
    return number;
}
