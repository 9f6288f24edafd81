#include "farm/fill/mainline_size.h"

#include <string.h>

#include "farm/solve/cost.h"

/* Rules of thumb. */
#define SHORT_PIECE_M 12.0 /* it takes the size before it, if it has a share of that flow: */
#define END_PIECE_SHARE 0.4
#define INNER_PIECE_SHARE 0.55
#define SIZE_WORTH_M 15.0   /* one size fewer is worth this length of the next */
#define LEAST_GRADIENT 2e-4 /* no pipe is widened beyond it */
#define ROUGH_ERROR_M 2e-3  /* kept in hand, for what the rough law of friction may miss */
#define MOST_HEAD_CUT 0.3   /* of the pump's head, so as to keep to a weaker class of pipe */
enum { MOST_SIZES = 4, MAX_WORK = 30000000 /* passages worked out, so that it always ends soon */ };

/* Reaches that have one size. */
typedef struct {
    int parent;
    int first; /* reach */
    double length_m, flow_lph, lowest_m;
    gboolean settled; /* by the user */
    const DripStockPipe *pipe;
    const DripStockPipe *wider; /* the next to try, or NULL */
    double kept;                /* the share of the loss that this leaves */
} Run;

typedef struct {
    DripMainline *line;
    DripLayout *layout;
    const DripStock *stock;
    int n_runs;
    Run *runs;
    int *run_of; /* each reach */
    double head_price;
    double top_m; /* that ratings are chosen for; -INFINITY to disregard them */
    double cap_m[DRIP_MAX_FARM_SHIFTS + 1];
    double *path_m; /* for each run, its loss on the way to the neediest valve */
    gint64 work;
} Sizing;

typedef struct {
    double short_m; /* of head, in the worst shift */
    double cost;
    int shift; /* that is short, or else needs the most */
} Merit;

/* Whether a reach belongs to the run before it. */
static gboolean is_tied(const Sizing *sizing, const DripMainReach *reach, const int *children)
{
    if (reach->parent < 0)
        return FALSE;
    const DripNode *node = reach->node;
    const DripNode *before = sizing->line->reaches[reach->parent].node;
    const Run *run = &sizing->runs[sizing->run_of[reach->parent]];
    if (node->length_m == 0)
        return TRUE;
    if (node->pipe != NULL || run->settled || run->length_m == 0)
        return FALSE;
    if (before->part == DRIP_PART_MAIN && children[reach->parent] == 1)
        return TRUE;
    return (node->length_m < SHORT_PIECE_M && children[reach - sizing->line->reaches] == 0 &&
            reach->flow_lph > END_PIECE_SHARE * run->flow_lph) ||
           (MIN(node->length_m, run->length_m) < SHORT_PIECE_M &&
            reach->flow_lph > INNER_PIECE_SHARE * run->flow_lph);
}

static void list_runs(Sizing *sizing)
{
    const DripMainline *line = sizing->line;
    g_autofree int *children = g_new0(int, line->n_reaches + 1);
    for (int i = 0; i < line->n_reaches; i++)
        if (line->reaches[i].parent >= 0)
            children[line->reaches[i].parent]++;
    for (int i = 0; i < line->n_reaches; i++) {
        const DripMainReach *reach = &line->reaches[i];
        int parent = reach->parent < 0 ? -1 : sizing->run_of[reach->parent];
        if (is_tied(sizing, reach, children)) {
            sizing->run_of[i] = parent;
        } else {
            sizing->run_of[i] = sizing->n_runs;
            sizing->runs[sizing->n_runs++] =
                (Run){parent,           i, 0, reach->flow_lph, INFINITY, reach->node->pipe != NULL,
                      reach->node->pipe};
        }
        Run *run = &sizing->runs[sizing->run_of[i]];
        run->length_m += reach->node->length_m;
        run->lowest_m = MIN(run->lowest_m, reach->lowest_m);
    }
}

