#include "farm/search/spines.h"

/* Shares of a strip's width. A piece under the first is left to the spine beside it, and so is one
 * under the second if its own spine would have to leave its place. */
#define SLIVER 0.15
#define NEARLY_WHOLE 0.75
#define STRAY 0.25 /* how far a spine may leave its place, to stay straight */

#define SMALL_SPINE 0.12 /* of the largest */
#define IN_LINE_M 2.0    /* with a sliver: spines of two zones that are this near become one */

/* The part of a span that lies in one strip. */
typedef struct {
    int span, zone, strip;
    double from_m, to_m;
    double width_m; /* of the strip */
    double aim_m;   /* the spine's place, which may be off the piece */
    double at_m;
    int next; /* in its spine, or -1 */
    gboolean follows, dropped;
} Piece;

typedef struct {
    const DripRows *rows;
    const DripZones *zones;
    const DripPattern *pattern;
    GArray *pieces;
    int *count_of; /* the pieces that each span still has */
} Cutting;

static Piece *piece_at(const Cutting *cutting, int index)
{
    return &g_array_index(cutting->pieces, Piece, index);
}

static double inside(const DripSpan *span, double along_m)
{
    return CLAMP(along_m, span->from_m + DRIP_EDGE_GAP_M, span->to_m - DRIP_EDGE_GAP_M);
}

/* Whether the first or last piece of a span is better left to the spine beside it. */
static gboolean is_sliver(const Cutting *cutting, const Piece *piece, const Piece *beside)
{
    double feed = cutting->pattern->feed;
    double length_m = piece->to_m - piece->from_m;
    double longer_m = MAX(fabs(beside->at_m - piece->from_m), fabs(beside->at_m - piece->to_m));
    gboolean off = fabs(piece->at_m - piece->aim_m) > 2 * DRIP_EDGE_GAP_M;
    return length_m < 2 * DRIP_SHORTEST_LATERAL_M ||
           (length_m < (off ? NEARLY_WHOLE : SLIVER) * piece->width_m &&
            longer_m <= (1 + cutting->pattern->slack) * MAX(feed, 1 - feed) * piece->width_m);
}

static void cut_span(Cutting *cutting, int index, double pitch_m)
{
    const DripSpan *span = &cutting->rows->spans[index];
    const DripZone *zone = &cutting->zones->at[cutting->zones->zone_of[index]];
    DripSkew skew = cutting->pattern->skew;
    double extent_m = zone->to_m[skew] - zone->from_m[skew];
    int strips = (int)MAX(ceil(extent_m / pitch_m - 0.1), 1);
    double width_m = extent_m / strips;
    double origin_m = zone->from_m[skew] + span->row * zone->skew_m[skew];
    int low = (int)CLAMP((span->from_m - origin_m) / width_m + 1e-6, 0, strips - 1);
    int high = (int)CLAMP((span->to_m - origin_m) / width_m - 1e-6, low, strips - 1);
    guint first = cutting->pieces->len;
    for (int strip = low; strip <= high; strip++) {
        Piece piece = {index,
                       cutting->zones->zone_of[index],
                       strip,
                       MAX(span->from_m, origin_m + strip * width_m),
                       MIN(span->to_m, origin_m + (strip + 1) * width_m),
                       width_m,
                       origin_m + (strip + cutting->pattern->feed) * width_m,
                       .next = -1};
        piece.at_m = inside(span, piece.aim_m);
        g_array_append_val(cutting->pieces, piece);
    }
    Piece *last = piece_at(cutting, (int)cutting->pieces->len - 1);
    if (high > low && is_sliver(cutting, last, last - 1)) {
        g_array_set_size(cutting->pieces, cutting->pieces->len - 1);
        high--;
    }
    if (high > low &&
        is_sliver(cutting, piece_at(cutting, (int)first), piece_at(cutting, (int)first + 1)))
        g_array_remove_index(cutting->pieces, first);
    cutting->count_of[index] = (int)(cutting->pieces->len - first);
}

