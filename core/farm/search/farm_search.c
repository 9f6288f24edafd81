#include "farm/search/farm_search.h"

#include "farm/search/field_search.h"
#include "farm/search/refine.h"
#include "farm/solve/cost.h"

/* Work: what any farm may spend on each stage, and what each metre of lateral adds. */
#define BASE_EFFORT 50e6
#define EFFORT_PER_M 150.0
#define MOST_EFFORT 1.5e9
/* The shares of that effort for combining the fields' options, and for refining a candidate. */
#define COMBINING_EFFORT 1.5
#define BEST_REFINING_EFFORT 0.5
#define OTHER_REFINING_EFFORT 0.2
#define LEAST_FIELD_EFFORT 0.2 /* for a small field, over the root of the number of fields */

/* Round figures for a farm that is not laid out yet. They only steer the search. */
#define USUAL_MAIN_M_S 1.2
#define VALVE_PER_EMITTER_HEAD 1.3
#define USUAL_FIELD_HEAD_M 20
#define MAIN_PER_BLOCK 0.15 /* of the farm's side, over the root of the number of shifts */
#define FULL_FLOW_MAIN 0.3  /* of the farm's side: the main whose size follows the pump's flow */
#define BRANCH_FLOW 0.7     /* of a shift: what the main between two valves carries */

/* Of the emitters' head: a source that has more to spare, or lacks more, needs no other blocks. */
#define AMPLE_HEAD 0.15
#define HOPELESS_HEAD 1.5

#define FINER 0.96 /* the largest block shrinks at least to this from one guess to the next */
enum { TRIED_GUESSES = 3, REFINED = 5, MOST_CANDIDATES = 40 };

/* The farm in round figures, before anything is laid out. */
typedef struct {
    double flow_lph; /* with every valve open */
    double litres;
    double least_lph; /* that the pump must give */
    double lateral_m;
    double shifts; /* that the hours allow */
} Need;

/* One run of the search. */
typedef struct {
    DripFarmSearch *search;
    Need need;
    DripFieldBrief brief;
    double main_per_block; /* the price of the main that one more block needs */
    int pump_shifts;       /* in which a pump that is there would cost least; else 0 */
    int n_fields;
    DripFieldSearch **field_searches;
    DripFieldOption **options; /* one for each field */
} Round;

/* A spine while its blocks are made smaller. */
typedef struct {
    DripFieldOption *option;
    int spine, count;
    DripSplit *split;
} Spine;

static Need find_need(const DripJob *job)
{
    Need need = {0};
    for (int i = 0; i < job->land->n_plots; i++) {
        const DripPlanting *planting = &job->plantings[i];
        double lateral_m = job->land->plots[i].area_m2 / drip_planting_line_spacing_m(planting);
        need.lateral_m += lateral_m;
        need.flow_lph +=
            lateral_m / planting->lateral.spacing_m * drip_planting_outlet_lph(planting);
        need.litres += job->land->plots[i].area_m2 * planting->demand_mm;
    }
    need.shifts = CLAMP(floor(need.flow_lph * job->hours / need.litres), 1, DRIP_MAX_FARM_SHIFTS);
    need.shifts = MAX(need.shifts, MIN(ceil(need.flow_lph / drip_supply_most_lph(&job->supply)),
                                       DRIP_MAX_FARM_SHIFTS));
    need.least_lph = need.flow_lph / need.shifts;
    return need;
}

static double usual_main_price(const DripJob *job, double flow_lph)
{
    const DripStock *stock = &job->main_pipes;
    const DripStockPipe *best = &stock->at[stock->count - 1];
    for (const DripStockPipe *pipe = stock->at; pipe < stock->at + stock->count; pipe++)
        if (pipe->area_lph * USUAL_MAIN_M_S >= flow_lph && pipe->price < best->price)
            best = pipe;
    return drip_cost_of_pipe(job, best, DRIP_PART_MAIN);
}

/* Against throttled valves a pump wastes energy, so fewer and larger shifts may pay. */
static int shifts_for_pump(const DripJob *job, const Need *need)
{
    const DripSupply *supply = &job->supply;
    double field_m =
        VALVE_PER_EMITTER_HEAD * drip_planting_head_m(job->plantings) + job->valve_loss_m;
    double least = INFINITY;
    int best = 0;
    for (int shifts = 1; shifts <= need->shifts && drip_pumps_owned(&supply->pumps) != NULL;
         shifts++) {
        double flow_lph = need->flow_lph / shifts;
        double head_m = drip_supply_head_m(supply, flow_lph);
        double hours = need->litres / flow_lph;
        if (flow_lph > drip_supply_most_lph(supply) ||
            head_m < field_m + drip_supply_loss_m(supply, flow_lph))
            continue;
        double cost = drip_cost_of_supply(job, flow_lph, head_m) +
                      drip_cost_of_kwh(&job->prices, hours) * hours *
                          drip_supply_input_kw(supply, flow_lph, head_m);
        best = cost < least ? shifts : best;
        least = MIN(least, cost);
    }
    return best;
}

