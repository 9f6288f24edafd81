/* Answers questions about a piece of land, for tests that judge it by GEOS, SciPy and PROJ. The
 * first line of the input is a spec's items; each other is a word and numbers, in the coordinates
 * of results, and gets one line of numbers. */
#include <stdio.h>
#include <string.h>

#include "land/land_read.h"
#include "land/router.h"
#include "support/formula.h"

static void put(double number)
{
    printf("%.17g ", number);
}

static void put_points(const DripLand *land, const DripPoint *points, int count)
{
    for (int i = 0; i < count; i++) {
        put(drip_frame_out(&land->frame, points[i]).x);
        put(drip_frame_out(&land->frame, points[i]).y);
    }
}

/* plot, angle from east, first offset, spacing, rows, headland; gives row, from, to for each. */
static void put_rows(const DripLand *land, const double *n)
{
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(DripSpan));
    DripPoint along = {cos(n[1]), sin(n[1])};
    double ahead_m = drip_point_dot(land->frame.origin, along);
    double aside_m = drip_point_dot(land->frame.origin, drip_point_left(along));
    drip_plot_rows(&land->plots[(int)n[0]], along, n[2] - aside_m, n[3], (int)n[4], n[5], spans);
    for (guint i = 0; i < spans->len; i++) {
        put(g_array_index(spans, DripSpan, i).row);
        put(g_array_index(spans, DripSpan, i).from_m + ahead_m);
        put(g_array_index(spans, DripSpan, i).to_m + ahead_m);
    }
}

static void answer(const DripLand *land, DripRouter *router, const char *word, const double *n)
{
    static int hint;
    DripPoint a = drip_frame_in(&land->frame, (DripPoint){n[0], n[1]});
    DripPoint b = drip_frame_in(&land->frame, (DripPoint){n[2], n[3]});
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, 2 * sizeof(double));
    if (strcmp(word, "area") == 0) {
        put(land->area_m2);
    } else if (strcmp(word, "height") == 0) {
        put(drip_ground_at(land->ground, a, &hint));
    } else if (strcmp(word, "profile") == 0) {
        drip_ground_profile(land->ground, a, b, &hint, pairs);
        for (guint i = 0; i < 2 * pairs->len; i++)
            put(g_array_index(pairs, double, i));
    } else if (strcmp(word, "rows") == 0) {
        put_rows(land, n);
    } else if (strcmp(word, "segment") == 0) {
        put(drip_land_outside_m(land, a, b));
        put(drip_land_crosses_hole(land, a, b));
        put(drip_plot_contains(&land->plots[0], a));
    } else if (strcmp(word, "route") == 0) {
        put(drip_router_path(router, a, b, pairs));
        put_points(land, &g_array_index(pairs, DripPoint, 0), (int)pairs->len);
    } else if (strcmp(word, "degrees") == 0) {
        drip_frame_to_degrees(&land->frame, a, &b.y, &b.x);
        put(b.x);
        put(b.y);
    } else if (strcmp(word, "metres") == 0) {
        put_points(land, (DripPoint[]){drip_frame_from_degrees(&land->frame, n[1], n[0])}, 1);
    }
}

int main(void)
{
    g_autoptr(GString) input = g_string_new(NULL);
    for (int c = getchar(); c != EOF; c = getchar())
        g_string_append_c(input, (char)c);
    g_auto(GStrv) lines = g_strsplit(input->str, "\n", -1);
    g_autofree Arguments *items = g_new0(Arguments, 1);
    const DripParam *keys[] = {drip_land_keys, NULL};
    DripCall call = {0};
    g_auto(DripLand) land = {0};
    arguments_parse(items, lines[0], &call.error);
    g_autoptr(DripSpec) spec = drip_spec_read(items->grids, items->count, keys, keys, &call.error);
    gboolean is_read = spec != NULL && drip_land_read(&land, spec, &call);
    g_autoptr(DripRouter) router = drip_router_new(&land);
    for (int i = 1; is_read && lines[i] != NULL; i++) {
        g_auto(GStrv) words = g_strsplit(lines[i], " ", 7);
        double numbers[6] = {0};
        for (int k = 1; k < (int)g_strv_length(words); k++)
            numbers[k - 1] = g_ascii_strtod(words[k], NULL);
        answer(&land, router, words[0] != NULL ? words[0] : "", numbers);
        putchar('\n');
    }
    if (!is_read)
        puts(call.error->message);
    g_clear_error(&call.error);
    arguments_clear(items);
    return !is_read;
}