/* How far a pipe is from being allowed; 0 when it is. */
static double misfit(const Sizing *sizing, const Run *run, const DripStockPipe *pipe)
{
    double speed = run->flow_lph / pipe->area_lph / sizing->line->solution->job->main_velocity_m_s;
    if (speed > 1 && isinf(sizing->top_m))
        return 2 + speed;
    DripMainReach reach = sizing->line->reaches[run->first];
    reach.lowest_m = run->lowest_m;
    double load = isinf(sizing->top_m)
                      ? 0
                      : drip_mainline_standing_m(sizing->line, &reach, pipe, sizing->top_m) /
                            MAX(pipe->rating_m, 1);
    /* Where no class will do, the strongest of a usual size shows how much is lacking. */
    return (speed > 1 ? 2 + speed : 0) + (load > 1 ? 1 + 1 / MAX(pipe->rating_m, 1) : 0);
}

/* The cheapest that is allowed of at least that size and over that bore; else the nearest. */
static const DripStockPipe *pick(const Sizing *sizing, const Run *run, double size_mm,
                                 double bore_mm)
{
    const DripStockPipe *best = NULL;
    double least = INFINITY;
    for (const DripStockPipe *pipe = sizing->stock->at;
         pipe < sizing->stock->at + sizing->stock->count; pipe++) {
        if (pipe->size_mm < size_mm || pipe->bore.bore_mm <= bore_mm ||
            (best != NULL && least == 0 && pipe->price >= best->price))
            continue;
        double off = misfit(sizing, run, pipe);
        if (best == NULL || off < least || (off == least && pipe->price < best->price)) {
            best = pipe;
            least = off;
        }
    }
    return best;
}

static double gradient_of(const Run *run, const DripStockPipe *pipe)
{
    return drip_bore_gradient(&pipe->bore, run->flow_lph, NULL);
}

static void set_pipe(Sizing *sizing, int index, const DripStockPipe *pipe)
{
    const DripMainline *line = sizing->line;
    Run *run = &sizing->runs[index];
    double gradient = gradient_of(run, pipe);
    run->pipe = pipe;
    run->wider = /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no stock is empty */
        run->settled || gradient < LEAST_GRADIENT ? NULL : pick(sizing, run, 0, pipe->bore.bore_mm);
    if (run->wider != NULL && misfit(sizing, run, run->wider) > misfit(sizing, run, pipe))
        run->wider = NULL;
    run->kept = run->wider != NULL ? gradient_of(run, run->wider) / gradient : 1;
    for (int i = run->first; i < line->n_reaches; i++) {
        DripMainReach *reach = &line->reaches[i];
        if (sizing->run_of[i] != index)
            continue;
        DripNode *node = drip_edit_node(sizing->layout, reach->index);
        node->pipe = node->length_m > 0 ? pipe : NULL;
        reach->loss_m =
            node->length_m * (reach->flow_lph == run->flow_lph || node->length_m == 0
                                  ? gradient
                                  : drip_bore_gradient(&pipe->bore, reach->flow_lph, NULL));
    }
}

static double price_of(const Sizing *sizing, const Run *run, const DripStockPipe *pipe)
{
    return run->length_m * drip_cost_of_pipe(sizing->line->solution->job, pipe, DRIP_PART_MAIN);
}

static Merit appraise(Sizing *sizing)
{
    const DripSolution *solution = sizing->line->solution;
    Merit merit = {0};
    double most_m = -INFINITY;
    drip_mainline_find_needs(sizing->line, !sizing->line->rough);
    sizing->work += sizing->line->n_passages * (sizing->line->rough ? 1 : 2) + sizing->n_runs;
    for (int i = 1; i <= solution->n_shifts; i++) {
        double short_m = solution->shifts[i].needed_m - sizing->cap_m[i];
        if (solution->shifts[i].flow_lph == 0)
            continue;
        if (short_m > merit.short_m ||
            (merit.short_m == 0 && solution->shifts[i].needed_m > most_m + 1e-9))
            merit.shift = i;
        merit.short_m = MAX(merit.short_m, short_m);
        most_m = MAX(most_m, solution->shifts[i].needed_m);
    }
    merit.cost = sizing->head_price * solution->pump_head_m;
    for (int i = 0; i < sizing->n_runs; i++)
        merit.cost += price_of(sizing, &sizing->runs[i], sizing->runs[i].pipe);
    return merit;
}

