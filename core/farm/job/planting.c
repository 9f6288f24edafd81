#include "farm/job/planting.h"

#include "headworks/valves.h"
#include "hydraulics/design_keys.h"

#define COMPENSATING_BELOW 0.2 /* an exponent */
#define SAME_FIGURE 0.02       /* a figure this near the catalogue's is taken for it */

/* Rules of thumb. */
#define USUAL_BLOCK_VELOCITY_M_S 2.0
#define MEAN_SHARE_OF_INLET_HEAD 0.92

static gboolean read_lateral(DripPlanting *planting, const DripSpec *spec, DripCall *call)
{
    DripDesign design = {0};
    gboolean read = drip_read_design(&design, spec, FALSE, call);
    if (read && design.bores->count > 1)
        read = drip_fail(&call->error, "diameter: a field's laterals have one bore, not sections");
    if (read) {
        planting->bore_mm = design.bores->at[0].value;
        planting->rating_m = design.bores->at[0].rating_m;
        planting->lateral = design;
        planting->lateral.bores = planting->lateral.slopes[0] = planting->lateral.slopes[1] = NULL;
    }
    drip_design_clear(&design);
    return read;
}

static gboolean has_figures_of(const DripPlanting *planting, const DripPipe *line)
{
    DripEmitter own = {planting->flow_lph / pow(planting->nominal_head_m, line->exponent),
                       line->exponent};
    return fabs(planting->bore_mm / line->bore_mm - 1) < SAME_FIGURE &&
           fabs(planting->lateral.emitter.exponent - line->exponent) < SAME_FIGURE &&
           fabs(drip_emitter_flow(&own, line->nominal_head_m) / line->flow_lph - 1) < SAME_FIGURE;
}

/* A dripline whose figures were overruled is another product, and a bill must not order the one
 * that was named. NULL when the catalogue has none like it. */
static const DripPipe *line_to_buy(const DripPlanting *planting, const char *name)
{
    const GArray *lines = drip_pipe_list(DRIP_DRIPLINES);
    const DripPipe *named = drip_pipe_find(DRIP_DRIPLINES, name, NULL);
    double least_m = planting->lateral.limits.min_head_m;
    if (named == NULL ||
        (has_figures_of(planting, named) && !(least_m < (1 - SAME_FIGURE) * named->min_head_m)))
        return named;
    for (guint i = 0; i < lines->len; i++) {
        const DripPipe *line = &g_array_index(lines, DripPipe, i);
        /* Its least head tells the low-head tape from those with the same emitter. */
        if (has_figures_of(planting, line) && fabs(least_m / line->min_head_m - 1) < SAME_FIGURE)
            return line;
    }
    return NULL;
}

