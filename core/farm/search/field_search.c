#include "farm/search/field_search.h"

#include "base/memory.h"
#include "farm/layout/geometry.h"
#include "farm/search/directions.h"
#include "farm/solve/score.h"

/* Rules of thumb for what is worth trying. */
#define NARROWEST_STRIP_M 10.0
#define SMALLEST_BLOCK_M2 80.0
#define MOST_STRIPS 2.5    /* times those of the best option so far */
#define DOWNHILL_REACH 1.3 /* times the longest lateral on level ground */
#define UPHILL_SHARE 0.3   /* of a strip on a slope: what its spine feeds uphill */
#define DOWNHILL_SHARE 0.7
#define LEVEL_SLOPE 1e-3
/* Where nothing passes, laterals are tried at this length at least. */
#define LENIENT_LATERAL_M 50

#define BYTES_PER_CROSSING 1000 /* for its option, and later its laterals */
#define USUAL_SLACK 0.15        /* see DripPattern */
enum { MOST_BLOCKS = DRIP_MAX_BLOCKS / 2, MOST_KEPT = 24, MOST_CROSSINGS = 400000 };

typedef struct {
    DripFieldSearch *search;
    const DripJob *job;
    const DripFieldBrief *brief;
    double longest_m; /* of a lateral on level ground */
    double end_work;
    gboolean lenient; /* nothing passes, so the nearest is wanted */
    GArray *tried;
} Scan;

typedef struct {
    const DripZones *zones;
    DripPattern pattern;
    gboolean passes;
    double score, lateral_excess;
} Tried;

/* The counts to try: each one at first, then in steps of a sixth. */
static int next_count(int count)
{
    return count + 1 + count / 6;
}

/* The fewest blocks with which a spine passes, or the count that comes nearest. */
static int fewest_blocks(const Scan *scan, DripFieldOption *option, int spine)
{
    const DripJob *job = scan->job;
    double flow_lph = drip_spine_flow_lph(option, spine);
    double share = flow_lph / option->flow_lph[option->spines.first[option->spines.count]];
    double most_lph = MIN(job->block_flow_lph, drip_supply_most_lph(&job->supply));
    int rows = drip_spine_rows(option, spine);
    int room = (int)CLAMP(ceil(share * MOST_BLOCKS *
                               job->land->plots[option->field->field].area_m2 / job->land->area_m2),
                          1, rows);
    /* Far fewer than the shifts will want are not worth a look. */
    int count = (int)CLAMP(
        MAX(ceil(flow_lph / most_lph - 1e-9), floor(flow_lph / scan->brief->usual_lph / 3)), 1,
        room);
    int most = (int)CLAMP(ceil(share * scan->search->most_blocks), MIN(count + 2, room), room);
    int nearest = count;
    for (; count <= most; count = next_count(count)) {
        const DripSplit *split = drip_option_split(option, spine, count);
        const DripSplit *best = drip_option_split(option, spine, nearest);
        gboolean too_large = best->largest_lph > most_lph * (1 + 1e-9);
        if (split->passes && split->largest_lph <= most_lph * (1 + 1e-9))
            return count;
        if (too_large || drip_is_better(FALSE, split->score, FALSE, best->score))
            nearest = count;
        else if (scan->lenient && option->lateral_excess > 1)
            break;
    }
    return nearest;
}

/* The shortest tree that joins the points, by Prim's method. It uses them up. */
static double tree_length_m(DripPoint *points, int count, DripPoint root)
{
    g_autofree double *squares = g_new(double, count + 1);
    double length_m = 0;
    for (int i = 0; i < count; i++)
        squares[i] = INFINITY;
    while (count > 0) {
        int next = 0;
        for (int i = 0; i < count; i++) {
            DripPoint step = drip_point_minus(points[i], root);
            squares[i] = MIN(squares[i], drip_point_dot(step, step));
            next = squares[i] < squares[next] ? i : next;
        }
        length_m += sqrt(squares[next]);
        root = points[next];
        points[next] = points[--count];
        squares[next] = squares[count];
    }
    return length_m;
}

