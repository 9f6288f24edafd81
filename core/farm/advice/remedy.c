#include "farm/advice/remedy.h"

#include "farm/search/design.h"
#include "farm/solve/block.h"

/* Rules of thumb. */
#define REGULATION_M 5.0 /* of a usual compensating dripline */
#define FASTEST_MAIN_M_S 3.0
#define MOST_VARIATION 0.2
#define WIDEST_SPACING 2  /* times what it was; beyond it the wet patches might no longer join */
#define DRIEST_SHARE 0.85 /* of the mean head, that the driest emitter gets */
#define AMPLY_DEEP_M 5    /* of a pump, under the water */

/* A remedy goes beyond what is just needed by these factors, as the design changes with it. */
#define SOME_MORE 1.1
#define AMPLY_MORE 1.2
#define MORE_FLOW 1.08

#define GPH(flow) ((flow)*DRIP_GALLON_L)
#define INCHES(length) ((length)*DRIP_INCH_MM / 1000)

/* Sizes that the trade sells. */
static const double *usual_flows(const DripJob *job)
{
    static const double metric[] = {0.5, 0.75, 1, 1.2, 1.6, 2, 2.3, 3, 4, 8, 12, 16, 24, 0};
    static const double us[] = {GPH(0.13), GPH(0.2), GPH(0.27), GPH(0.33), GPH(0.42),
                                GPH(0.5),  GPH(0.6), GPH(0.9),  GPH(1),    GPH(2),
                                GPH(4),    GPH(6),   0};
    return job->us_units ? us : metric;
}

static const double *usual_spacings(const DripJob *job)
{
    static const double metric[] = {0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5,
                                    0.6, 0.75, 1,   1.25, 1.5, 0};
    static const double us[] = {INCHES(4),  INCHES(6),  INCHES(8),  INCHES(12),
                                INCHES(16), INCHES(18), INCHES(24), INCHES(30),
                                INCHES(36), INCHES(48), INCHES(60), 0};
    return job->us_units ? us : metric;
}

static const double bores_mm[] = {13.6, 16.1, 17.5, 22.2, 28.5, 35, 0};

static double at_least(const double *sizes, double wanted)
{
    while (*sizes > 0 && *sizes < wanted * (1 - 1e-9))
        sizes++;
    return *sizes > 0 ? *sizes : NAN;
}

static double at_most(const double *sizes, double wanted)
{
    double size = NAN;
    for (; *sizes > 0 && *sizes <= wanted * (1 + 1e-9); sizes++)
        size = *sizes;
    return size;
}

static double two_digits(const DripJob *job, double value, DripQuantity quantity,
                         double (*rounding)(double))
{
    return drip_trade_round(value, quantity, job->us_units, rounding);
}

gboolean drip_remedy_has(const DripRemedy *remedy, const char *key, int field)
{
    for (int i = 0; i < remedy->count; i++)
        if (g_str_equal(remedy->at[i].key, key) && remedy->at[i].field == field)
            return TRUE;
    return FALSE;
}

/* Adds a key to the remedy's field. NAN clears it. */
static DripRemedy *also(DripRemedy *remedy, const char *key, double number)
{
    DripCell value = {isnan(number) ? DRIP_CELL_BLANK : DRIP_CELL_NUMBER, .number = number};
    remedy->at[remedy->count++] = (DripChange){key, remedy->at[0].field, value};
    return remedy;
}

/* It lasts until the next is suggested. */
static DripRemedy *suggest(GArray *remedies, DripRemedyKind kind, int field, const char *key,
                           double number)
{
    g_array_append_vals(remedies, &(DripRemedy){kind, .at[0].field = field}, 1);
    return also(&g_array_index(remedies, DripRemedy, remedies->len - 1), key, number);
}

static void suggest_text(GArray *remedies, DripRemedyKind kind, const char *key, const char *text)
{
    DripRemedy remedy = {kind, text, 1, {{key, -1, {DRIP_CELL_TEXT, .text = text}}}};
    g_array_append_val(remedies, remedy);
}