/* Guesses the cheapest number of shifts, and from that the size of a block and the price of head.
 * One more shift saves flow / shifts² of the pump's flow, and costs a valve and some main. */
static void write_brief(Round *round, double safety_factor)
{
    const DripJob *job = round->search->estimator.job;
    const Need *need = &round->need;
    double head_m = USUAL_FIELD_HEAD_M + drip_supply_lift_m(&job->supply, need->least_lph);
    double flow_price = (drip_cost_of_supply(job, 2 * need->least_lph, head_m) -
                         drip_cost_of_supply(job, need->least_lph, head_m)) /
                        need->least_lph;
    round->pump_shifts = shifts_for_pump(job, need);
    double side_m = sqrt(job->land->area_m2);
    double main_price = usual_main_price(job, need->least_lph);
    round->main_per_block = MAIN_PER_BLOCK * main_price * side_m / sqrt(need->shifts);
    double shifts = sqrt((flow_price + FULL_FLOW_MAIN * main_price * side_m / need->least_lph) *
                         need->flow_lph / MAX(job->prices.valve + round->main_per_block, 1e-9));
    double flow_lph =
        MIN(need->flow_lph / CLAMP(shifts, 1, need->shifts), drip_supply_most_lph(&job->supply));
    round->brief = (DripFieldBrief){
        drip_cost_of_head(job, flow_lph, need->litres, need->litres / flow_lph) / need->flow_lph,
        safety_factor, MAX(flow_lph, need->flow_lph / DRIP_MAX_BLOCKS),
        usual_main_price(job, BRANCH_FLOW * flow_lph),
        MIN(BASE_EFFORT + EFFORT_PER_M * need->lateral_m, MOST_EFFORT)};
}

static gboolean is_alike(const DripCandidate *a, const DripCandidate *b)
{
    gboolean alike = a->blocks->len == b->blocks->len && a->n_shifts == b->n_shifts;
    for (int i = 0; alike && i < (int)a->blocks->len; i++) {
        const DripFieldOption *one = drip_chosen_block(a, i)->option;
        const DripFieldOption *other = drip_chosen_block(b, i)->option;
        alike = one->rows->direction_deg == other->rows->direction_deg &&
                one->pattern.strips == other->pattern.strips &&
                one->pattern.feed == other->pattern.feed;
    }
    return alike;
}

/* Takes the candidate. Of two that are alike the better stays. */
static void rank(GPtrArray *candidates, DripCandidate *candidate, guint most)
{
    guint place = 0;
    while (place < candidates->len && !drip_candidate_beats(candidate, candidates->pdata[place]))
        place++;
    g_ptr_array_insert(candidates, (int)place, candidate);
    for (guint i = 0; i < candidates->len; i++) {
        if (i != place && is_alike(candidate, candidates->pdata[i])) {
            g_ptr_array_remove_index(candidates, MAX(i, place));
            break;
        }
    }
    g_ptr_array_set_size(candidates, (int)MIN(candidates->len, most));
}

/* Splits further every spine whose blocks are about the largest. FALSE when none can be. */
static gboolean make_finer(GArray *spines)
{
    double largest_lph = 0;
    for (Spine *spine = &g_array_index(spines, Spine, 0);
         spine < &g_array_index(spines, Spine, spines->len); spine++)
        if (spine->count < drip_spine_rows(spine->option, spine->spine))
            largest_lph =
                MAX(largest_lph, drip_spine_flow_lph(spine->option, spine->spine) / spine->count);
    for (Spine *spine = &g_array_index(spines, Spine, 0);
         largest_lph > 0 && spine < &g_array_index(spines, Spine, spines->len); spine++) {
        double wanted =
            ceil(drip_spine_flow_lph(spine->option, spine->spine) / (FINER * largest_lph));
        if (wanted <= spine->count)
            continue;
        spine->count = (int)MIN(wanted, drip_spine_rows(spine->option, spine->spine));
        DripSplit *split = drip_option_split(spine->option, spine->spine, spine->count);
        spine->split = split->passes || !spine->split->passes ? split : spine->split;
    }
    return largest_lph > 0;
}