static gboolean beats(Merit a, Merit b)
{
    return fabs(a.short_m - b.short_m) > 1e-9 || (a.short_m == 0) != (b.short_m == 0)
               ? a.short_m < b.short_m
               : a.cost < b.cost * (1 - 1e-9);
}

/* The pipe that a run needs so as to be no narrower than the one after it; NULL if it has. */
static const DripStockPipe *matching(const Sizing *sizing, int index, const DripStockPipe *after)
{
    if (index < 0 || sizing->runs[index].settled ||
        sizing->runs[index].pipe->size_mm >= after->size_mm)
        return NULL;
    return pick(sizing, &sizing->runs[index], after->size_mm, 0);
}

static void widen(Sizing *sizing, int index, const DripStockPipe *pipe)
{
    for (; pipe != NULL; pipe = matching(sizing, index, pipe)) {
        set_pipe(sizing, index, pipe);
        index = sizing->runs[index].parent;
    }
}

/* The run to widen for this shift, or -1; *ratio is the head won for the money. */
static int best_step(Sizing *sizing, int shift, double *ratio)
{
    const DripMainline *line = sizing->line;
    int best = -1;
    *ratio = 0;
    if (line->critical[shift] < 0)
        return -1;
    memset(sizing->path_m, 0, sizing->n_runs * sizeof(double));
    for (int i = line->critical[shift]; i >= 0; i = line->passages[i].parent) {
        const DripMainPassage *passage = &line->passages[i];
        sizing->path_m[sizing->run_of[passage->reach]] +=
            line->reaches[passage->reach].loss_m * passage->share;
    }
    for (int i = sizing->run_of[line->passages[line->critical[shift]].reach]; i >= 0;
         i = sizing->runs[i].parent) {
        const DripStockPipe *wider = sizing->runs[i].wider;
        double won_m = 0;
        double paid = 0;
        for (int j = i; wider != NULL && j >= 0; j = sizing->runs[j].parent) {
            const Run *run = &sizing->runs[j];
            if (j != i && (run->settled || run->pipe->size_mm >= wider->size_mm))
                break;
            won_m += sizing->path_m[j] * (1 - run->kept);
            paid += price_of(sizing, run, wider) - price_of(sizing, run, run->pipe);
            sizing->work++;
        }
        if (won_m / MAX(paid, 1e-12) > *ratio * (1 + 1e-9)) {
            *ratio = won_m / MAX(paid, 1e-12);
            best = i;
        }
    }
    return best;
}

static void save(const Sizing *sizing, const DripStockPipe **pipes)
{
    for (int i = 0; i < sizing->n_runs; i++)
        pipes[i] = sizing->runs[i].pipe;
}

static void restore(Sizing *sizing, const DripStockPipe **pipes)
{
    for (int i = 0; i < sizing->n_runs; i++)
        if (pipes[i] != sizing->runs[i].pipe)
            set_pipe(sizing, i, pipes[i]);
}

static Merit climb(Sizing *sizing)
{
    g_autofree const DripStockPipe **pipes = g_new0(const DripStockPipe *, sizing->n_runs + 1);
    for (int i = 0; i < sizing->n_runs; i++) {
        const Run *run = &sizing->runs[i];
        widen(sizing, i, run->settled ? run->pipe : pick(sizing, run, 0, 0));
    }
    Merit best = appraise(sizing);
    save(sizing, pipes);
    for (Merit now = best; sizing->work < MAX_WORK;) {
        double ratio = 0;
        int run = best_step(sizing, now.shift, &ratio);
        if (run < 0 || (now.short_m == 0 && ratio * sizing->head_price <= 1))
            break;
        widen(sizing, run, sizing->runs[run].wider);
        now = appraise(sizing);
        if (beats(now, best)) {
            best = now;
            save(sizing, pipes);
        }
    }
    restore(sizing, pipes);
    return best;
}

