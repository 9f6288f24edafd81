#include "weather/calendar.h"

#include <math.h>
#include <string.h>

#include "base/error.h"
#include "weather/pattern.h"

/* In days. A time that was filled down may fall just short of midnight. */
#define HALF_A_SECOND (0.5 / 86400)

enum {
    COMMON_YEAR = 2001,
    LEAP_YEAR = 2004,
    FIRST_YEAR = 1800,
    LAST_YEAR = 2300,
    SERIAL_ZERO = 693594, /* GDate's number for 1899-12-30, from which Calc counts */
    FIRST_SERIAL = 3654,  /* 1910: a smaller number is more likely a year, or a day of one */
    LAST_SERIAL = 146000,
    MID_MONTH = 15,
    MAX_DATE_BYTES = 100,
};

static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

/* In Spanish, Portuguese, French, German and Italian. */
static const char *const other_months[] = {
    "|enero|ene|janeiro|janvier|janv|januar|janner|gennaio|gen|",
    "|febrero|fevereiro|fev|fevrier|fevr|februar|febbraio|",
    "|marzo|marco|mars|marz|maerz|mrz|",
    "|abril|abr|avril|avr|aprile|",
    "|mayo|maio|mai|maggio|mag|",
    "|junio|junho|juin|juni|giugno|giu|",
    "|julio|julho|juillet|juil|juli|luglio|lug|",
    "|agosto|ago|aout|",
    "|septiembre|setiembre|setembro|set|septembre|settembre|",
    "|octubre|outubro|out|octobre|oktober|okt|ottobre|ott|",
    "|noviembre|novembro|novembre|",
    "|diciembre|dic|dezembro|dez|decembre|dezember|dicembre|",
};

/* The numbers of a date in the order written, and the month if it was named. */
typedef struct {
    int number[3];
    int digits[3];
    int count;
    int month;
} Parts;

static DripDate date_of(const GDate *day, gboolean has_year)
{
    return (DripDate){(int)g_date_get_day_of_year(day), g_date_get_month(day), g_date_get_day(day),
                      has_year ? (int)g_date_get_julian(day) - SERIAL_ZERO : 0};
}

static gboolean check_year(int year, GError **error)
{
    return year == 0 || (year >= FIRST_YEAR && year <= LAST_YEAR) ||
           drip_fail(error, "the year %d is not from %d to %d", year, FIRST_YEAR, LAST_YEAR);
}

gboolean drip_date_make(int year, int month, int day, DripDate *date, GError **error)
{
    int taken = year != 0 ? year : month == 2 && day == 29 ? LEAP_YEAR : COMMON_YEAR;
    if (!check_year(year, error))
        return FALSE;
    if (month < 1 || month > 12 || day < 0 || day > g_date_get_days_in_month(month, taken))
        return drip_fail(error, "there is no day %d in month %d", day, month);
    GDate made = {0};
    g_date_set_dmy(&made, day != 0 ? day : MID_MONTH, month, taken);
    *date = date_of(&made, year != 0);
    date->day = day;
    return TRUE;
}

DripDate drip_date_of_serial(int serial)
{
    GDate day = {0};
    g_date_set_julian(&day, serial + SERIAL_ZERO);
    return date_of(&day, TRUE);
}

gboolean drip_date_swap(DripDate *date, GError **error)
{
    GDate day = {0};
    g_date_set_julian(&day, date->serial + SERIAL_ZERO);
    return drip_date_make(g_date_get_year(&day), date->day, date->month, date, error);
}

gboolean drip_date_of_year(int year, int day_of_year, DripDate *date, GError **error)
{
    int taken = year != 0 ? year : day_of_year == 366 ? LEAP_YEAR : COMMON_YEAR;
    if (!check_year(year, error))
        return FALSE;
    if (day_of_year < 1 || day_of_year > 365 + g_date_is_leap_year(taken))
        return drip_fail(error, "there is no day %d in the year", day_of_year);
    GDate day = {0};
    g_date_set_dmy(&day, 1, G_DATE_JANUARY, taken);
    g_date_add_days(&day, day_of_year - 1);
    *date = date_of(&day, year != 0);
    return TRUE;
}

/* 2024070614 and 202407061430 are a date and a time. */
static double time_digits(double number)
{
    return number >= 1.8e9 && number < 2.3e9 ? 100 : number >= 1.8e11 && number < 2.3e11 ? 1e4 : 1;
}