/* The field that a remedy is for. Without a table of fields, all are changed together. */
typedef struct {
    const DripJob *job;
    const DripPlanting *planting;
    int field; /* as in DripChange */
} Target;

static Target target_of(const DripJob *job, int field)
{
    return (Target){job, &job->plantings[field], job->plantings[field].by_field ? field : -1};
}

/* `flow` and `exponent` say nothing beside the table `emitters`. So a remedy that changes one of
 * them replaces the table by plain keys. A field's own keys outrank the table; the farm's must
 * clear it. */
static void replace_emitters(DripRemedy *remedy, Target target)
{
    const DripDesign *lateral = &target.planting->lateral;
    if (!drip_spec_given(target.job->spec, "emitters"))
        return;
    if (!drip_remedy_has(remedy, "flow", target.field))
        also(remedy, "flow", target.planting->flow_lph);
    if (!drip_remedy_has(remedy, "exponent", target.field))
        also(remedy, "exponent", lateral->emitter.exponent);
    also(remedy, "emitters_per_outlet", lateral->emitters_per_outlet);
    if (target.field < 0)
        also(remedy, "emitters", NAN);
}

/* Clears the other keys of a source too, as one that was overridden would count again. */
static void clear_source(DripRemedy *remedy, const DripJob *job)
{
    static const char *const keys[] = {"pump_curve", "pump_power", "pump_list", "source_head"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        if (drip_spec_given(job->spec, keys[i]) && !drip_remedy_has(remedy, keys[i], -1))
            also(remedy, keys[i], NAN);
}

static void change_flow(GArray *remedies, Target target, double flow_lph)
{
    DripRemedyKind kind = flow_lph < target.planting->flow_lph ? DRIP_REMEDY_SMALLER_EMITTERS
                                                               : DRIP_REMEDY_LARGER_EMITTERS;
    if (flow_lph > 0 && isnan(target.planting->lateral.mean_flow_lph))
        replace_emitters(suggest(remedies, kind, target.field, "flow", flow_lph), target);
}

static void change_spacing(GArray *remedies, Target target, double spacing_m)
{
    if (spacing_m > 0 && spacing_m <= WIDEST_SPACING * target.planting->lateral.spacing_m)
        suggest(remedies, DRIP_REMEDY_SPACING, target.field, "spacing", spacing_m);
}

static void compensate(GArray *remedies, Target target)
{
    const DripDesign *lateral = &target.planting->lateral;
    if (drip_planting_compensates(target.planting) || !isnan(lateral->inlet_head_m) ||
        !isnan(lateral->mean_flow_lph))
        return;
    DripRemedy *remedy = suggest(remedies, DRIP_REMEDY_COMPENSATING, target.field, "exponent", 0);
    also(remedy, "regulation_head",
         two_digits(target.job, fmax(REGULATION_M, lateral->limits.min_head_m), DRIP_HEAD, ceil));
    also(remedy, "max_head", two_digits(target.job, DRIP_COMPENSATING_TOP_M, DRIP_HEAD, round));
    replace_emitters(remedy, target);
}

static void mend_time(const DripSolution *solution, GArray *remedies)
{
    const DripJob *job = solution->job;
    int slowest = 0;
    double flow_lph = 0;
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        slowest =
            solution->blocks[i].run_time_h > solution->blocks[slowest].run_time_h ? i : slowest;
        flow_lph += solution->blocks[i].flow_lph;
    }
    Target target = target_of(job, drip_layout_block(solution->layout, slowest)->field);
    double run_h = solution->blocks[slowest].run_time_h;
    double litres = drip_day_litres(solution);
    double most_lph = drip_supply_most_lph(&job->supply);
    /* With 1% to spare, and up to the next half hour. A new design may win back a few more. */
    double hours = ceil(2.02 * MAX(solution->hours, litres / most_lph)) / 2;
    double shifts = floor(job->hours / run_h);
    if (job->hours < 24 && hours > job->hours && hours < 30)
        suggest(remedies, DRIP_REMEDY_HOURS, -1, "hours", MIN(hours, 24));
    if (litres < most_lph * job->hours || shifts < 1) {
        /* There is water enough, but no whole number of shifts fits both it and the hours. */
        double slower = MIN(most_lph * shifts / flow_lph, 0.99);
        double faster = 1.01 * run_h * (shifts + 1) / job->hours;
        double spacing_m = target.planting->lateral.spacing_m;
        if (shifts > 0) {
            change_spacing(remedies, target, at_least(usual_spacings(job), spacing_m / slower));
            change_flow(remedies, target,
                        at_most(usual_flows(job), target.planting->flow_lph * slower));
        }
        change_flow(remedies, target,
                    at_least(usual_flows(job), target.planting->flow_lph * faster));
        change_spacing(remedies, target, at_most(usual_spacings(job), spacing_m / faster));
    }
    if (shifts >= 1 && isfinite(job->supply.flow_lph)) {
        double wanted_lph = two_digits(job,
                                       MAX(MORE_FLOW * flow_lph / MIN(shifts, DRIP_MAX_FARM_SHIFTS),
                                           MORE_FLOW * litres / job->hours),
                                       DRIP_FLOW, ceil);
        if (wanted_lph > job->supply.flow_lph)
            suggest(remedies, DRIP_REMEDY_MORE_WATER, -1, "source_flow", wanted_lph);
    }
}

