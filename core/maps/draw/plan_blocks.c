/* A block's ground is a strip along each of its laterals. Between two lines of strips, the edge
 * runs from each end to the next, so the ends join up into rings. */
#include "farm/layout/geometry.h"
#include "maps/draw/plan.h"

/* Laterals on one line with no more than this between them are one strip. */
#define JOINED_M 2.0
/* A smaller step between two rows' ends, in row spacings, is drawn as a slant. */
#define SLANT 8

typedef struct {
    int line;
    double along_m;
    gboolean is_far; /* the edge goes on to higher lines at a strip's far end, else to lower */
    int next;        /* -1 once it is in a ring */
} End;

static int by_start(gconstpointer a, gconstpointer b)
{
    const DripSpan *first = a;
    const DripSpan *second = b;
    if (first->row != second->row)
        return first->row - second->row;
    return (first->from_m > second->from_m) - (first->from_m < second->from_m);
}

static GArray *find_ends(const DripFarm *farm, const DripBlock *block)
{
    const DripRows *rows = farm->layout->rows[block->field];
    g_autoptr(GArray) strips = g_array_new(FALSE, FALSE, sizeof(DripSpan));
    GArray *ends = g_array_new(FALSE, FALSE, sizeof(End));
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(farm->layout, block, i);
        double from_m = drip_rows_place(rows, lateral->from).x;
        double to_m = drip_rows_place(rows, lateral->to).x;
        DripSpan strip = {drip_layout_joint(farm->layout, lateral->joint)->line, MIN(from_m, to_m),
                          MAX(from_m, to_m)};
        g_array_append_val(strips, strip);
    }
    g_array_sort(strips, by_start);
    for (guint i = 0; i < strips->len; i++) {
        DripSpan strip = g_array_index(strips, DripSpan, i);
        End *last = ends->len > 0 ? &g_array_index(ends, End, ends->len - 1) : NULL;
        End pair[] = {{strip.row, strip.from_m, FALSE}, {strip.row, strip.to_m, TRUE}};
        if (last != NULL && last->line == strip.row && strip.from_m < last->along_m + JOINED_M)
            last->along_m = MAX(last->along_m, strip.to_m);
        else
            g_array_append_vals(ends, pair, 2);
    }
    return ends;
}

/* Pairs the ends below a boundary, from `low` up to `high`, with those above it, up to `top`. */
static void join(End *ends, int low, int high, int top)
{
    for (int below = low, above = high; below < high || above < top;) {
        int pair[2];
        for (int i = 0; i < 2; i++)
            pair[i] = above == top || (below < high && ends[below].along_m <= ends[above].along_m)
                          ? below++
                          : above++;
        int arrives = ends[pair[0]].is_far == (pair[0] < high) ? 0 : 1;
        ends[pair[arrives]].next = pair[1 - arrives];
    }
}

static void join_all(End *ends, int count)
{
    int low = 0;
    int high = 0;
    while (high < count) {
        int top = high;
        while (top < count && ends[top].line == ends[high].line)
            top++;
        if (high > 0 && ends[high].line > ends[low].line + 1) {
            join(ends, low, high, high);
            low = high;
        }
        join(ends, low, high, top);
        low = high;
        high = top;
    }
    join(ends, low, high, high);
}

static gboolean may_slant(const End *here, const End *next, const DripRows *rows,
                          const DripLand *land)
{
    if (here->is_far != next->is_far ||
        fabs(next->along_m - here->along_m) > SLANT * rows->spacing_m)
        return FALSE;
    DripPoint middle =
        drip_rows_point(rows, (here->line + next->line) / 2.0, (here->along_m + next->along_m) / 2);
    /* It must not cut the corner of a hole. */
    return drip_land_outside_m(
               land, middle, drip_point_step(middle, drip_rows_heading(rows, middle), 0.01)) == 0 ||
           drip_point_distance(middle, drip_edges_nearest(land->edges, middle)) <
               0.1 * rows->spacing_m;
}

static void add_ring(DripMark *mark, End *ends, int first, const DripRows *rows,
                     const DripLand *land)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    for (int i = first; ends[i].next >= 0;) {
        End *here = &ends[i];
        const End *next = &ends[here->next];
        double side = here->line + (here->is_far ? 0.5 : -0.5);
        DripPoint corners[] = {drip_rows_point(rows, here->line, here->along_m),
                               drip_rows_point(rows, side, here->along_m),
                               drip_rows_point(rows, side, next->along_m)};
        g_array_append_vals(points, corners, may_slant(here, next, rows, land) ? 1 : 3);
        i = here->next;
        here->next = -1;
    }
    drip_mark_add_part(mark, &g_array_index(points, DripPoint, 0), (int)points->len);
}

/* Puts each hole after the ring that holds it. */
static void order_rings(DripMark *mark)
{
    g_autofree DripRing *found = g_memdup2(mark->parts, mark->n_parts * sizeof(DripRing));
    int count = 0;
    for (int i = 0; i < mark->n_parts; i++) {
        if (found[i].at == NULL || drip_ring_area(&found[i]) <= 0)
            continue;
        DripRing outer = mark->parts[count++] = found[i];
        found[i] = (DripRing){0};
        for (int k = i + 1; k < mark->n_parts; k++) {
            if (drip_ring_area(&found[k]) < 0 && drip_ring_contains(&outer, found[k].at[0])) {
                mark->parts[count++] = found[k];
                found[k] = (DripRing){0};
            }
        }
    }
    for (int i = 0; i < mark->n_parts; i++)
        g_free(found[i].at);
    mark->n_parts = count;
}

void drip_mark_add_block(DripMark *mark, const DripFarm *farm, const DripBlock *block)
{
    g_autoptr(GArray) found = find_ends(farm, block);
    End *ends = (End *)(gpointer)found->data;
    join_all(ends, (int)found->len);
    for (int i = 0; i < (int)found->len; i++)
        if (ends[i].next >= 0)
            add_ring(mark, ends, i, farm->layout->rows[block->field], farm->job->land);
    order_rings(mark);
}
