/* Text as people type it, and numbers as messages show them. Nothing here reads the locale. */
#pragma once

#include <glib.h>

/* Short text held by value, so that `drip_digits(x, 4).text` can stand in an argument list. */
typedef struct {
    char text[176];
} DripWords;

/* As from printf(), and cut short when too long. */
DripWords drip_words(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* A number to so many significant digits, with a decimal point. */
DripWords drip_digits(double value, int digits);

/* The user's text in quotation marks, on one line, and cut short when long. */
DripWords drip_quote(const char *text);

gboolean drip_text_is_blank(const char *text);

/* Trimmed, with plain single spaces, hyphens, quotes and fractions for typographic ones. */
char *drip_text_clean(const char *text);

/* The form in which labels are compared: "Inlet-head :" gives "inlet_head". */
char *drip_text_key(const char *text);

/* Splits "Length (ft)" or "inflow [gpm]". Returns the key; *unit is NULL without brackets. */
char *drip_text_split_label(const char *label, char **unit);

/* The letters to add, drop, change or swap to turn one word into the other. */
int drip_text_distance(const char *a, const char *b);