static gboolean read_number(double number, int zero, DripDate *date, GError **error)
{
    if (number >= FIRST_SERIAL && number <= LAST_SERIAL) {
        *date = drip_date_of_serial((int)(number + HALF_A_SECOND) + zero);
        return TRUE;
    }
    if (time_digits(number) > 1)
        number = floor(number / time_digits(number));
    int whole = number > 0 && number < 1e8 && number == floor(number) ? (int)number : 0;
    if (whole / 10000 >= FIRST_YEAR && whole % 100 != 0)
        return drip_date_make(whole / 10000, whole / 100 % 100, whole % 100, date, error);
    if (whole / 1000 >= FIRST_YEAR && whole / 1000 <= LAST_YEAR)
        return drip_date_of_year(whole / 1000, whole % 1000, date, error);
    return drip_fail(error, "%s is not a date; a day of the year goes under the label day",
                     drip_digits(number, 9).text);
}

/* Takes a month's name, and passes over a weekday's and the "th" of "4th". */
static gboolean take_word(Parts *parts, const char *word, gsize length)
{
    static const char *const spare[] = {"monday", "tuesday",  "wednesday", "thursday",
                                        "friday", "saturday", "sunday",    "st",
                                        "nd",     "rd",       "of",        "de"};
    for (int i = 0; length >= 3 && parts->month == 0 && i < 12; i++) {
        if (g_ascii_strncasecmp(word, months[i], length) == 0 ||
            drip_list_has(other_months[i], word, length)) {
            parts->month = i + 1;
            return TRUE;
        }
    }
    for (gsize i = 0; length >= 2 && i < G_N_ELEMENTS(spare); i++)
        if (g_ascii_strncasecmp(word, spare[i], length) == 0)
            return TRUE;
    return FALSE;
}

static gboolean starts_time(const char *at)
{
    at += *at == 't';
    gsize digits = strspn(at, "0123456789");
    return digits > 0 && at[digits] == ':';
}

static gboolean split(const char *at, Parts *parts)
{
    while (*(at += strspn(at, " -/.,")) != '\0' && !starts_time(at)) {
        gsize length = strspn(at, "0123456789");
        if (length > 8 || (length > 0 && parts->count == 3))
            return FALSE;
        if (length > 0) {
            parts->digits[parts->count] = (int)length;
            parts->number[parts->count++] = (int)g_ascii_strtoll(at, NULL, 10);
        } else {
            length = strspn(at, G_CSET_a_2_z "?");
            if (!take_word(parts, at, length))
                return FALSE;
        }
        at += length;
    }
    return TRUE;
}

static int year_at(const Parts *parts, int place)
{
    int year = parts->number[place];
    if (place >= parts->count)
        return 0;
    return parts->digits[place] > 2 ? MAX(year, 1) : year + (year < 50 ? 2000 : 1900);
}

static gboolean make_day(int year, int month, int day, DripDate *date, GError **error)
{
    return day > 0 ? drip_date_make(year, month, day, date, error)
                   : drip_fail(error, "there is no day 0");
}

/* Day and month as numbers, before the year if there is one. */
static gboolean read_either_way(const Parts *parts, DripDateOrder order, DripDate *date,
                                GError **error)
{
    int first = parts->number[0];
    int second = parts->number[1];
    gboolean short_year = parts->count == 3 && parts->digits[2] <= 2;
    if (order == DRIP_ORDER_UNKNOWN &&
        (short_year || (MAX(first, second) <= 12 && first != second)))
        return drip_fail(error, "it could be read two ways; give date_order as \"dmy\" or \"mdy\", "
                                "or write dates as 2024-07-06");
    gboolean day_first = order == DRIP_ORDER_UNKNOWN ? first > 12 : order == DRIP_DAY_FIRST;
    return make_day(year_at(parts, 2), day_first ? second : first, day_first ? first : second, date,
                    error);
}

