#include "farm/fill/submain.h"

#include "farm/solve/cost.h"
#include "farm/solve/score.h"

/* Rules of thumb. */
#define SHORTEST_PIECE_M 8.0 /* of either size, in an arm that has two */
#define REDUCER_M 3.0        /* a change of size costs as much as this length of the wider pipe */
#define SLOWEST_M_S 0.12     /* no pipe is widened beyond this */
#define HOPELESS 20.0        /* an excess */
#define TOP_HEAD_SHARE 1.2   /* of the mean head: what the top of a block is taken to need */
#define FIRST_LATERAL_FLOW 1.01 /* of that at the mean head, where flow follows head */
#define NEARLY_FAST 0.97        /* of the flow: the narrowest size that is tried must carry this */
#define NEARLY_PASSES 1.02      /* the excess up to which two sizes are tried */
#define SHARE_STEP 0.13 /* between the shares of an arm's flow at which its size may change */
enum { ROUGH_BINS = 8, FEW_BINS = 2 * ROUGH_BINS + 2 };

/* Take-offs that are taken together. Each `power` is length × drip_flow_power() from its start. */
typedef struct {
    double length_m;
    double flow_lph;  /* that enters it */
    double piece_lph; /* that enters its pipe, by which that is sized */
    double power, power_most, power_least, power_sum;
    double most_m, least_m, outlets;
    const DripStockPipe *pipe;
    int takeoffs; /* of its arm, up to its end */
} Bin;

typedef struct {
    const DripSubmainRules *rules;
    Bin *bins;
    int ends[2]; /* of each arm's bins */
    double valve_elevation_m, lowest_m;
    double flow_lph, arm_lph, fastest_lph;
    double outlets, sum_m, most_m;
    int n_sizes;
    const DripStockPipe *sizes[DRIP_MAX_OFFERS];
    DripSubmain best;
} Sizing;

DripSubmainRules drip_submain_rules(const DripJob *job, const DripPlanting *planting,
                                    double head_price, double safety_factor)
{
    const DripDesign *lateral = &planting->lateral;
    const DripStock *stock = &job->submain_pipes;
    double x = lateral->emitter.exponent;
    DripSubmainRules rules = {job,
                              drip_planting_setting(planting),
                              drip_planting_head_m(planting),
                              drip_planting_limits(planting),
                              .exponent = x,
                              .best_eu = drip_design_best_eu(lateral),
                              .head_price = head_price,
                              .safety_factor = safety_factor};
    DripLimits *limits = &rules.limits;
    double flow_share = MIN(limits->eu / rules.best_eu, 0.9999);
    if (rules.setting == DRIP_SET_INLET_HEAD)
        rules.head_m = lateral->inlet_head_m;
    rules.least_m = fmax(lateral->emitter.regulation_m, limits->min_head_m);
    rules.spread =
        x > 0 && !isnan(limits->flow_variation) ? 1 - pow(1 - limits->flow_variation, 1 / x) : 1;
    /* An eu that the emitters cannot reach is left to the verdict. */
    rules.sag =
        x > 0 && limits->eu > 0 && limits->eu < rules.best_eu ? 1 - pow(flow_share, 1 / x) : 1;
    limits->v_h = isnan(limits->v_h) ? INFINITY : limits->v_h;
    limits->max_head_m =
        fmin(limits->max_head_m, planting->rating_m > 0 ? planting->rating_m : INFINITY);
    rules.lateral_lph = limits->velocity_m_s / drip_velocity_m_s(1, planting->bore_mm);
    /* For each m3/h, a fault costs as much as a kilometre of small pipe and ten valves. */
    rules.fault_price = 0.5 * (stock->at[0].price + stock->at[MIN(2, stock->count - 1)].price) +
                        job->prices.valve / 100;
    return rules;
}

