/* From a spec to a design. */
#include "hydraulics/design_keys.h"
#include "input/table_open.h"

#define DEFAULT_FLOW_VARIATION 0.1

static gboolean read_emitter_table(const DripSpec *spec, GArray *kinds, GError **error)
{
    enum { MAX_KINDS = 100 };
    static const DripParam columns[] = {
        {"k", DRIP_ANY_EMITTER_FLOW},
        {"exponent", DRIP_NUMBER, DRIP_WITHIN(0, 1), .aliases = "|x|"},
        {"count", DRIP_COUNT, DRIP_WITHIN(1, 100), DRIP_DEFAULT(1), .aliases = "|number|"},
        {NULL},
    };
    DripTable table;
    if (!drip_table_open(&table, drip_spec_arg(spec, "emitters"), columns, DRIP_HEADER_OPTIONAL,
                         error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++) {
        DripArg cells[3];
        if (drip_table_row_is_blank(&table, row))
            continue;
        if (kinds->len == MAX_KINDS)
            return drip_table_fail(&table, row, error, "there are more than %d kinds", MAX_KINDS);
        for (int i = 0; i < 3; i++)
            if (!drip_table_read(&table, row, i, &cells[i], error))
                return FALSE;
        DripEmitterKind kind = {cells[0].number *
                                    pow(drip_spec_number(spec, "nominal_head"), cells[1].number),
                                cells[1].number, cells[2].number};
        g_array_append_val(kinds, kind);
    }
    return TRUE;
}

GArray *drip_read_emitter_kinds(const DripSpec *spec, GError **error)
{
    g_autoptr(GArray) kinds = g_array_new(FALSE, FALSE, sizeof(DripEmitterKind));
    int chosen = -1;
    if (!drip_spec_choose(spec, (const char *const[]){"flow", "emitters", NULL}, &chosen, error))
        return NULL;
    if (chosen == 1)
        return read_emitter_table(spec, kinds, error) ? g_steal_pointer(&kinds) : NULL;
    if (!drip_spec_need(spec, "flow", error))
        return NULL;
    DripEmitterKind kind = {drip_spec_number(spec, "flow"), drip_spec_number(spec, "exponent"),
                            drip_spec_number(spec, "emitters_per_outlet")};
    return g_array_append_val(g_steal_pointer(&kinds), kind);
}

static gboolean read_emitter(DripDesign *design, const DripSpec *spec, DripCall *call)
{
    g_autoptr(GArray) kinds = drip_read_emitter_kinds(spec, &call->error);
    if (kinds == NULL)
        return FALSE;
    double flow_lph = 0;
    DripEmitter *emitter = &design->emitter;
    *emitter = (DripEmitter){1, g_array_index(kinds, DripEmitterKind, 0).exponent,
                             drip_spec_number(spec, "regulation_head")};
    for (guint i = 0; i < kinds->len; i++) {
        const DripEmitterKind *kind = &g_array_index(kinds, DripEmitterKind, i);
        if (kind->exponent != emitter->exponent)
            return drip_fail(&call->error, "emitters: the exact solver needs one exponent for all "
                                           "the emitters of an outlet; DRIP_DDC takes unlike ones");
        flow_lph += kind->flow_lph * kind->count;
        design->emitters_per_outlet += kind->count;
    }
    /* The nominal flow lies on the regulated part of the curve, wherever nominal_head is. */
    emitter->k = flow_lph / pow(drip_spec_number(spec, "nominal_head"), emitter->exponent);
    design->emitters_per_plant =
        drip_spec_number_or(spec, "emitters_per_plant", design->emitters_per_outlet);
    design->cv = drip_spec_number(spec, "cv");
    drip_step(call, "k", emitter->k / design->emitters_per_outlet, DRIP_NUMBER);
    if (emitter->exponent == 0 && emitter->regulation_m == 0)
        drip_warn(call,
                  "exponent is 0, as a blank cell reads too, and there is no regulation_head: "
                  "these emitters give their full flow at any head above 0, so any length passes");
    return TRUE;
}

static gboolean read_connection(DripConnection *connection, const DripSpec *spec, DripCall *call)
{
    static const char *const keys[] = {"equivalent_length", "loss_coefficient", "barb", NULL};
    double *values[] = {&connection->length_m, &connection->coefficient, &connection->barb_mm};
    int chosen = -1;
    if (!drip_spec_choose(spec, keys, &chosen, &call->error))
        return FALSE;
    for (int i = 0; keys[i] != NULL; i++) {
        if (i == chosen)
            *values[i] = drip_spec_number(spec, keys[i]);
        else if (chosen >= 0 && drip_spec_number(spec, keys[i]) > 0)
            drip_note(call, "%s takes the place of %s", keys[chosen], keys[i]);
    }
    if (chosen < 0 || *values[chosen] == 0)
        drip_warn(call,
                  "no emitter loss is given, so the longest run comes out some 16 to 19%% too "
                  "long (Perboni et al. 2015): give loss_coefficient (the maker's kd), "
                  "equivalent_length or barb");
    return TRUE;
}

static gboolean read_row_length(DripDesign *design, const DripTable *table, int row, GError **error)
{
    DripArg first;
    DripArg second;
    if (!drip_table_read(table, row, 0, &first, error) ||
        !drip_table_read(table, row, 1, &second, error))
        return FALSE;
    if (drip_table_has(table, 1) && !second.given && design->sides == 2)
        return drip_table_fail(table, row, error,
                               "the second side's length is missing; write 0 for none");
    if (second.given && design->sides == 1)
        return drip_table_fail(table, row, error, "there is a second side, so sides must be 2");
    design->row_lengths_m[2 * design->rows] = first.number;
    design->row_lengths_m[2 * design->rows++ + 1] = second.given ? second.number : first.number;
    return TRUE;
}

static gboolean read_row_lengths(DripDesign *design, const DripSpec *spec, GError **error)
{
    static const DripParam columns[] = {
        {"length", DRIP_LENGTH, DRIP_WITHIN(0, 100000)},
        {"second_length", DRIP_LENGTH, DRIP_WITHIN(0, 100000), DRIP_OPTIONAL},
        {NULL},
    };
    const DripArg *arg = drip_spec_arg(spec, "row_lengths");
    DripTable table;
    if (!drip_table_open(&table, arg, columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    if (table.header_row < 0 && arg->grid->columns - drip_grid_first_column(arg->grid) > 2)
        return drip_fail(error,
                         "row_lengths: the lengths must run down one column, or two for two sides");
    if (table.end_row - table.first_row > DRIP_MAX_OUTLETS)
        return drip_fail(error, "row_lengths: there are more than %d rows", DRIP_MAX_OUTLETS);
    for (int i = 0; i < 2; i++)
        table.unit[i] = table.unit[i] != NULL ? table.unit[i] : arg->unit;
    design->rows = 0;
    design->row_lengths_m = g_try_new(double, 2 * (table.end_row - table.first_row));
    if (design->row_lengths_m == NULL)
        return drip_no_memory(error);
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) && !read_row_length(design, &table, row, error))
            return FALSE;
    if (drip_spec_number_or(spec, "rows", design->rows) != design->rows)
        return drip_fail(error, "rows is %d, but row_lengths has %d",
                         (int)drip_spec_number(spec, "rows"), design->rows);
    return TRUE;
}

static gboolean read_rows(DripDesign *design, const DripSpec *spec, DripCall *call)
{
    design->sides = (int)drip_spec_number(spec, "sides");
    if (drip_spec_given(spec, "row_lengths")) {
        drip_note(call, "row_lengths takes the place of the other lengths");
        return read_row_lengths(design, spec, &call->error);
    }
    if (!drip_spec_need(spec, "rows", &call->error))
        return FALSE;
    design->rows = (int)drip_spec_number(spec, "rows");
    design->last_length_m[0] = drip_spec_number_or(spec, "last_length", design->length_m[0]);
    design->length_m[1] = drip_spec_number_or(spec, "second_length", design->length_m[0]);
    design->last_length_m[1] =
        drip_spec_number_or(spec, "second_last_length",
                            drip_spec_number_or(spec, "second_length", design->last_length_m[0]));
    if (design->sides == 1 && drip_spec_given(spec, "second_length"))
        drip_warn(call, "second_length is not used, because sides is 1");
    return TRUE;
}

/* Leaves *sections NULL for a required key that this model does without. */
static gboolean read_sections(DripSections **sections, const DripSpec *spec, const char *key,
                              double length_m, GError **error)
{
    const DripArg *arg = drip_spec_arg(spec, key);
    if (!arg->given && !arg->param->optional)
        return TRUE;
    *sections = drip_sections_read(arg, length_m, error);
    return *sections != NULL;
}

static gboolean read_submain(DripDesign *design, const DripSpec *spec, DripCall *call)
{
    if (!drip_spec_need(spec, "row_spacing", &call->error) || !read_rows(design, spec, call))
        return FALSE;
    design->row_spacing_m = drip_spec_number(spec, "row_spacing");
    design->first_row_m = drip_spec_number_or(spec, "first_row", design->row_spacing_m);
    design->feed_m = drip_spec_number(spec, "feed_position");
    double length_m = drip_design_row_distance(design, design->rows - 1);
    if (design->feed_m > length_m + design->row_spacing_m + 1e-6)
        return drip_fail(
            &call->error, "feed_position (%s) lies beyond the submain, whose last row is at %s",
            drip_show(design->feed_m, DRIP_LENGTH).text, drip_show(length_m, DRIP_LENGTH).text);
    return read_sections(&design->submain_bores, spec, "submain_diameter", length_m,
                         &call->error) &&
           read_sections(&design->submain_slopes, spec, "submain_slope", length_m, &call->error);
}

static gboolean has_uniformity_limit(const DripSpec *spec)
{
    return drip_spec_given(spec, "max_flow_variation") || drip_spec_given(spec, "max_v_h") ||
           drip_spec_given(spec, "min_eu");
}

static DripLimits read_limits(const DripSpec *spec)
{
    return (DripLimits){
        has_uniformity_limit(spec) ? drip_spec_number(spec, "max_flow_variation")
                                   : DEFAULT_FLOW_VARIATION,
        drip_spec_number(spec, "max_v_h"),
        drip_spec_number(spec, "min_head"),
        drip_spec_number(spec, "max_head"),
        drip_spec_number(spec, "max_velocity"),
        drip_spec_number(spec, "min_eu"),
    };
}

gboolean drip_read_geometry(DripDesign *design, const DripSpec *spec, gboolean is_block,
                            DripCall *call)
{
    double length_m = drip_spec_number(spec, "length");
    double spacing_m = drip_spec_number(spec, "spacing");
    *design = (DripDesign){
        .spacing_m = spacing_m,
        .first_outlet_m = drip_spec_number_or(spec, "first_outlet", spacing_m),
        .is_block = is_block,
        .rows = 1,
        .sides = 1,
        .length_m = {length_m, length_m},
        .last_length_m = {length_m, length_m},
        .limits = read_limits(spec),
    };
    if (!read_connection(&design->connection, spec, call) ||
        (is_block && !read_submain(design, spec, call)))
        return FALSE;
    /* In a block the tables describe the longest lateral, and the others are cut from it. */
    length_m = drip_design_longest(design);
    if (!read_sections(&design->bores, spec, "diameter", length_m, &call->error) ||
        !read_sections(&design->slopes[0], spec, "slope", length_m, &call->error))
        return FALSE;
    design->slopes[1] = drip_sections_from(design->slopes[0], 0, FALSE, -1);
    return TRUE;
}

gboolean drip_read_design(DripDesign *design, const DripSpec *spec, gboolean is_block,
                          DripCall *call)
{
    int chosen = -1;
    if (!drip_read_geometry(design, spec, is_block, call) || !read_emitter(design, spec, call) ||
        !drip_spec_choose(spec, (const char *const[]){"inlet_head", "mean_flow", NULL}, &chosen,
                          &call->error))
        return FALSE;
    if (!drip_friction_read(&design->friction, spec, &call->error))
        return FALSE;
    design->inlet_head_m = chosen == 0 ? drip_spec_number(spec, "inlet_head") : NAN;
    design->mean_flow_lph = chosen == 1 ? drip_spec_number(spec, "mean_flow") : NAN;
    if (drip_spec_given(spec, "inlet_head") && drip_spec_given(spec, "mean_flow"))
        drip_note(call, "the later of inlet_head and mean_flow counts, which is %s",
                  chosen == 0 ? "inlet_head" : "mean_flow");
    if (design->limits.min_head_m >= design->limits.max_head_m)
        return drip_fail(&call->error, "min_head must be below max_head");
    return TRUE;
}

void drip_note_limit(const DripSpec *spec, DripCall *call)
{
    if (drip_spec_given(spec, "min_eu") && drip_spec_number(spec, "cv") == 0)
        drip_warn(call, "min_eu is judged with a cv of 0, as if all emitters were made alike; give "
                        "the maker's cv");
    if (!has_uniformity_limit(spec))
        drip_note(call, "no limit was given, so a flow variation of %s is the limit",
                  drip_show(DEFAULT_FLOW_VARIATION, DRIP_SHARE).text);
}