/* Scores an option by its blocks at about the brief's size, and a shortest main to their valves. */
static void rate(const Scan *scan, DripFieldOption *option)
{
    g_autoptr(GArray) valves = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    option->passes = TRUE;
    option->score = option->cost;
    for (int spine = 0; spine < option->spines.count; spine++) {
        option->fewest[spine] = fewest_blocks(scan, option, spine);
        int usual = (int)MIN(round(drip_spine_flow_lph(option, spine) / scan->brief->usual_lph),
                             MOST_BLOCKS);
        DripSplit *fewest = drip_option_split(option, spine, option->fewest[spine]);
        DripSplit *split = drip_option_split(option, spine, MAX(option->fewest[spine], usual));
        split = fewest->passes && !split->passes ? fewest : split;
        option->passes = option->passes && split->passes;
        option->score += split->score;
        for (DripBlockOption *block = split->blocks; block < split->blocks + split->count;
             block++) {
            DripPoint at = drip_block_option_valve_point(
                option, block, drip_block_option_best_place(option, block));
            g_array_append_val(valves, at);
        }
    }
    *option->field->work += 2.0 * valves->len * valves->len;
    option->score +=
        scan->brief->main_price *
        tree_length_m((DripPoint *)(void *)valves->data, (int)valves->len, scan->job->land->source);
    if (valves->len == 0 || valves->len > DRIP_MAX_BLOCKS) {
        option->passes = FALSE;
        option->score = INFINITY;
    }
}

/* Keeps the best few, and the best of each direction. */
static void keep(DripFieldSearch *search, DripFieldOption *option)
{
    GPtrArray *options = search->options;
    guint place = 0;
    for (; place < options->len; place++) {
        const DripFieldOption *other = options->pdata[place];
        if (other->rows == option->rows &&
            fabs(other->score - option->score) <= 1e-9 * fabs(option->score) &&
            other->pattern.feed == option->pattern.feed) {
            drip_option_free(option);
            return;
        }
        if (drip_is_better(option->passes, option->score, other->passes, other->score))
            break;
    }
    g_ptr_array_insert(options, (int)place, option);
    for (guint i = options->len - 1; options->len > MOST_KEPT && i > 0; i--)
        for (guint j = 0; j < i; j++)
            if (((DripFieldOption *)options->pdata[j])->rows ==
                ((DripFieldOption *)options->pdata[i])->rows) {
                g_ptr_array_remove_index(options, i);
                break;
            }
}

static gboolean is_same(const Tried *tried, const DripZones *zones, const DripPattern *pattern)
{
    gboolean same = tried->zones == zones && tried->pattern.strips == pattern->strips &&
                    fabs(tried->pattern.feed - pattern->feed) < 1e-9 &&
                    tried->pattern.slack == pattern->slack;
    for (int i = 0; same && i < zones->count; i++)
        same = fabs(zones->at[i].skew_m[tried->pattern.skew] - zones->at[i].skew_m[pattern->skew]) <
               1e-3;
    return same;
}

static Tried try_pattern(Scan *scan, const DripRows *rows, const DripZones *zones,
                         DripPattern pattern)
{
    for (guint i = 0; i < scan->tried->len; i++)
        if (is_same(&g_array_index(scan->tried, Tried, i), zones, &pattern))
            return g_array_index(scan->tried, Tried, i);
    if (!drip_memory_has_room((gsize)rows->n_spans * pattern.strips * BYTES_PER_CROSSING)) {
        scan->search->short_of_memory = TRUE;
        return (Tried){zones, pattern, FALSE, INFINITY, INFINITY};
    }
    DripFieldOption *option = drip_option_new(&scan->search->field, rows, zones, pattern);
    if (option->lateral_excess <= 1 || scan->lenient)
        rate(scan, option);
    Tried tried = {zones, pattern, option->passes, option->score, option->lateral_excess};
    g_array_append_val(scan->tried, tried);
    if (isfinite(option->score))
        keep(scan->search, option);
    else
        drip_option_free(option);
    return tried;
}

static gboolean has_time(const Scan *scan)
{
    return *scan->search->field.work < scan->end_work ||
           (scan->lenient && scan->search->options->len == 0);
}