/* Sets the energy, the excess and eu from the needs, which include the submain's loss. */
static void judge(const DripSubmainRules *rules, double most_m, double least_m, double mean_m,
                  double valve_elevation_m, DripSubmain *submain)
{
    double below_m = rules->safety_factor * (most_m - mean_m);
    double above_m = rules->safety_factor * (mean_m - least_m);
    submain->energy_m =
        rules->head_m + (rules->setting == DRIP_SET_MEAN_FLOW    ? mean_m
                         : rules->setting == DRIP_SET_LEAST_HEAD ? most_m
                                                                 : valve_elevation_m);
    double head_m = rules->setting == DRIP_SET_LEAST_HEAD ? rules->head_m + below_m
                                                          : submain->energy_m - mean_m;
    head_m = MAX(head_m, 0.01 * rules->head_m);
    double range_m = below_m + above_m;
    double excess =
        MAX(range_m / ((head_m + above_m) * rules->spread), below_m / (head_m * rules->sag));
    excess = MAX(excess, range_m / (head_m * rules->limits.v_h));
    excess = MAX(excess, (head_m + above_m) / rules->limits.max_head_m);
    if (rules->setting != DRIP_SET_LEAST_HEAD && rules->least_m > 0)
        excess = MAX(excess, (rules->least_m + below_m) / head_m);
    /* Far beyond the limit the spread levels off, while a search still needs a slope. */
    submain->excess =
        MAX(excess, below_m / head_m > 1 ? MIN(excess * below_m / head_m, HOPELESS) : 0);
    double sag = MIN(below_m / head_m, 1);
    submain->eu =
        rules->best_eu * (1 - rules->exponent * sag * (1 + 0.5 * (1 - rules->exponent) * sag));
}

double drip_takeoff_excess(const DripSubmainRules *rules, const DripTakeoff *takeoff)
{
    DripSubmain submain;
    if (takeoff->outlets == 0)
        return 0;
    judge(rules, takeoff->most_m, takeoff->least_m, takeoff->sum_m / takeoff->outlets,
          takeoff->elevation_m, &submain);
    return MAX(submain.excess, takeoff->fastest_lph / rules->lateral_lph);
}

static void add_takeoff(Sizing *sizing, Bin *bin, const DripTakeoff *takeoff, double length_m,
                        double flow_lph)
{
    bin->length_m += length_m;
    bin->power += length_m * drip_flow_power(MAX(flow_lph, 0));
    bin->power_sum += bin->power * takeoff->outlets;
    bin->outlets += takeoff->outlets;
    if (takeoff->most_m >= bin->most_m - 1e-4) {
        bin->most_m = MAX(bin->most_m, takeoff->most_m);
        bin->power_most = bin->power;
    }
    if (takeoff->least_m < bin->least_m - 1e-4) {
        bin->least_m = takeoff->least_m;
        bin->power_least = bin->power;
    }
    sizing->outlets += takeoff->outlets;
    sizing->sum_m += takeoff->sum_m;
    sizing->most_m = MAX(sizing->most_m, takeoff->most_m);
    sizing->lowest_m = MIN(sizing->lowest_m, takeoff->elevation_m);
    sizing->fastest_lph = MAX(sizing->fastest_lph, takeoff->fastest_lph);
}

/* Returns the count of bins so far. */
static int add_arm(Sizing *sizing, int count, const DripArm *arm, double at_m, gboolean piped)
{
    int stride = piped ? 1 : (arm->count + ROUGH_BINS - 1) / ROUGH_BINS;
    double flow_lph = 0;
    for (int i = 0; i < arm->count; i++)
        flow_lph += arm->first[i * arm->step].flow_lph;
    sizing->flow_lph += flow_lph;
    sizing->arm_lph = MAX(sizing->arm_lph, flow_lph);
    double piece_lph = flow_lph;
    for (int i = 0; i < arm->count;) {
        Bin *bin = &sizing->bins[count++];
        const DripTakeoff *takeoff = &arm->first[i * arm->step];
        *bin = (Bin){
            .flow_lph = flow_lph, .piece_lph = piece_lph, DRIP_NO_OUTLETS, .pipe = takeoff->pipe};
        for (int end = MIN(i + stride, arm->count); i < end; i++) {
            takeoff = &arm->first[i * arm->step];
            add_takeoff(sizing, bin, takeoff, fabs(takeoff->distance_m - at_m), flow_lph);
            at_m = takeoff->distance_m;
            flow_lph -= takeoff->flow_lph;
        }
        bin->takeoffs = i;
        piece_lph = !piped || takeoff->ends_pipe ? flow_lph : piece_lph;
    }
    return count;
}

