/* A locale whose decimal mark is a comma. */
#ifndef TESTS_SUPPORT_COMMA_LOCALE_H
#define TESTS_SUPPORT_COMMA_LOCALE_H

/* Until setlocale(LC_NUMERIC, "C"). */
void use_comma_locale(void);

#endif