static GArray *list_spines(const Round *round)
{
    GArray *spines = g_array_new(FALSE, FALSE, sizeof(Spine));
    for (int i = 0; i < round->n_fields; i++) {
        DripFieldOption *option = round->options[i];
        for (int j = 0; j < option->spines.count; j++) {
            Spine spine = {option, j, option->fewest[j],
                           drip_option_split(option, j, option->fewest[j])};
            g_array_append_val(spines, spine);
        }
    }
    return spines;
}

/* From the fewest blocks that pass, to so many that the shifts could gain no more. */
static GPtrArray *guess_counts(Round *round, guint wanted)
{
    GPtrArray *guesses = g_ptr_array_new_with_free_func((GDestroyNotify)drip_candidate_free);
    g_autoptr(GArray) spines = list_spines(round);
    const DripJob *job = round->search->estimator.job;
    gboolean has_water = round->need.litres < job->hours * drip_supply_most_lph(&job->supply);
    double most = 0; /* blocks */
    do {
        DripCandidate *candidate = drip_candidate_new();
        for (guint i = 0; i < spines->len; i++)
            drip_candidate_add(candidate, g_array_index(spines, Spine, i).option,
                               g_array_index(spines, Spine, i).split);
        guint count = candidate->blocks->len;
        most =
            most > 0 ? most : MAX(count + round->need.shifts, 2 * round->need.shifts) + spines->len;
        if (count > DRIP_MAX_BLOCKS) {
            drip_candidate_free(candidate);
            break;
        }
        for (int more = 0;
             round->pump_shifts > 0 && more < 2 && round->pump_shifts + more < (int)count; more++) {
            DripCandidate *fewer = drip_candidate_copy(candidate);
            fewer->most_shifts = MIN(round->pump_shifts + more, DRIP_MAX_FARM_SHIFTS);
            drip_candidate_guess(fewer, &round->search->estimator, round->main_per_block);
            rank(guesses, fewer, wanted);
        }
        drip_candidate_guess(candidate, &round->search->estimator, round->main_per_block);
        rank(guesses, candidate, wanted);
        const DripCandidate *best = guesses->pdata[0];
        /* A tight source may need many small blocks before the shifts fit. */
        double limit = best->passes ? MIN(most, 2.0 * best->blocks->len + spines->len + 2)
                       : has_water  ? 2 * most
                                    : most;
        if (count >= limit)
            break;
    } while (make_finer(spines));
    return guesses;
}

/* Returns the best candidate for the options that are chosen, which the caller frees; or NULL. */
static DripCandidate *try_options(Round *round, guint wanted)
{
    g_autoptr(GPtrArray) guesses = guess_counts(round, wanted);
    DripCandidate *best = NULL;
    for (guint i = 0; i < guesses->len; i++) {
        DripCandidate *candidate = drip_candidate_copy(guesses->pdata[i]);
        drip_candidate_place_valves(candidate, &round->search->estimator, round->brief.main_price);
        if (drip_candidate_beats(candidate, best)) {
            drip_candidate_free(best);
            best = drip_candidate_copy(candidate);
        }
        rank(round->search->candidates, candidate, MOST_CANDIDATES);
    }
    return best;
}

static gboolean is_first_of_its_direction(const GPtrArray *options, guint index)
{
    for (guint i = 0; i < index; i++)
        if (((DripFieldOption *)options->pdata[i])->rows ==
            ((DripFieldOption *)options->pdata[index])->rows)
            return FALSE;
    return TRUE;
}

/* Each field's runners-up in turn, with the other fields at their best so far. */
static void combine(Round *round)
{
    DripEstimator *estimator = &round->search->estimator;
    double end_work = estimator->work + COMBINING_EFFORT * round->brief.effort;
    g_autoptr(DripCandidate) best = try_options(round, 2 * TRIED_GUESSES);
    for (guint place = 1, more = TRUE; more; place++) {
        more = FALSE;
        for (int i = 0; i < round->n_fields; i++) {
            const GPtrArray *options = round->field_searches[i]->options;
            DripFieldOption *kept = round->options[i];
            more = more || place < options->len;
            if (place >= options->len ||
                (estimator->work > end_work &&
                 !(round->n_fields == 1 && is_first_of_its_direction(options, place))))
                continue;
            round->options[i] = options->pdata[place];
            DripCandidate *candidate =
                try_options(round, estimator->work > end_work ? 1 : TRIED_GUESSES);
            if (candidate != NULL && drip_candidate_beats(candidate, best)) {
                drip_candidate_free(best);
                best = candidate;
            } else {
                drip_candidate_free(candidate);
                round->options[i] = kept;
            }
        }
    }
}