/* The pipes that are strong enough, less any that a wider one undercuts. */
static void list_sizes(Sizing *sizing)
{
    const DripStock *stock = &sizing->rules->job->submain_pipes;
    double strongest_m = 0;
    double cheapest = INFINITY;
    for (int i = 0; i < stock->count; i++)
        strongest_m = MAX(strongest_m, stock->at[i].rating_m);
    double needed_m = MIN(
        sizing->most_m + TOP_HEAD_SHARE * sizing->rules->head_m - sizing->lowest_m, strongest_m);
    const DripStockPipe **first = sizing->sizes + DRIP_MAX_OFFERS;
    for (const DripStockPipe *pipe = stock->at + stock->count; pipe-- > stock->at;) {
        if (pipe->rating_m >= needed_m && pipe->price < cheapest) {
            cheapest = pipe->price;
            *--first = pipe;
        }
    }
    while (first < sizing->sizes + DRIP_MAX_OFFERS)
        sizing->sizes[sizing->n_sizes++] = *first++;
}

typedef struct {
    double most_m, least_m, sum_m;
    double speed_m_s, rating_m;
    double piece_m[2]; /* of the last arm: wide and narrow */
} Totals;

static void walk_arm(const Sizing *sizing, int arm, double narrow_lph, DripSubmain *submain,
                     Totals *totals)
{
    double lost_m = 0;
    totals->piece_m[0] = totals->piece_m[1] = 0;
    for (int i = arm > 0 ? sizing->ends[0] : 0; i < sizing->ends[arm]; i++) {
        const Bin *bin = &sizing->bins[i];
        gboolean narrow = bin->piece_lph <= narrow_lph;
        const DripStockPipe *pipe = bin->pipe != NULL ? bin->pipe
                                    : narrow          ? submain->narrow
                                                      : submain->wide;
        totals->most_m =
            MAX(totals->most_m, bin->most_m + lost_m + pipe->resistance * bin->power_most);
        totals->least_m =
            MIN(totals->least_m, bin->least_m + lost_m + pipe->resistance * bin->power_least);
        totals->sum_m += lost_m * bin->outlets + pipe->resistance * bin->power_sum;
        lost_m += pipe->resistance * bin->power;
        if (bin->flow_lph > totals->speed_m_s * pipe->area_lph && bin->length_m > 0)
            totals->speed_m_s = bin->flow_lph / pipe->area_lph;
        totals->rating_m = MIN(totals->rating_m, pipe->rating_m);
        totals->piece_m[narrow] += bin->pipe == NULL ? bin->length_m : 0;
        submain->wide_takeoffs[arm] = narrow ? submain->wide_takeoffs[arm] : bin->takeoffs;
    }
}