/* Widening for one valve may have made that for another needless. */
static Merit trim(Sizing *sizing, Merit best)
{
    g_autofree double *least_mm = g_new0(double, sizing->n_runs + 1);
    for (int i = sizing->n_runs - 1; i >= 0; i--) {
        Run *run = &sizing->runs[i];
        while (!run->settled && sizing->work < MAX_WORK) {
            const DripStockPipe *kept = run->pipe;
            const DripStockPipe *narrower = NULL;
            for (const DripStockPipe *pipe = pick(sizing, run, least_mm[i], 0);
                 pipe != NULL && pipe->price < kept->price &&
                 misfit(sizing, run, pipe) <= misfit(sizing, run, kept);
                 pipe = pick(sizing, run, least_mm[i], pipe->bore.bore_mm))
                narrower = pipe;
            if (narrower == NULL)
                break;
            set_pipe(sizing, i, narrower);
            Merit now = appraise(sizing);
            if (!beats(now, best)) {
                set_pipe(sizing, i, kept);
                break;
            }
            best = now;
        }
        if (run->parent >= 0)
            least_mm[run->parent] = MAX(least_mm[run->parent], run->pipe->size_mm);
    }
    return best;
}

/* The next dearer pipe in use that every run of this one could take; *extra is what that costs. */
static const DripStockPipe *stand_in(const Sizing *sizing, const double *length_m, int used,
                                     double *extra)
{
    const DripStock *stock = sizing->stock;
    const DripStockPipe *best = NULL;
    for (const DripStockPipe *pipe = stock->at; pipe < stock->at + stock->count; pipe++) {
        gboolean fits = length_m[pipe - stock->at] > 0 && pipe != &stock->at[used] &&
                        pipe->size_mm >= stock->at[used].size_mm &&
                        (best == NULL || pipe->price < best->price) &&
                        (pipe->bore.bore_mm >= stock->at[used].bore.bore_mm);
        for (const Run *run = sizing->runs; fits && run < sizing->runs + sizing->n_runs; run++)
            fits = run->pipe != &stock->at[used] ||
                   misfit(sizing, run, pipe) <= misfit(sizing, run, run->pipe);
        best = fits ? pipe : best;
    }
    if (best != NULL)
        *extra =
            length_m[used] * (best->price - stock->at[used].price) - SIZE_WORTH_M * best->price;
    return best;
}

/* Drops the size that is worth the least, if it is worth nothing or there are too many. */
static gboolean drop_a_size(Sizing *sizing)
{
    const DripStock *stock = sizing->stock;
    double length_m[DRIP_MAX_OFFERS] = {0};
    const DripStockPipe *dropped = NULL;
    const DripStockPipe *taken = NULL;
    int count = 0;
    for (const Run *run = sizing->runs; run < sizing->runs + sizing->n_runs; run++) {
        if (run->settled || run->length_m == 0)
            continue;
        count += length_m[run->pipe - stock->at] == 0;
        length_m[run->pipe - stock->at] += run->length_m;
    }
    double least = count > MOST_SIZES ? INFINITY : 0;
    for (int i = 0; count > 1 && i < stock->count; i++) {
        double extra = INFINITY;
        const DripStockPipe *pipe = length_m[i] > 0 ? stand_in(sizing, length_m, i, &extra) : NULL;
        if (extra < least) {
            least = extra;
            dropped = &stock->at[i];
            taken = pipe;
        }
    }
    for (int i = 0; dropped != NULL && i < sizing->n_runs; i++)
        if (sizing->runs[i].pipe == dropped)
            widen(sizing, i, taken);
    return dropped != NULL;
}

