#include "farm/advice/remedy.h"

#include "farm/search/search.h"
#include "farm/solve/cost.h"
#include "farm/system/check.h"
#include "farm/system/system.h"

#define REGULATION_M 5.0 /* a usual compensating dripline */
#define COMPENSATING_TOP_M 35.0
#define FASTEST_MAIN_M_S 3.0

#define GPH(flow) ((flow)*DRIP_GALLON_L)
#define INCHES(length) ((length)*DRIP_INCH_MM / 1000)

/* Sizes that the trade sells. */
static const double *usual_flows(const DripJob *job)
{
    static const double metric[] = {0.5, 0.75, 1, 1.2, 1.6, 2, 2.3, 3, 4, 8, 12, 16, 24, 0};
    static const double us[] = {GPH(0.13), GPH(0.2), GPH(0.27), GPH(0.33), GPH(0.42),
                                GPH(0.5),  GPH(0.6), GPH(0.9),  GPH(1),    GPH(2),
                                GPH(4),    GPH(6),   0};
    return job->supply.works.us_units ? us : metric;
}

static const double *usual_spacings(const DripJob *job)
{
    static const double metric[] = {0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5,
                                    0.6, 0.75, 1,   1.25, 1.5, 0};
    static const double us[] = {INCHES(4),  INCHES(6),  INCHES(8),  INCHES(12),
                                INCHES(16), INCHES(18), INCHES(24), INCHES(30),
                                INCHES(36), INCHES(48), INCHES(60), 0};
    return job->supply.works.us_units ? us : metric;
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
    return drip_trade_round(value, quantity, job->supply.works.us_units, rounding);
}

static DripRemedy *add(GArray *remedies, const char *format, ...) G_GNUC_PRINTF(2, 3);

static DripRemedy *add(GArray *remedies, const char *format, ...)
{
    DripRemedy remedy = {0};
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    g_strlcpy(remedy.words.text, text, sizeof remedy.words.text);
    g_array_append_val(remedies, remedy);
    return &g_array_index(remedies, DripRemedy, remedies->len - 1);
}

static DripRemedy *set(DripRemedy *remedy, const char *key, int field, double number)
{
    remedy->at[remedy->count++] = (DripChange){key, field, number};
    return remedy;
}

/* A field, and how advice speaks of it: fields that are all alike are changed together. */
typedef struct {
    const DripJob *job;
    const DripPlanting *planting;
    int field;
    DripWords where;
} Target;

static Target target_of(const DripJob *job, int field)
{
    Target target = {job, &job->plantings[field], -1};
    for (const DripPlanting *other = job->plantings; other < job->plantings + job->land->n_plots;
         other++)
        if (other->by_field)
            target.field = field;
    if (target.field >= 0) {
        g_autofree char *name =
            g_utf8_substring(job->land->plots[field].name, 0,
                             MIN(g_utf8_strlen(job->land->plots[field].name, -1), 16));
        g_snprintf(target.where.text, sizeof target.where.text, " in field \"%s\"", name);
    }
    return target;
}

static void change_flow(GArray *remedies, Target target, double flow_lph)
{
    if (flow_lph > 0 && isnan(target.planting->lateral.mean_flow_lph))
        set(add(remedies, "take %s emitters, of %s%s",
                flow_lph < target.planting->flow_lph ? "smaller" : "larger",
                drip_job_show(target.job, flow_lph, DRIP_FLOW).text, target.where.text),
            "flow", target.field, flow_lph);
}

/* Wider than twice what it was, the patches might no longer join. */
static void change_spacing(GArray *remedies, Target target, double spacing_m)
{
    if (spacing_m > 0 && spacing_m <= 2 * target.planting->lateral.spacing_m)
        set(add(remedies, "take a spacing of %s between emitters%s",
                (target.job->supply.works.us_units
                     ? drip_job_show(target.job, 1000 * spacing_m, DRIP_SMALL_LENGTH)
                     : drip_show(spacing_m, DRIP_LENGTH))
                    .text,
                target.where.text),
            "spacing", target.field, spacing_m);
}