/* From strips as wide as the longest laterals allow, narrower until that no longer pays. */
static void scan_strips(Scan *scan, const DripRows *rows, const DripZones *zones,
                        DripPattern pattern, double widest_m)
{
    const DripZone *zone = &zones->at[zones->largest];
    double extent_m = zone->to_m[pattern.skew] - zone->from_m[pattern.skew];
    double narrowest_m = MAX(NARROWEST_STRIP_M, 4 * rows->planting->lateral.first_outlet_m);
    int most = (int)CLAMP(MIN(extent_m / narrowest_m, (double)MOST_CROSSINGS / rows->n_spans), 1,
                          scan->search->most_blocks);
    Tried best = {.score = INFINITY};
    for (pattern.strips = (int)CLAMP(ceil(extent_m / widest_m), 1, most);
         pattern.strips <= most && has_time(scan);) {
        Tried tried = try_pattern(scan, rows, zones, pattern);
        const GPtrArray *options = scan->search->options;
        const DripFieldOption *leader = options->len > 0 ? options->pdata[0] : NULL;
        gboolean better = isfinite(tried.score) &&
                          drip_is_better(tried.passes, tried.score, best.passes, best.score);
        if (!better && isfinite(tried.score) && (best.passes || scan->lenient))
            break;
        /* Narrower strips only add valves and take-offs to what is already much dearer. */
        if (leader != NULL && leader->passes && rows == leader->rows && zones == leader->zones &&
            pattern.strips > MOST_STRIPS * leader->pattern.strips + 1)
            break;
        best = better ? tried : best;
        /* Friction falls with nearly the cube of a lateral's length; a slope, with the length. */
        double jump = isfinite(tried.score) ? 1 : sqrt(sqrt(MIN(tried.lateral_excess, 16)));
        pattern.strips = MAX(next_count(pattern.strips), (int)(pattern.strips * jump));
    }
}

static const DripZones *add_zones(DripFieldSearch *search, const DripJob *job, const DripRows *rows,
                                  gboolean parted)
{
    DripZones *zones = drip_zones_new(rows, &job->land->plots[search->field.field], parted);
    g_ptr_array_add(search->zones, zones);
    return zones;
}

/* Spines in the middle of their strips, at either side, and on a slope above the middle. */
static void scan_feeds(Scan *scan, const DripRows *rows, const DripZones *zones, double slope)
{
    const double reach_m = DOWNHILL_REACH * scan->longest_m;
    scan_strips(scan, rows, zones, (DripPattern){0, 0.5, DRIP_BOTH_EDGES, USUAL_SLACK},
                2 * scan->longest_m);
    scan_strips(scan, rows, zones, (DripPattern){0, 0, DRIP_EDGE_BEHIND, USUAL_SLACK}, reach_m);
    scan_strips(scan, rows, zones, (DripPattern){0, 1, DRIP_EDGE_AHEAD, USUAL_SLACK}, reach_m);
    if (fabs(slope) > LEVEL_SLOPE)
        scan_strips(scan, rows, zones,
                    (DripPattern){0, slope > 0 ? DOWNHILL_SHARE : UPHILL_SHARE, DRIP_BOTH_EDGES,
                                  USUAL_SLACK},
                    2 * scan->longest_m);
}

/* Tries one of the best options with its spines moved, another slack, each skew, and a strip more.
 * A plain four-sided field needs only the first. The option may be dropped meanwhile, hence the
 * copy. */
static void vary(Scan *scan, DripFieldOption from)
{
    static const double slacks[] = {-0.5, 1};
    static const double moves[] = {-0.1, 0.1};
    const DripPlot *plot = &scan->job->land->plots[from.field->field];
    gboolean plain = plot->n_rings == 1 && from.zones->count == 1 && plot->rings[0].count == 4 &&
                     fabs(from.rows->length_m / from.rows->n_lines -
                          (from.zones->at->to_m[from.pattern.skew] -
                           from.zones->at->from_m[from.pattern.skew])) < 0.5;
    for (int more = 0; more < (plain ? 1 : 2); more++) {
        for (int i = 0; i < 2 + 2 + DRIP_N_SKEWS && has_time(scan); i++) {
            DripPattern pattern = from.pattern;
            pattern.strips += more;
            if (i < 2)
                pattern.feed = round(100 * (pattern.feed + moves[i])) / 100;
            else if (i < 4)
                pattern.slack = slacks[i - 2];
            else
                pattern.skew = (DripSkew)(i - 4);
            if (pattern.feed >= 0 && pattern.feed <= 1 && (i < 2 ? more == 0 : !plain) &&
                (more == 0 || i == 3))
                try_pattern(scan, from.rows, from.zones, pattern);
        }
    }
}