static void buy_pump(const DripJob *job, GArray *remedies)
{
    const char *key = job->supply.pumps.by_power ? "pump_power" : "pump_curve";
    if (!isnan(job->supply.head_m))
        clear_source(suggest(remedies, DRIP_REMEDY_ADD_PUMP, -1, "source_head", NAN), job);
    else if (!drip_supply_buys_pump(&job->supply))
        clear_source(suggest(remedies, DRIP_REMEDY_OTHER_PUMP, -1, key, NAN), job);
}

/* The catalogue's tape that works at the lowest head, as its figures; FALSE if that is too high. */
static gboolean take_low_head_tape(GArray *remedies, Target target, double head_m)
{
    const GArray *lines = drip_pipe_list(DRIP_DRIPLINES);
    const DripPipe *tape = &g_array_index(lines, DripPipe, 0);
    for (const DripPipe *line = tape; line < &g_array_index(lines, DripPipe, lines->len); line++)
        tape = line->min_head_m < tape->min_head_m ? line : tape;
    if (!(tape->min_head_m < DRIEST_SHARE * head_m) ||
        target.planting->lateral.emitters_per_outlet > 1)
        return FALSE;
    head_m = MIN(head_m, tape->nominal_head_m);
    double flow_lph = tape->flow_lph * pow(head_m / tape->nominal_head_m, tape->exponent);
    DripRemedy *remedy =
        suggest(remedies, DRIP_REMEDY_LOW_HEAD_TAPE, target.field, "diameter", tape->bore_mm);
    remedy->product = tape->name;
    also(remedy, "nominal_head", tape->nominal_head_m);
    also(remedy, "flow", tape->flow_lph);
    also(remedy, "exponent", tape->exponent);
    also(remedy, "min_head", tape->min_head_m);
    also(remedy, "mean_flow", two_digits(target.job, flow_lph, DRIP_FLOW, floor));
    if (target.planting->lateral.emitter.regulation_m > 0)
        also(remedy, "regulation_head", 0);
    replace_emitters(remedy, target);
    return TRUE;
}