static void compensate(GArray *remedies, Target target)
{
    const DripPlanting *planting = target.planting;
    double least_m = two_digits(target.job, fmax(REGULATION_M, planting->lateral.limits.min_head_m),
                                DRIP_HEAD, ceil);
    double top_m = two_digits(target.job, COMPENSATING_TOP_M, DRIP_HEAD, round);
    if (drip_planting_compensates(planting) || !isnan(planting->lateral.inlet_head_m) ||
        !isnan(planting->lateral.mean_flow_lph))
        return;
    DripRemedy *remedy = add(remedies, "take compensating emitters that work from %s to %s%s",
                             drip_job_show(target.job, least_m, DRIP_HEAD).text,
                             drip_job_show(target.job, top_m, DRIP_HEAD).text, target.where.text);
    set(set(set(remedy, "exponent", target.field, 0), "regulation_head", target.field, least_m),
        "max_head", target.field, top_m);
}

static void mend_time(const DripFarm *farm, GArray *remedies)
{
    const DripJob *job = farm->job;
    const DripFarmBlock *slowest = drip_farm_block(farm, 0);
    double flow_lph = 0;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        slowest = drip_farm_block(farm, i)->run_time_h > slowest->run_time_h
                      ? drip_farm_block(farm, i)
                      : slowest;
        flow_lph += drip_farm_block(farm, i)->flow_lph;
    }
    Target target = target_of(job, slowest->field);
    double most_lph = drip_supply_most_lph(&job->supply);
    double hours = ceil(2.02 * MAX(farm->hours, drip_farm_litres(farm) / most_lph)) / 2;
    double shifts = floor(job->hours / slowest->run_time_h);
    if (job->hours < 24 && hours > job->hours && hours < 30)
        set(add(remedies, "run for %s a day", drip_job_show(job, MIN(hours, 24), DRIP_HOURS).text),
            "hours", -1, MIN(hours, 24));
    if (drip_farm_litres(farm) < most_lph * job->hours || shifts < 1) {
        /* There is water enough, but no whole number of shifts fits both it and the hours. */
        double slower = most_lph * shifts / flow_lph;
        double faster = 1.01 * slowest->run_time_h * (shifts + 1) / job->hours;
        change_spacing(remedies, target,
                       shifts > 0 ? at_least(usual_spacings(target.job),
                                             target.planting->lateral.spacing_m / MIN(slower, 0.99))
                                  : NAN);
        change_flow(remedies, target,
                    shifts > 0 ? at_most(usual_flows(target.job),
                                         target.planting->flow_lph * MIN(slower, 0.99))
                               : NAN);
        change_flow(remedies, target,
                    at_least(usual_flows(target.job), target.planting->flow_lph * faster));
        change_spacing(
            remedies, target,
            at_most(usual_spacings(target.job), target.planting->lateral.spacing_m / faster));
    }
    if (shifts >= 1 && isfinite(job->supply.flow_lph)) {
        double wanted_lph = two_digits(job,
                                       MAX(1.08 * flow_lph / MIN(shifts, DRIP_MAX_FARM_SHIFTS),
                                           1.08 * drip_farm_litres(farm) / job->hours),
                                       DRIP_FLOW, ceil);
        if (wanted_lph > job->supply.flow_lph)
            set(add(remedies, "find or store water, so that the source gives %s",
                    drip_job_show(job, wanted_lph, DRIP_FLOW).text),
                "source_flow", -1, wanted_lph);
    }
}

static void buy_pump(const DripJob *job, GArray *remedies)
{
    if (!isnan(job->supply.head_m))
        set(add(remedies, "add a pump"), "source_head", -1, NAN);
    else if (!drip_supply_is_found(&job->supply))
        set(add(remedies, "buy another pump"),
            job->supply.pumps.by_power ? "pump_power" : "pump_curve", -1, NAN);
}