static void scan_directions(Scan *scan)
{
    DripFieldSearch *search = scan->search;
    DripPoint slope = drip_coarse_slope(&search->field.laterals->ground);
    DripPoint middle = drip_box_middle(search->field.laterals->ground.box);
    guint count = search->rows->len;
    double start = *search->field.work;
    /* Each direction has its share of the work, and a last share is for the variations. */
    for (guint i = 0; i < count; i++) {
        const DripRows *rows = search->rows->pdata[i];
        const DripZones *parted = search->zones->pdata[2 * i + 1];
        double rise = drip_point_dot(slope, drip_rows_heading(rows, middle));
        scan->end_work = start + scan->brief->effort * (i + 1) / (count + 0.5);
        scan_feeds(scan, rows, search->zones->pdata[2 * i], rise);
        if (parted->count > 1)
            scan_feeds(scan, rows, parted, rise);
    }
    scan->end_work = start + scan->brief->effort;
    for (guint i = 0; i < 4 && i < search->options->len; i++)
        vary(scan, *(DripFieldOption *)search->options->pdata[MIN(i, search->options->len - 1)]);
    for (guint i = 0; i < 2 && search->options->len > 0; i++)
        vary(scan, *(DripFieldOption *)search->options->pdata[0]);
}

static void add_rows(DripFieldSearch *search, const DripJob *job)
{
    double directions[DRIP_MAX_DIRECTIONS];
    int field = search->field.field;
    int count =
        drip_directions(job, field, drip_coarse_slope(&search->field.laterals->ground), directions);
    for (int i = 0; i < count; i++) {
        DripRows *rows = drip_rows_new(job, field, directions[i]);
        if (rows->n_spans == 0) {
            drip_rows_free(rows);
            continue;
        }
        g_ptr_array_add(search->rows, rows);
        add_zones(search, job, rows, FALSE);
        add_zones(search, job, rows, TRUE);
    }
}

/* Blocks may average four times the smallest, or in a small field the smallest itself. */
static int most_blocks_in(const DripPlot *plot, const DripLand *land)
{
    double smallest = plot->area_m2 / SMALLEST_BLOCK_M2;
    return (int)MAX(
        MIN(MAX(smallest / 4, MIN(smallest, 24)), MOST_BLOCKS * plot->area_m2 / land->area_m2), 4);
}

DripFieldSearch *drip_field_search_new(const DripJob *job, int field, const DripFieldBrief *brief,
                                       double *work)
{
    const DripPlot *plot = &job->land->plots[field];
    DripBox box = drip_ring_box(&plot->rings[0]);
    DripFieldSearch *search = g_new0(DripFieldSearch, 1);
    *search = (DripFieldSearch){
        {field, drip_lateral_sketch_new(job, field),
         drip_submain_rules(job, &job->plantings[field], brief->head_price, brief->safety_factor),
         work},
        g_ptr_array_new_with_free_func((GDestroyNotify)drip_rows_free),
        g_ptr_array_new_with_free_func((GDestroyNotify)drip_zones_free),
        g_ptr_array_new_with_free_func((GDestroyNotify)drip_option_free),
        most_blocks_in(plot, job->land)};
    g_autoptr(GArray) tried = g_array_new(FALSE, FALSE, sizeof(Tried));
    Scan scan = {search, job, brief, .tried = tried};
    scan.longest_m = drip_lateral_sketch_longest_m(search->field.laterals, &search->field.rules,
                                                   drip_point_distance(box.low, box.high));
    add_rows(search, job);
    scan_directions(&scan);
    if (search->options->len == 0 || !((DripFieldOption *)search->options->pdata[0])->passes) {
        g_array_set_size(tried, 0);
        scan.lenient = TRUE;
        /* A design that fails anyway is of no use in hundreds of blocks. */
        search->most_blocks = MAX(search->most_blocks / 8, MIN(search->most_blocks, 8));
        g_ptr_array_set_size(search->options, 0);
        scan.longest_m = MAX(scan.longest_m, LENIENT_LATERAL_M);
        scan_directions(&scan);
    }
    return search;
}

void drip_field_search_free(DripFieldSearch *search)
{
    g_ptr_array_unref(search->options);
    g_ptr_array_unref(search->zones);
    g_ptr_array_unref(search->rows);
    drip_lateral_sketch_free(search->field.laterals);
    g_free(search);
}