static void use_low_head(GArray *remedies, Target target, double head_m)
{
    const double lowest_m = 0.2;    /* at which any emitter drips evenly */
    const double spare_flow = 1.15; /* times what gives a day's water in all the hours */
    const DripJob *job = target.job;
    const DripPlanting *planting = target.planting;
    const DripDesign *lateral = &planting->lateral;
    if (!(head_m > lowest_m) || !isnan(lateral->inlet_head_m) ||
        head_m >= drip_planting_head_m(planting))
        return;
    if (!drip_planting_compensates(planting) &&
        !(DRIEST_SHARE * head_m < lateral->limits.min_head_m)) {
        suggest(remedies, DRIP_REMEDY_LOWER_HEAD, target.field, "mean_flow",
                two_digits(job, drip_design_emitter_lph(lateral, head_m), DRIP_FLOW, floor));
        return;
    }
    gboolean taped = take_low_head_tape(remedies, target, head_m);
    double run_lph = planting->demand_mm * drip_planting_line_spacing_m(planting) *
                     lateral->spacing_m / lateral->emitters_per_outlet / job->hours;
    double flow_lph = at_least(usual_flows(job), spare_flow * run_lph);
    head_m = two_digits(job, head_m, DRIP_HEAD, floor);
    /* Larger emitters are for where the tape's would take too long. */
    if (!(flow_lph > 0) || !isnan(lateral->mean_flow_lph) ||
        (taped && flow_lph == usual_flows(job)[0] && run_lph < flow_lph / 2))
        return;
    DripRemedy *remedy =
        suggest(remedies, DRIP_REMEDY_LOW_HEAD_EMITTERS, target.field, "nominal_head", head_m);
    also(also(remedy, "flow", flow_lph), "min_head", head_m / 2);
    if (drip_planting_compensates(planting))
        also(also(remedy, "exponent", 0.5), "regulation_head", 0);
    replace_emitters(remedy, target);
}

static void mend_head(const DripSolution *solution, GArray *remedies)
{
    const double emitters_share = 0.75; /* of a tank's spare head; the rest is for friction */
    const double longer = 1.5;          /* a day, for smaller shifts that a pump gives more head */
    const DripJob *job = solution->job;
    int block =
        drip_layout_node(solution->layout, solution->shifts[solution->neediest].critical)->block;
    int field = block >= 0 ? drip_layout_block(solution->layout, block)->field : 0;
    if (!isnan(job->supply.head_m)) {
        use_low_head(remedies, target_of(job, field),
                     emitters_share * drip_job_spare_head_m(job, field));
        suggest(remedies, DRIP_REMEDY_HIGHER_SOURCE, -1, "source_head",
                two_digits(job, AMPLY_MORE * solution->pump_head_m, DRIP_HEAD, ceil));
    } else if (job->hours < 24 && solution->overrun[DRIP_FAULT_HOURS] == 0) {
        suggest(remedies, DRIP_REMEDY_HOURS, -1, "hours", MIN(ceil(longer * job->hours), 24));
    }
    buy_pump(job, remedies);
}

/* The first catalogue of the same material that is strong and wide enough. */
static void change_class(GArray *remedies, DripRemedyKind kind, const DripStock *stock,
                         double head_m, double bore_mm)
{
    const DripPipe *listed = stock->at[stock->count - 1].listed;
    const DripPipeSeries *like = listed != NULL ? listed->series : NULL;
    const GArray *pipes = drip_pipe_list(DRIP_PIPES);
    const DripPipe *best = NULL;
    int best_likeness = -1;
    for (const DripPipe *pipe = &g_array_index(pipes, DripPipe, 0);
         pipe < &g_array_index(pipes, DripPipe, pipes->len); pipe++) {
        if (pipe->series == NULL || !(pipe->rating_m >= head_m) || pipe->bore_mm < bore_mm)
            continue;
        int likeness = like == NULL ? 0
                                    : 2 * (like->sizes == pipe->series->sizes) +
                                          g_str_equal(like->material, pipe->series->material) +
                                          (like->grade[0] == pipe->series->grade[0]);
        if (likeness > best_likeness ||
            (likeness == best_likeness && pipe->rating_m < best->rating_m)) {
            best = pipe;
            best_likeness = likeness;
        }
    }
    const GArray *catalogues = drip_pipe_list(DRIP_CATALOGUES);
    for (guint i = 0; best != NULL && i < catalogues->len; i++) {
        const DripPipe *catalogue = &g_array_index(catalogues, DripPipe, i);
        if (catalogue->series == best->series)
            suggest_text(remedies, kind,
                         kind == DRIP_REMEDY_MAIN_PIPES ? "main_pipes" : "submain_pipes",
                         catalogue->name);
    }
}

static double bore_for_mm(double flow_lph, double velocity_m_s)
{
    return sqrt(drip_velocity_m_s(flow_lph, 1) / velocity_m_s);
}