static gboolean may_follow(const Cutting *cutting, const Piece *before, const Piece *piece)
{
    const DripSpan *one = &cutting->rows->spans[before->span];
    const DripSpan *other = &cutting->rows->spans[piece->span];
    double gap_m = MAX(one->from_m, other->from_m) - MIN(one->to_m, other->to_m);
    return gap_m < 2 * cutting->rows->spacing_m &&
           (before->zone == piece->zone
                ? before->strip == piece->strip
                : fabs(before->at_m - piece->at_m) < IN_LINE_M + SLIVER * piece->width_m);
}

/* Joins each piece of one line to the nearest of the next that has no nearer. */
static void link_lines(const Cutting *cutting, int first, int middle, int end)
{
    for (int i = first, start = middle; i < middle; i++) {
        Piece *before = piece_at(cutting, i);
        while (start < end && piece_at(cutting, start)->to_m < before->from_m - before->width_m)
            start++;
        for (int j = start;
             j < end && piece_at(cutting, j)->from_m < before->to_m + before->width_m; j++) {
            const Piece *piece = piece_at(cutting, j);
            double off_m = fabs(piece->at_m - before->at_m);
            gboolean rival = i + 1 < middle && may_follow(cutting, before + 1, piece) &&
                             fabs(piece->at_m - before[1].at_m) < off_m;
            if (!piece->follows && !rival && may_follow(cutting, before, piece) &&
                (before->next < 0 ||
                 off_m < fabs(piece_at(cutting, before->next)->at_m - before->at_m)))
                before->next = j;
        }
        if (before->next >= 0)
            piece_at(cutting, before->next)->follows = TRUE;
    }
}

static void cut_and_link(Cutting *cutting)
{
    const DripRows *rows = cutting->rows;
    const DripZone *largest = &cutting->zones->at[cutting->zones->largest];
    DripSkew skew = cutting->pattern->skew;
    double pitch_m = (largest->to_m[skew] - largest->from_m[skew]) / cutting->pattern->strips;
    for (int line = 0, first = 0; line < rows->n_lines; line++) {
        int middle = (int)cutting->pieces->len;
        for (int i = rows->first_span[line]; i < rows->first_span[line + 1]; i++)
            cut_span(cutting, i, pitch_m);
        link_lines(cutting, first, middle, (int)cutting->pieces->len);
        first = middle;
    }
}

static double spine_length_m(const Cutting *cutting, int first)
{
    double length_m = 0;
    for (int i = first; i >= 0; i = piece_at(cutting, i)->next)
        length_m += piece_at(cutting, i)->to_m - piece_at(cutting, i)->from_m;
    return length_m;
}

/* A spine too small for a valve goes, where others cross all its rows. */
static void drop_small_spines(const Cutting *cutting)
{
    double largest_m = 0;
    for (int i = 0; i < (int)cutting->pieces->len; i++)
        if (!piece_at(cutting, i)->follows)
            largest_m = fmax(largest_m, spine_length_m(cutting, i));
    for (int first = 0; cutting->pattern->slack > 0 && first < (int)cutting->pieces->len; first++) {
        if (piece_at(cutting, first)->follows)
            continue;
        gboolean goes = spine_length_m(cutting, first) <
                        SMALL_SPINE * MIN(2 * cutting->pattern->slack, 1.5) * largest_m;
        for (int i = first; goes && i >= 0; i = piece_at(cutting, i)->next)
            goes = cutting->count_of[piece_at(cutting, i)->span] > 1;
        for (int i = first; goes && i >= 0; i = piece_at(cutting, i)->next)
            cutting->count_of[piece_at(cutting, i)->span]--;
        piece_at(cutting, first)->dropped = goes;
    }
}