static gboolean run_round(Round *round, double head_price, GError **error)
{
    DripFarmSearch *search = round->search;
    const DripLand *land = search->estimator.job->land;
    for (int i = 0; i < round->n_fields; i++) {
        DripFieldBrief brief = round->brief;
        brief.head_price = head_price;
        brief.effort *=
            MAX(land->plots[i].area_m2 / land->area_m2, LEAST_FIELD_EFFORT / sqrt(round->n_fields));
        round->field_searches[i] =
            drip_field_search_new(search->estimator.job, i, &brief, &search->estimator.work);
        g_ptr_array_add(search->field_searches, round->field_searches[i]);
        if (round->field_searches[i]->short_of_memory)
            return drip_no_memory(error);
        if (round->field_searches[i]->options->len == 0)
            return drip_fail(error,
                             "no row with an emitter fits into field %s: check its size, headland, "
                             "spacing and row_spacing",
                             drip_quote(land->plots[i].name).text);
        round->options[i] = round->field_searches[i]->options->pdata[0];
    }
    combine(round);
    return search->candidates->len > 0 ||
           drip_fail(error, "the farm would need more than %d blocks", DRIP_MAX_BLOCKS);
}

static void refine_best(Round *round)
{
    DripFarmSearch *search = round->search;
    g_autoptr(GPtrArray) refined = g_ptr_array_new();
    for (guint i = 0; i < REFINED && i < search->candidates->len; i++) {
        DripCandidate *candidate = drip_candidate_copy(search->candidates->pdata[i]);
        drip_candidate_refine(candidate, &search->estimator,
                              round->brief.effort *
                                  (i == 0 ? BEST_REFINING_EFFORT : OTHER_REFINING_EFFORT));
        g_ptr_array_add(refined, candidate);
    }
    for (guint i = 0; i < refined->len; i++)
        rank(search->candidates, refined->pdata[i], MOST_CANDIDATES);
}

/* The head of a tank, or of a pump that is there, costs nothing until it runs short. Then the
 * search is run again at ever higher prices of head, which favour blocks that lose less. */
static gboolean fit_source(Round *round, GError **error)
{
    static const double shares[] = {0.002, 0.03, 0.3};
    const DripJob *job = round->search->estimator.job;
    DripSubmainRules rules = drip_submain_rules(job, &job->plantings[0], 0, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(shares); i++) {
        if (!run_round(round, shares[i] * rules.fault_price / rules.head_m, error))
            return FALSE;
        const DripCandidate *best = round->search->candidates->pdata[0];
        if (best->spare_m > AMPLE_HEAD * rules.head_m ||
            best->spare_m < -HOPELESS_HEAD * rules.head_m)
            break;
    }
    return TRUE;
}

gboolean drip_farm_search_run(DripFarmSearch *search, double safety_factor, GError **error)
{
    const DripJob *job = search->estimator.job;
    g_autofree DripFieldSearch **field_searches = g_new0(DripFieldSearch *, job->land->n_plots);
    g_autofree DripFieldOption **options = g_new0(DripFieldOption *, job->land->n_plots);
    Round round = {search, find_need(job), .n_fields = job->land->n_plots, field_searches, options};
    write_brief(&round, safety_factor);
    gboolean priced = drip_supply_buys_pump(&job->supply);
    if (!(priced ? run_round(&round, round.brief.head_price, error) : fit_source(&round, error)))
        return FALSE;
    refine_best(&round);
    return TRUE;
}

void drip_farm_search_init(DripFarmSearch *search, const DripJob *job)
{
    *search =
        (DripFarmSearch){{job, drip_layout_new(job), .router = drip_router_new(job->land)},
                         g_ptr_array_new_with_free_func((GDestroyNotify)drip_field_search_free),
                         g_ptr_array_new_with_free_func((GDestroyNotify)drip_candidate_free)};
}

void drip_farm_search_clear(DripFarmSearch *search)
{
    g_ptr_array_unref(search->candidates);
    g_ptr_array_unref(search->field_searches);
    drip_router_free(search->estimator.router);
    drip_solution_clear(&search->estimator.solution);
    drip_layout_free(search->estimator.layout);
}