gboolean drip_planting_read(DripPlanting *planting, const DripSpec *spec, DripCall *call)
{
    static const char *const needed[] = {"spacing", "diameter", "row_spacing", "peak_gross_demand"};
    for (gsize i = 0; i < G_N_ELEMENTS(needed); i++)
        if (!drip_spec_need(spec, needed[i], &call->error))
            return FALSE;
    if (!read_lateral(planting, spec, call))
        return FALSE;
    const DripDesign *lateral = &planting->lateral;
    const DripArg *dripline = drip_spec_arg(spec, "dripline");
    const DripCell *diameter = drip_spec_arg(spec, "diameter")->cell;
    const DripPipe *tube = diameter != NULL ? drip_pipe_in_cell(diameter) : NULL;
    if (planting->rating_m > 0) {
        DripSafety safety = drip_safety_read(spec);
        planting->rating_m =
            MAX(drip_safety_strength(&safety, tube != NULL ? tube->name : NULL, planting->rating_m,
                                     lateral->friction.temperature_c)
                    .rating_m,
                1e-3);
    }
    planting->tube = tube != NULL ? tube->name : NULL;
    planting->nominal_head_m = drip_spec_number(spec, "nominal_head");
    planting->flow_lph = lateral->emitter.k / lateral->emitters_per_outlet *
                         pow(planting->nominal_head_m, lateral->emitter.exponent);
    planting->dripline = dripline->given ? line_to_buy(planting, dripline->text) : NULL;
    planting->takeoff_coefficient = drip_spec_number(spec, "takeoff_coefficient");
    planting->row_spacing_m = drip_spec_number(spec, "row_spacing");
    planting->laterals_per_row = (int)drip_spec_number(spec, "laterals_per_row");
    planting->headland_m = drip_spec_number(spec, "headland");
    planting->direction_deg = drip_spec_number(spec, "row_direction");
    planting->demand_mm = drip_spec_number(spec, "peak_gross_demand");
    planting->efficiency = drip_spec_number(spec, "efficiency");
    planting->lateral_price = drip_spec_number(spec, "lateral_price");
    planting->emitter_price = drip_spec_number_or(spec, "emitter_price", 0);
    drip_note_limit(spec, call);
    if (drip_planting_setting(planting) == DRIP_SET_LEAST_HEAD &&
        lateral->emitter.regulation_m == 0 && isnan(lateral->limits.min_head_m))
        drip_warn(call, "these emitters compensate, but neither regulation_head nor min_head is "
                        "given, so none gets less than nominal_head");
    if (drip_planting_setting(planting) == DRIP_SET_MEAN_FLOW &&
        !(drip_planting_head_m(planting) <= DRIP_MAX_HEAD_M))
        return drip_fail(&call->error, "mean_flow would need a head of more than %s",
                         drip_show(DRIP_MAX_HEAD_M, DRIP_HEAD).text);
    return TRUE;
}

gboolean drip_planting_compensates(const DripPlanting *planting)
{
    return planting->lateral.emitter.exponent < COMPENSATING_BELOW;
}

DripSetting drip_planting_setting(const DripPlanting *planting)
{
    const DripDesign *lateral = &planting->lateral;
    if (!isnan(lateral->inlet_head_m))
        return DRIP_SET_INLET_HEAD;
    /* A mean flow that the emitters give at every head says nothing of the valve. */
    gboolean told = !isnan(lateral->mean_flow_lph) && lateral->emitter.exponent > 0 &&
                    fabs(lateral->mean_flow_lph / planting->flow_lph - 1) > 1e-9;
    return drip_planting_compensates(planting) && !told ? DRIP_SET_LEAST_HEAD : DRIP_SET_MEAN_FLOW;
}

double drip_planting_head_m(const DripPlanting *planting)
{
    const DripDesign *lateral = &planting->lateral;
    double least_m = fmax(lateral->emitter.regulation_m, lateral->limits.min_head_m);
    double ignored = 0;
    switch (drip_planting_setting(planting)) {
    case DRIP_SET_INLET_HEAD:
        return MEAN_SHARE_OF_INLET_HEAD * lateral->inlet_head_m;
    case DRIP_SET_LEAST_HEAD:
        return least_m > 0 ? least_m : planting->nominal_head_m;
    default:
        return isnan(lateral->mean_flow_lph)
                   ? planting->nominal_head_m
                   : drip_emitter_head(&lateral->emitter,
                                       lateral->mean_flow_lph * lateral->emitters_per_outlet,
                                       &ignored);
    }
}

double drip_planting_outlet_lph(const DripPlanting *planting)
{
    return drip_emitter_flow(&planting->lateral.emitter, drip_planting_head_m(planting));
}

DripLimits drip_planting_limits(const DripPlanting *planting)
{
    DripLimits limits = planting->lateral.limits;
    if (isnan(limits.velocity_m_s))
        limits.velocity_m_s = USUAL_BLOCK_VELOCITY_M_S;
    if (isnan(limits.max_head_m) && drip_planting_setting(planting) == DRIP_SET_LEAST_HEAD)
        limits.max_head_m = MAX(DRIP_COMPENSATING_TOP_M, 2 * drip_planting_head_m(planting));
    return limits;
}