/* The catalogue's tape that works at the lowest head, as its figures; FALSE if that is too high. */
static gboolean take_low_head_tape(GArray *remedies, Target target, double head_m)
{
    const GArray *lines = drip_pipe_list(DRIP_DRIPLINES);
    const DripPipe *tape = &g_array_index(lines, DripPipe, 0);
    for (const DripPipe *line = tape; line < &g_array_index(lines, DripPipe, lines->len); line++)
        tape = line->min_head_m < tape->min_head_m ? line : tape;
    if (!(tape->min_head_m < 0.85 * head_m) || target.planting->lateral.emitters_per_outlet > 1)
        return FALSE;
    head_m = MIN(head_m, tape->nominal_head_m);
    double flow_lph =
        two_digits(target.job, tape->flow_lph * pow(head_m / tape->nominal_head_m, tape->exponent),
                   DRIP_FLOW, floor);
    DripRemedy *remedy =
        add(remedies, "take %s, and run its emitters at %s%s", tape->name,
            drip_job_show(target.job, flow_lph, DRIP_FLOW).text, target.where.text);
    set(remedy, "diameter", target.field, tape->bore_mm);
    set(remedy, "nominal_head", target.field, tape->nominal_head_m);
    set(remedy, "flow", target.field, tape->flow_lph);
    set(remedy, "exponent", target.field, tape->exponent);
    set(remedy, "min_head", target.field, tape->min_head_m);
    set(remedy, "mean_flow", target.field, flow_lph);
    if (target.planting->lateral.emitter.regulation_m > 0)
        set(remedy, "regulation_head", target.field, 0);
    return TRUE;
}

static void use_low_head(const DripJob *job, GArray *remedies, Target target, double head_m)
{
    const DripPlanting *planting = target.planting;
    const DripDesign *lateral = &planting->lateral;
    if (!(head_m > 0.2) || !isnan(lateral->inlet_head_m) ||
        head_m >= drip_planting_head_m(planting))
        return;
    if (!drip_planting_compensates(planting) && !(0.85 * head_m < lateral->limits.min_head_m)) {
        double flow_lph = two_digits(
            job, drip_emitter_flow(&lateral->emitter, head_m) / lateral->emitters_per_outlet,
            DRIP_FLOW, floor);
        set(add(remedies, "run the emitters at the %s that they give at a low head%s",
                drip_job_show(job, flow_lph, DRIP_FLOW).text, target.where.text),
            "mean_flow", target.field, flow_lph);
        return;
    }
    gboolean taped = take_low_head_tape(remedies, target, head_m);
    double run_lph = planting->demand_mm * drip_planting_line_spacing_m(planting) *
                     lateral->spacing_m / lateral->emitters_per_outlet / job->hours;
    double flow_lph = at_least(usual_flows(target.job), 1.15 * run_lph);
    head_m = two_digits(job, head_m, DRIP_HEAD, floor);
    /* Larger emitters are for where the tape's would take too long. */
    if (!(flow_lph > 0) || !isnan(lateral->mean_flow_lph) ||
        (taped && flow_lph == usual_flows(target.job)[0] && run_lph < flow_lph / 2))
        return;
    DripRemedy *remedy =
        add(remedies, "take low-head emitters, made for gravity, that give %s at %s%s",
            drip_job_show(job, flow_lph, DRIP_FLOW).text,
            drip_job_show(job, head_m, DRIP_HEAD).text, target.where.text);
    set(set(set(remedy, "nominal_head", target.field, head_m), "flow", target.field, flow_lph),
        "min_head", target.field, head_m / 2);
    if (drip_planting_compensates(planting))
        set(set(remedy, "exponent", target.field, 0.5), "regulation_head", target.field, 0);
}