static void mend_main(const DripSolution *solution, GArray *remedies)
{
    const DripJob *job = solution->job;
    double overrun = solution->overrun[DRIP_FAULT_MAIN_VELOCITY];
    double head_m = 0;
    for (int i = 1; i < drip_count_main(solution->layout); i++)
        head_m = MAX(head_m,
                     drip_solved_node(solution, drip_layout_main(solution->layout, i))->standing_m);
    change_class(remedies, DRIP_REMEDY_MAIN_PIPES, &job->main_pipes, SOME_MORE * head_m,
                 bore_for_mm(solution->pump_flow_lph, job->main_velocity_m_s));
    /* With 5% to spare, and up to the next tenth. */
    double velocity_m_s = ceil(10.5 * job->main_velocity_m_s * (1 + overrun)) / 10;
    if (overrun > 0 && job->hours < 24)
        suggest(remedies, DRIP_REMEDY_HOURS, -1, "hours", 24);
    if (overrun > 0 && velocity_m_s <= FASTEST_MAIN_M_S)
        suggest(remedies, DRIP_REMEDY_FASTER_MAIN, -1, "main_velocity", velocity_m_s);
}

static void mend_block(const DripSolution *solution, GArray *remedies)
{
    const double pipes_eu = 0.97; /* what uneven heads leave of the eu, in a good block */
    const double smaller = 0.7;   /* a flow that makes a difference */
    const DripJob *job = solution->job;
    const DripBlock *worst = drip_worst_block(solution);
    const DripSolvedBlock *block = drip_solved_block(solution, worst);
    const DripSummary *summary = &block->summary;
    Target target = target_of(job, worst->field);
    const DripPlanting *planting = target.planting;
    const DripDesign *lateral = &planting->lateral;
    DripLimits limits = drip_planting_limits(planting);
    double bore_mm = at_least(bores_mm, AMPLY_MORE * planting->bore_mm);
    if (summary->standing_head > summary->rating || summary->velocity_max > limits.velocity_m_s)
        change_class(remedies, DRIP_REMEDY_SUBMAIN_PIPES, &job->submain_pipes,
                     AMPLY_MORE * MAX(summary->standing_head, block->head_m),
                     bore_for_mm(block->flow_lph, 1));
    /* drip_design_best_eu(), solved for cv. */
    if (drip_design_best_eu(lateral) < limits.eu + 0.01)
        suggest(
            remedies, DRIP_REMEDY_LOWER_CV, target.field, "cv",
            floor(100 * MAX(pipes_eu - limits.eu, 0) * sqrt(lateral->emitters_per_plant) / 1.27) /
                100);
    if (drip_planting_head_m(planting) < SOME_MORE * limits.min_head_m &&
        !drip_planting_compensates(planting) && isnan(lateral->inlet_head_m))
        suggest(remedies, DRIP_REMEDY_HIGHER_HEAD, target.field, "mean_flow",
                two_digits(job, drip_design_emitter_lph(lateral, AMPLY_MORE * limits.min_head_m),
                           DRIP_FLOW, ceil));
    compensate(remedies, target);
    if (bore_mm > 0)
        suggest(remedies, DRIP_REMEDY_WIDER_LATERALS, target.field, "diameter", bore_mm);
    change_flow(remedies, target, at_most(usual_flows(job), smaller * planting->flow_lph));
    if (!isnan(planting->direction_deg))
        suggest(remedies, DRIP_REMEDY_FREE_ROWS, target.field, "row_direction", NAN);
    if (summary->flow_variation > limits.flow_variation && limits.flow_variation < MOST_VARIATION)
        suggest(remedies, DRIP_REMEDY_MORE_VARIATION, target.field, "max_flow_variation",
                MOST_VARIATION);
    if (summary->head_max > limits.max_head_m && summary->head_max < 100)
        suggest(remedies, DRIP_REMEDY_STRONGER_LATERALS, target.field, "max_head",
                ceil(SOME_MORE * summary->head_max));
}