/* The narrow pipe carries what is no more than narrow_lph. TRUE for the best so far. */
static gboolean try_sizes(Sizing *sizing, int wide, int narrow, double narrow_lph)
{
    const DripSubmainRules *rules = sizing->rules;
    DripSubmain submain = {sizing->sizes[wide], sizing->sizes[narrow]};
    Totals totals = {-INFINITY, INFINITY, sizing->sum_m, 0, INFINITY};
    double wide_price = drip_cost_of_pipe(rules->job, submain.wide, DRIP_PART_SUBMAIN);
    double narrow_price = drip_cost_of_pipe(rules->job, submain.narrow, DRIP_PART_SUBMAIN);
    for (int arm = 0; arm < 2; arm++) {
        walk_arm(sizing, arm, narrow_lph, &submain, &totals);
        double shorter_m = MIN(totals.piece_m[0], totals.piece_m[1]);
        if (shorter_m > 0 && shorter_m < SHORTEST_PIECE_M)
            return FALSE;
        submain.cost += wide_price * (totals.piece_m[0] + (totals.piece_m[1] > 0 ? REDUCER_M : 0)) +
                        narrow_price * totals.piece_m[1];
    }
    judge(rules, totals.most_m, totals.least_m, totals.sum_m / sizing->outlets,
          sizing->valve_elevation_m, &submain);
    double speed = MAX(totals.speed_m_s / rules->limits.velocity_m_s,
                       sizing->fastest_lph * rules->safety_factor / rules->lateral_lph);
    submain.excess =
        MAX(MAX(submain.excess, speed * (rules->exponent > 0 ? FIRST_LATERAL_FLOW : 1)),
            (submain.energy_m - sizing->lowest_m) / MAX(totals.rating_m, 1e-3));
    submain.score =
        submain.cost + sizing->flow_lph * (rules->head_price * submain.energy_m +
                                           drip_penalty(rules->fault_price * 3, submain.excess));
    if (sizing->best.wide != NULL && !drip_is_better(submain.excess <= 1, submain.score,
                                                     sizing->best.excess <= 1, sizing->best.score))
        return FALSE;
    sizing->best = submain;
    return TRUE;
}

/* Returns the best single size. */
static int try_single_sizes(Sizing *sizing)
{
    int size = 0;
    while (size + 1 < sizing->n_sizes &&
           sizing->sizes[size]->area_lph * sizing->rules->limits.velocity_m_s <
               NEARLY_FAST * sizing->arm_lph)
        size++;
    int best = size;
    for (int first = size; size < sizing->n_sizes; size++) {
        if (size > first + 1 && sizing->sizes[size - 1]->area_lph * SLOWEST_M_S > sizing->arm_lph)
            break;
        if (try_sizes(sizing, size, size, -1))
            best = size;
        else if (sizing->best.excess <= 1 || size > best + 2)
            break;
    }
    return best;
}

static void try_two_sizes(Sizing *sizing, int single)
{
    /* The wide and the narrow size, counted from the best single one. */
    static const int steps[][2] = {{0, -1}, {0, -2}, {1, -1}, {1, 0}};
    static const double shares[] = {0.26, 0.39, 0.51, 0.64, 0.76};
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        int wide = single + steps[i][0];
        int narrow = single + steps[i][1];
        if (narrow < 0 || wide >= sizing->n_sizes ||
            sizing->sizes[narrow]->size_mm >= sizing->sizes[wide]->size_mm)
            continue;
        double most_lph = sizing->sizes[narrow]->area_lph * sizing->rules->limits.velocity_m_s;
        for (gsize j = 0; j < G_N_ELEMENTS(shares); j++)
            if ((shares[j] - SHARE_STEP) * sizing->arm_lph < most_lph)
                try_sizes(sizing, wide, narrow, shares[j] * sizing->arm_lph);
    }
}

DripSubmain drip_submain_size(const DripSubmainRules *rules, const DripArm arms[2], double valve_m,
                              double valve_elevation_m, gboolean piped)
{
    Bin few[FEW_BINS];
    g_autofree Bin *many = piped ? g_new(Bin, arms[0].count + arms[1].count + 1) : NULL;
    Sizing sizing = {rules, piped ? many : few, .valve_elevation_m = valve_elevation_m,
                     .lowest_m = valve_elevation_m, .most_m = -INFINITY};
    sizing.ends[0] = add_arm(&sizing, 0, &arms[0], valve_m, piped);
    sizing.ends[1] = add_arm(&sizing, sizing.ends[0], &arms[1], valve_m, piped);
    if (sizing.outlets == 0)
        return (DripSubmain){.excess = HOPELESS};
    list_sizes(&sizing);
    int single = try_single_sizes(&sizing);
    if (rules->job->telescopic && sizing.best.excess < NEARLY_PASSES)
        try_two_sizes(&sizing, single);
    return sizing.best;
}