static Merit choose(Sizing *sizing)
{
    trim(sizing, climb(sizing));
    for (int i = 0; i < DRIP_MAX_OFFERS && drop_a_size(sizing); i++)
        continue;
    return appraise(sizing);
}

/* A head that no pipe could bring within reach is left to the verdict, and priced meanwhile. */
static void set_caps(Sizing *sizing, double pump_head_m)
{
    const DripSolution *solution = sizing->line->solution;
    gboolean priced =
        drip_supply_buys_pump(&solution->job->supply) || solution->job->supply.pumps.variable;
    for (int i = 0; i < sizing->line->n_reaches; i++)
        sizing->line->reaches[i].loss_m = 0;
    drip_mainline_find_needs(sizing->line, FALSE);
    for (int i = 1; i <= solution->n_shifts; i++) {
        const DripFarmShift *shift = &solution->shifts[i];
        double cap_m =
            MIN(pump_head_m, drip_supply_head_m(&solution->job->supply, shift->flow_lph));
        double room_m = cap_m - shift->needed_m;
        sizing->cap_m[i] =
            room_m <= 0 || isinf(cap_m) ? INFINITY : cap_m - ROUGH_ERROR_M * MIN(room_m, 1);
        priced = priced || (room_m <= 0 && shift->flow_lph > 0);
    }
    sizing->head_price = priced ? drip_cost_of_head(solution->job, solution->pump_flow_lph,
                                                    drip_day_litres(solution), solution->hours)
                                : 0;
}

/* By how much the pipes as they are could bear a higher source; negative when one is too weak. */
static double spare_rating_m(const Sizing *sizing)
{
    const DripMainline *line = sizing->line;
    double top_m = drip_mainline_top_m(line, line->solution->pump_head_m);
    double spare_m = INFINITY;
    for (const DripMainReach *reach = line->reaches; reach < line->reaches + line->n_reaches;
         reach++)
        if (reach->node->pipe != NULL &&
            !sizing->runs[sizing->run_of[reach - line->reaches]].settled)
            spare_m =
                MIN(spare_m, reach->node->pipe->rating_m -
                                 drip_mainline_standing_m(line, reach, reach->node->pipe, top_m));
    return spare_m;
}

/* Ratings depend on the pump's head, and that on the pipes: so each try fixes a head first. */
static void mind_ratings(Sizing *sizing)
{
    const DripSolution *solution = sizing->line->solution;
    g_autofree const DripStockPipe **pipes = g_new0(const DripStockPipe *, sizing->n_runs + 1);
    double free_m = solution->pump_head_m;
    double spare_m = MAX(spare_rating_m(sizing), -MOST_HEAD_CUT * free_m);
    double heads_m[] = {free_m + 1, free_m + spare_m / 2, free_m + spare_m};
    Merit best = {INFINITY};
    for (int i = 0; i < (drip_supply_buys_pump(&solution->job->supply) ? 3 : 1); i++) {
        set_caps(sizing, drip_supply_buys_pump(&solution->job->supply) ? heads_m[i] : INFINITY);
        sizing->top_m = drip_mainline_top_m(sizing->line, heads_m[i]);
        Merit now = choose(sizing);
        now.short_m = MAX(-spare_rating_m(sizing), 0);
        if (i == 0 || (now.short_m == 0 && beats(now, best))) {
            best = now;
            save(sizing, pipes);
        }
    }
    restore(sizing, pipes);
}

void drip_mainline_size(DripMainline *line, DripLayout *layout)
{
    g_autofree Run *runs = g_new0(Run, line->n_reaches + 1);
    g_autofree int *run_of = g_new0(int, line->n_reaches + 1);
    g_autofree double *path_m = g_new0(double, line->n_reaches + 1);
    Sizing sizing = {line, layout, &layout->job->main_pipes, 0,
                     runs, run_of, .top_m = -INFINITY,       .path_m = path_m};
    list_runs(&sizing);
    set_caps(&sizing, INFINITY);
    choose(&sizing);
    if (spare_rating_m(&sizing) < 0)
        mind_ratings(&sizing);
}