static void mend_source(const DripFarm *farm, GArray *remedies)
{
    const DripFinding *dry = drip_farm_finding(farm, DRIP_FAULT_DRAWS_AIR);
    gboolean unsuited = drip_farm_pump_is_unsuited(farm);
    if (drip_farm_finding(farm, DRIP_FAULT_CAVITATION) != NULL)
        suggest_text(remedies, DRIP_REMEDY_SUBMERSIBLE, "pump_place", "submerged");
    if (dry != NULL)
        suggest(remedies, DRIP_REMEDY_DEEPER_PUMP, -1, "pump_depth",
                ceil(dry->value + AMPLY_DEEP_M));
    if (unsuited && farm->job->supply.pumps.owned)
        clear_source(also(suggest(remedies, DRIP_REMEDY_OTHER_PUMP, -1, "pump_curve", NAN),
                          "pump_power", NAN),
                     farm->job);
    else if (unsuited)
        clear_source(suggest(remedies, DRIP_REMEDY_UNLISTED_PUMP, -1, "pump_list", NAN), farm->job);
    if (drip_farm_finding(farm, DRIP_FAULT_SMALL_TANK) != NULL)
        suggest(remedies, DRIP_REMEDY_LARGER_TANK, -1, "tank_volume", NAN);
    if (drip_farm_finding(farm, DRIP_FAULT_RELIEF) != NULL)
        suggest(remedies, DRIP_REMEDY_FREE_RELIEF, -1, "relief_head", NAN);
}

void drip_remedies(const DripFarm *farm, GArray *remedies)
{
    const double *overrun = farm->solution->overrun;
    const DripJob *job = farm->job;
    if (overrun[DRIP_FAULT_SOURCE_HEAD] > 0)
        mend_head(farm->solution, remedies);
    if (overrun[DRIP_FAULT_BLOCK] > 0)
        mend_block(farm->solution, remedies);
    if (overrun[DRIP_FAULT_HOURS] > 0 || overrun[DRIP_FAULT_SOURCE_FLOW] > 0) {
        mend_time(farm->solution, remedies);
        if (overrun[DRIP_FAULT_SOURCE_HEAD] == 0 &&
            drip_supply_most_lph(&job->supply) < job->supply.flow_lph)
            buy_pump(job, remedies);
    }
    if (overrun[DRIP_FAULT_MAIN_VELOCITY] > 0 || overrun[DRIP_FAULT_MAIN_RATING] > 0)
        mend_main(farm->solution, remedies);
    mend_source(farm, remedies);
    if (overrun[DRIP_FAULT_VALVE_FLOW] > 0)
        suggest(remedies, DRIP_REMEDY_LARGER_VALVES, -1, "max_block_flow",
                two_digits(job, job->block_flow_lph * (1 + overrun[DRIP_FAULT_VALVE_FLOW]),
                           DRIP_FLOW, ceil));
}

void drip_savings(const DripFarm *farm, GArray *remedies)
{
    enum { MANY_RUNS = 12, MANY_SHIFTS = 6, USUAL_RUNS = 4, SMALL_BLOCK_M2 = 2500 };
    const DripSolution *solution = farm->solution;
    const DripJob *job = farm->job;
    int blocks = drip_count_blocks(farm->layout);
    int quickest = 0;
    for (int i = 0; i < blocks; i++)
        quickest =
            solution->blocks[i].run_time_h < solution->blocks[quickest].run_time_h ? i : quickest;
    /* Many short shifts are the mark of an emitter that is too large. One of about a quarter to
     * four fifths of its flow is tried. */
    double runs = job->hours / solution->blocks[quickest].run_time_h;
    Target target = target_of(job, drip_layout_block(farm->layout, quickest)->field);
    double flow_lph =
        at_least(usual_flows(job), target.planting->flow_lph * MAX(USUAL_RUNS / runs, 0.24));
    if (runs >= MANY_RUNS && drip_count_shifts(solution) >= MANY_SHIFTS &&
        flow_lph < 0.8 * target.planting->flow_lph)
        change_flow(remedies, target, flow_lph);
    /* Far more blocks than shifts, and small ones, are the mark of ground too steep for it. */
    if (blocks > 3 * drip_count_shifts(solution) + 4 &&
        job->land->area_m2 < SMALL_BLOCK_M2 * blocks)
        compensate(remedies, target_of(job, drip_worst_block(solution)->field));
}