static gboolean read_parts(const Parts *parts, DripDateStyle style, DripDate *date, GError **error)
{
    const int *number = parts->number;
    gboolean year_first = parts->digits[0] == 4;
    if (parts->month != 0 && parts->count == year_first)
        return drip_date_make(year_at(parts, 0), parts->month, 0, date, error);
    if (parts->month != 0 && parts->count < 3)
        return make_day(year_at(parts, !year_first), parts->month, number[year_first], date, error);
    if (parts->month != 0 || parts->count == 0)
        return drip_fail(error, "it is not a date");
    if (parts->count == 1)
        return read_number(number[0], style.zero, date, error);
    if (parts->count == 2 && year_first && parts->digits[1] == 3)
        return drip_date_of_year(year_at(parts, 0), number[1], date, error);
    if (parts->count == 2 && (year_first || parts->digits[1] == 4))
        return drip_date_make(year_at(parts, !year_first), number[year_first], 0, date, error);
    if (year_first)
        return make_day(year_at(parts, 0), number[1], number[2], date, error);
    return read_either_way(parts, style.order, date, error);
}

/* What a cell holds as a number, or as a long run of digits; else NAN. */
static double number_in(const DripCell *cell)
{
    if (cell->kind != DRIP_CELL_TEXT)
        return cell->kind == DRIP_CELL_NUMBER ? cell->number : 0;
    gsize digits = strspn(cell->text, G_CSET_DIGITS);
    return digits > 8 && cell->text[digits] == '\0' ? g_ascii_strtod(cell->text, NULL) : NAN;
}

gboolean drip_date_read(const DripCell *cell, DripDateStyle style, DripDate *date, GError **error)
{
    if (cell->kind != DRIP_CELL_TEXT || !isnan(number_in(cell)))
        return read_number(number_in(cell), style.zero, date, error);
    g_autofree char *text = strlen(cell->text) > MAX_DATE_BYTES ? NULL
                            : g_str_is_ascii(cell->text)
                                ? g_strdelimit(g_ascii_strdown(cell->text, -1), "\t\r\n", ' ')
                                : drip_small_letters(cell->text);
    Parts parts = {0};
    if (text == NULL || !split(text, &parts))
        return drip_fail(error, "%s is not a date; write it as 2024-07-06 or 6 July 2024",
                         drip_quote(cell->text).text);
    if (read_parts(&parts, style, date, error))
        return TRUE;
    g_prefix_error(error, "%s: ", drip_quote(cell->text).text);
    return FALSE;
}

static double time_in_text(const char *text)
{
    const char *colon = strchr(text, ':');
    if (colon == NULL || colon == text || !g_ascii_isdigit(colon[-1]) || !g_ascii_isdigit(colon[1]))
        return NAN;
    const char *start = colon - 1 - (colon - 1 > text && g_ascii_isdigit(colon[-2]));
    char *end = NULL;
    double hour = (double)g_ascii_strtoll(start, NULL, 10);
    double minute = (double)g_ascii_strtoll(colon + 1, &end, 10);
    if (*end == ':')
        minute += g_ascii_strtod(end + 1, &end) / 60;
    char half = g_ascii_tolower(end[strspn(end, " ")]);
    if ((half == 'a' || half == 'p') && hour <= 12)
        hour = fmod(hour, 12) + (half == 'p' ? 12 : 0);
    return minute >= 0 && minute < 60 && hour + minute / 60 <= 24 ? hour + minute / 60 : NAN;
}

double drip_time_read(const DripCell *cell)
{
    double number = number_in(cell);
    if (cell->kind == DRIP_CELL_TEXT && isnan(number))
        return time_in_text(cell->text);
    if (number >= FIRST_SERIAL && number <= LAST_SERIAL)
        return fmax(0, round((number - floor(number + HALF_A_SECOND)) * 86400)) / 3600;
    if (time_digits(number) == 100)
        return fmod(number, 100);
    return time_digits(number) > 1 ? fmod(floor(number / 100), 100) + fmod(number, 100) / 60 : NAN;
}

gboolean drip_month_read(const DripCell *cell, DripDateStyle style, int *month, GError **error)
{
    g_autofree char *text = drip_cell_to_text(cell);
    guint64 number = 0;
    DripDate date = {0};
    if (g_ascii_string_to_unsigned(text, 10, 1, 12, &number, NULL))
        date.month = (int)number;
    else if (!drip_date_read(cell, style, &date, NULL))
        return drip_fail(error, "%s is not a month; give its name, or a number from 1 to 12",
                         drip_quote(text).text);
    *month = date.month;
    return TRUE;
}

DripWords drip_date_show(DripDate date)
{
    GDate day = {0};
    if (date.serial == 0) {
        return drip_words("%d %s", date.day, months[date.month - 1]);
    }
    g_date_set_julian(&day, date.serial + SERIAL_ZERO);
    return drip_words("%d-%02d-%02d", g_date_get_year(&day), date.month, date.day);
}