/* Moves the whole spine aside, if it then runs parallel to its strip and inside every span. */
static gboolean shift_aside(const Cutting *cutting, const Piece **spine, int count,
                            DripCrossing *crossings)
{
    double low = -STRAY * spine[0]->width_m;
    double high = -low;
    for (int i = 0; i < count && low <= high; i++) {
        const DripSpan *span = &cutting->rows->spans[spine[i]->span];
        low = spine[i]->zone != spine[0]->zone
                  ? INFINITY
                  : MAX(low, span->from_m + DRIP_EDGE_GAP_M - spine[i]->aim_m);
        high = MIN(high, span->to_m - DRIP_EDGE_GAP_M - spine[i]->aim_m);
    }
    for (int i = 0; i < count && low <= high; i++)
        crossings[i].along_m = spine[i]->aim_m + CLAMP(0, low, high);
    return low <= high;
}

/* The piece at which a straight pipe between two others must bend; 0 when it need not. */
static int find_bend(const Cutting *cutting, const Piece **spine, int from, int to,
                     DripCrossing *crossings)
{
    double furthest_m = 0;
    gboolean needed = FALSE;
    int bend = 0;
    for (int i = from; i <= to; i++) {
        const DripSpan *span = &cutting->rows->spans[spine[i]->span];
        double along_m = spine[from]->at_m +
                         (spine[to]->at_m - spine[from]->at_m) * (i - from) / MAX(to - from, 1);
        double off_m = fabs(along_m - spine[i]->at_m);
        crossings[i].along_m = along_m;
        needed = needed || along_m < span->from_m + DRIP_EDGE_GAP_M / 2 ||
                 along_m > span->to_m - DRIP_EDGE_GAP_M / 2 || off_m > STRAY * spine[i]->width_m;
        if (off_m > furthest_m + 1e-6) {
            furthest_m = off_m;
            bend = i;
        }
    }
    return needed && bend > from && bend < to ? bend : 0;
}

/* Douglas and Peucker's method, from the start onward. */
static void straighten(const Cutting *cutting, const Piece **spine, int count,
                       DripCrossing *crossings, guint8 *bends)
{
    bends[0] = bends[count - 1] = TRUE;
    if (shift_aside(cutting, spine, count, crossings))
        return;
    for (int from = 0; from < count - 1;) {
        int to = from + 1;
        while (!bends[to])
            to++;
        int bend = find_bend(cutting, spine, from, to, crossings);
        bends[bend] = TRUE;
        from = bend > 0 ? from : to;
    }
}

void drip_spines_lay(DripSpines *spines, const DripRows *rows, const DripZones *zones,
                     const DripPattern *pattern)
{
    g_autoptr(GArray) pieces =
        g_array_sized_new(FALSE, FALSE, sizeof(Piece), rows->n_spans * pattern->strips);
    g_autofree int *count_of = g_new0(int, rows->n_spans + 1);
    g_autofree const Piece **spine = g_new(const Piece *, rows->n_lines);
    Cutting cutting = {rows, zones, pattern, pieces, count_of};
    int used = 0;
    int ignored = 0;
    cut_and_link(&cutting);
    drop_small_spines(&cutting);
    *spines = (DripSpines){0, g_new0(int, pieces->len + 1), g_new(DripCrossing, pieces->len + 1),
                           g_new0(guint8, pieces->len + 1)};
    for (int first = 0; first < (int)pieces->len; first++) {
        int count = 0;
        if (piece_at(&cutting, first)->follows || piece_at(&cutting, first)->dropped)
            continue;
        for (int i = first; i >= 0; i = piece_at(&cutting, i)->next, count++) {
            spine[count] = piece_at(&cutting, i);
            spines->crossings[used + count] =
                (DripCrossing){spine[count]->span, spine[count]->at_m, 1 - pattern->feed};
        }
        straighten(&cutting, spine, count, spines->crossings + used, spines->bends + used);
        spines->first[++spines->count] = used += count;
    }
    drip_rows_share(rows, spines->crossings, used, &ignored);
}

void drip_spines_clear(DripSpines *spines)
{
    g_free(spines->first);
    g_free(spines->crossings);
    g_free(spines->bends);
}