static void mend_head(const DripFarm *farm, GArray *remedies)
{
    const DripJob *job = farm->job;
    const DripNode *critical = drip_farm_node(farm, farm->shifts[farm->neediest].critical);
    int field = critical->block >= 0 ? drip_farm_block(farm, critical->block)->field : 0;
    if (!isnan(job->supply.head_m)) {
        use_low_head(job, remedies, target_of(job, field),
                     0.75 * drip_job_spare_head_m(job, field));
        /* Losses that are left to a rule of thumb grow with the head. */
        double head_m = two_digits(job, 1.2 * farm->pump_head_m, DRIP_HEAD, ceil);
        set(add(remedies, "raise the tank or the tap's pressure to %s",
                drip_job_show(job, head_m, DRIP_HEAD).text),
            "source_head", -1, head_m);
    } else if (job->hours < 24 && farm->excess[DRIP_FAULT_HOURS] == 0) {
        double hours = MIN(ceil(1.5 * job->hours), 24);
        set(add(remedies, "run for %s a day", drip_job_show(job, hours, DRIP_HOURS).text), "hours",
            -1, hours);
    }
    buy_pump(job, remedies);
}

/* The first catalogue of the same material that is strong and wide enough. */
static void change_class(GArray *remedies, const char *key, const DripStock *stock, double head_m,
                         double bore_mm)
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
            g_strlcpy(set(add(remedies, "take %s for the %s", catalogue->name,
                              key[0] == 'm' ? "main" : "submains"),
                          key, -1, NAN)
                          ->at[0]
                          .text.text,
                      catalogue->name, sizeof(DripWords));
    }
}

static double bore_for_mm(double flow_lph, double velocity_m_s)
{
    return sqrt(drip_velocity_m_s(flow_lph, 1) / velocity_m_s);
}

static void mend_main(const DripFarm *farm, GArray *remedies)
{
    double head_m = 0;
    for (guint i = 1; i < farm->order->len; i++)
        head_m = MAX(head_m, drip_farm_node(farm, g_array_index(farm->order, int, i))->standing_m);
    change_class(remedies, "main_pipes", &farm->job->main_pipes, 1.1 * head_m,
                 bore_for_mm(farm->pump_flow_lph, farm->job->main_velocity_m_s));
    if (farm->excess[DRIP_FAULT_SPEED] == 0)
        return;
    double velocity_m_s =
        ceil(10.5 * farm->job->main_velocity_m_s * (1 + farm->excess[DRIP_FAULT_SPEED])) / 10;
    if (farm->job->hours < 24)
        set(add(remedies, "run for 24 h a day"), "hours", -1, 24);
    if (velocity_m_s <= FASTEST_MAIN_M_S)
        set(add(remedies, "allow %s in the main, and close the valves slowly",
                drip_job_show(farm->job, velocity_m_s, DRIP_VELOCITY).text),
            "main_velocity", -1, velocity_m_s);
}

static void mend_block(const DripFarm *farm, GArray *remedies)
{
    const DripFarmBlock *block = drip_farm_worst_block(farm);
    const DripSummary *summary = &block->summary;
    Target target = target_of(farm->job, block->field);
    const DripPlanting *planting = target.planting;
    DripLimits limits = drip_planting_limits(planting);
    double bore_mm = at_least(bores_mm, 1.2 * planting->bore_mm);
    if (summary->standing_head > summary->rating || summary->velocity_max > limits.velocity_m_s)
        change_class(remedies, "submain_pipes", &farm->job->submain_pipes,
                     1.2 * MAX(summary->standing_head, block->head_m),
                     bore_for_mm(block->flow_lph, 1));
    if (drip_design_best_eu(&planting->lateral) < limits.eu + 0.01) {
        double cv = floor(100 * MAX(0.97 - limits.eu, 0) *
                          sqrt(planting->lateral.emitters_per_plant) / 1.27) /
                    100;
        set(add(remedies, "take emitters with a cv of %s at most%s", drip_show(cv, DRIP_SHARE).text,
                target.where.text),
            "cv", target.field, cv);
    }
    if (drip_planting_head_m(planting) < 1.1 * limits.min_head_m &&
        !drip_planting_compensates(planting) && isnan(planting->lateral.inlet_head_m)) {
        double flow_lph =
            two_digits(farm->job,
                       drip_emitter_flow(&planting->lateral.emitter, 1.2 * limits.min_head_m) /
                           planting->lateral.emitters_per_outlet,
                       DRIP_FLOW, ceil);
        set(add(remedies, "run the emitters at a higher head, for %s%s",
                drip_job_show(farm->job, flow_lph, DRIP_FLOW).text, target.where.text),
            "mean_flow", target.field, flow_lph);
    }
    compensate(remedies, target);
    if (bore_mm > 0)
        set(add(remedies, "take laterals with a bore of %s%s",
                drip_job_show(farm->job, bore_mm, DRIP_BORE).text, target.where.text),
            "diameter", target.field, bore_mm);
    change_flow(remedies, target, at_most(usual_flows(target.job), 0.7 * planting->flow_lph));
    if (!isnan(planting->direction_deg))
        set(add(remedies, "let the rows' direction be chosen%s", target.where.text),
            "row_direction", target.field, NAN);
    if (summary->flow_variation > limits.flow_variation && limits.flow_variation < 0.2)
        set(add(remedies, "allow a flow variation of 20%%%s", target.where.text),
            "max_flow_variation", target.field, 0.2);
    if (summary->head_max > limits.max_head_m && summary->head_max < 100)
        set(add(remedies, "take laterals that are rated for %s%s",
                drip_job_show(farm->job, ceil(1.1 * summary->head_max), DRIP_HEAD).text,
                target.where.text),
            "max_head", target.field, ceil(1.1 * summary->head_max));
}

