#include "base/text.h"

#include <math.h>
#include <string.h>

enum { QUOTED_CHARACTERS = 40, COMPARED_BYTES = 64 };

DripWords drip_words(const char *format, ...)
{
    DripWords words;
    va_list values;
    va_start(values, format);
    g_vsnprintf(words.text, sizeof words.text, format, values);
    va_end(values);
    return words;
}

DripWords drip_digits(double value, int digits)
{
    DripWords words;
    char format[8];
    /* 33410 reads better than 3.341e+04. */
    if (fabs(value) >= pow(10, digits) - 0.5 && fabs(value) < 1e15)
        g_strlcpy(format, "%.0f", sizeof format);
    else
        g_snprintf(format, sizeof format, "%%.%dg", digits);
    g_ascii_formatd(words.text, sizeof words.text, format, value == 0 ? 0 : value);
    return words;
}

DripWords drip_quote(const char *text)
{
    DripWords words;
    const char *end = text;
    for (int i = 0; i < QUOTED_CHARACTERS && *end != '\0'; i++)
        end = g_utf8_next_char(end);
    g_snprintf(words.text, sizeof words.text, "\"%.*s%s\"", (int)(end - text), text,
               *end != '\0' ? "..." : "");
    g_strdelimit(words.text, "\r\n\t", ' ');
    return words;
}

static gboolean is_invisible(gunichar c)
{
    return g_unichar_type(c) == G_UNICODE_FORMAT;
}

gboolean drip_text_is_blank(const char *text)
{
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        if (!g_unichar_isspace(c) && !is_invisible(c))
            return FALSE;
    }
    return TRUE;
}

static const char *plain_form(gunichar c)
{
    static const struct {
        gunichar typographic;
        const char *plain;
    } forms[] = {
        {0x2212, "-"},    {0x2010, "-"},    {0x2011, "-"},    {0x2012, "-"},    {0x2013, "-"},
        {0x2032, "'"},    {0x2018, "'"},    {0x2019, "'"},    {0x2033, "\""},   {0x201C, "\""},
        {0x201D, "\""},   {0x2044, "/"},    {0x00BA, "°"},    {0x00BC, " 1/4"}, {0x00BD, " 1/2"},
        {0x00BE, " 3/4"}, {0x215B, " 1/8"}, {0x215C, " 3/8"}, {0x215D, " 5/8"}, {0x215E, " 7/8"},
    };
    for (gsize i = 0; c > 0x7F && i < G_N_ELEMENTS(forms); i++)
        if (forms[i].typographic == c)
            return forms[i].plain;
    return NULL;
}

char *drip_text_clean(const char *text)
{
    GString *clean = g_string_new(NULL);
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        const char *plain = g_unichar_isspace(c) ? " " : plain_form(c);
        gboolean after_space = clean->len == 0 || clean->str[clean->len - 1] == ' ';
        if (plain != NULL)
            g_string_append(clean, plain[0] == ' ' && after_space ? plain + 1 : plain);
        else if (c >= 0xFF01 && c <= 0xFF5E) /* full-width forms, as East Asian keyboards type */
            g_string_append_c(clean, (char)(c - 0xFEE0));
        else if (!is_invisible(c))
            g_string_append_unichar(clean, c);
    }
    return g_strchomp(g_string_free(clean, FALSE));
}

static char *without_colon(const char *text)
{
    char *clean = drip_text_clean(text);
    if (g_str_has_suffix(clean, ":"))
        clean[strlen(clean) - 1] = '\0';
    return g_strchomp(clean);
}

char *drip_text_key(const char *text)
{
    char *key = without_colon(text);
    char *to = key;
    for (const char *from = key; *from != '\0'; from++) {
        if (strchr(" -_", *from) == NULL)
            *to++ = g_ascii_tolower(*from);
        else if (to > key && to[-1] != '_')
            *to++ = '_';
    }
    if (to > key && to[-1] == '_')
        to--;
    *to = '\0';
    return key;
}

char *drip_text_split_label(const char *label, char **unit)
{
    g_autofree char *clean = without_colon(label);
    char *open = strpbrk(clean, "([");
    *unit = NULL;
    if (open != NULL && g_str_has_suffix(open, *open == '(' ? ")" : "]")) {
        *unit = g_strstrip(g_strndup(open + 1, strlen(open) - 2));
        *open = '\0';
    }
    return drip_text_key(clean);
}

int drip_text_distance(const char *a, const char *b)
{
    int rows = (int)MIN(strlen(a), COMPARED_BYTES);
    int columns = (int)MIN(strlen(b), COMPARED_BYTES);
    guint8 cost[COMPARED_BYTES + 1][COMPARED_BYTES + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            int best = i + j;
            if (i > 0 && j > 0) {
                best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = MIN(best, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = (guint8)best;
        }
    }
    return cost[rows][columns];
}