void drip_remedies(const DripFarm *farm, GArray *remedies)
{
    const double *excess = farm->excess;
    const DripJob *job = farm->job;
    if (excess[DRIP_FAULT_HEAD] > 0)
        mend_head(farm, remedies);
    if (excess[DRIP_FAULT_BLOCK] > 0)
        mend_block(farm, remedies);
    if (excess[DRIP_FAULT_HOURS] > 0 || excess[DRIP_FAULT_FLOW] > 0) {
        mend_time(farm, remedies);
        if (excess[DRIP_FAULT_HEAD] == 0 &&
            drip_supply_most_lph(&job->supply) < job->supply.flow_lph)
            buy_pump(job, remedies);
    }
    if (excess[DRIP_FAULT_SPEED] > 0 || excess[DRIP_FAULT_RATING] > 0)
        mend_main(farm, remedies);
    drip_system_remedies(farm, remedies);
    if (excess[DRIP_FAULT_VALVE] > 0) {
        double flow_lph =
            two_digits(job, job->block_flow_lph * (1 + excess[DRIP_FAULT_VALVE]), DRIP_FLOW, ceil);
        set(add(remedies, "take valves for %s", drip_job_show(job, flow_lph, DRIP_FLOW).text),
            "max_block_flow", -1, flow_lph);
    }
}

void drip_savings(const DripFarm *farm, GArray *remedies)
{
    const DripJob *job = farm->job;
    const DripFarmBlock *quickest = drip_farm_block(farm, 0);
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        quickest = drip_farm_block(farm, i)->run_time_h < quickest->run_time_h
                       ? drip_farm_block(farm, i)
                       : quickest;
    /* Many short shifts are the mark of an emitter that is too large. */
    double room = job->hours / quickest->run_time_h;
    if (room >= 12 && drip_farm_count_shifts(farm) >= 6) {
        Target target = target_of(job, quickest->field);
        change_flow(
            remedies, target,
            at_least(usual_flows(target.job), target.planting->flow_lph * MAX(4 / room, 0.24)) <
                    0.8 * target.planting->flow_lph
                ? at_least(usual_flows(target.job), target.planting->flow_lph * MAX(4 / room, 0.24))
                : NAN);
    }
    /* Far more blocks than shifts, and small ones, are the mark of ground too steep for it. */
    if (drip_farm_count_blocks(farm) > 3 * drip_farm_count_shifts(farm) + 4 &&
        job->land->area_m2 < 2500.0 * drip_farm_count_blocks(farm))
        compensate(remedies, target_of(job, drip_farm_worst_block(farm)->field));
}
