/* The table of a main, as people lay it out. */
#include <string.h>

#include "base/error.h"
#include "catalogues/pipe.h"
#include "catalogues/rating.h"
#include "input/heading.h"
#include "input/table_open.h"
#include "mains/tree.h"

enum { FROM, TO, LENGTH, BORE, ELEVATION, DEMAND, HEAD, SHIFT, FITTINGS, RATING, PIPE, COLUMNS };
enum { MAX_NAME_BYTES = 200 };

/* Steeper than this from a source at the default of 0, the elevations are likely above the sea. */
#define DOUBTFUL_SLOPE 0.25
/* Likewise a source higher than any tank stand, over a table without elevations. */
#define HIGHEST_TANK_M 30

static const DripParam columns[] = {
    {"from", .form = DRIP_FORM_CELL, .aliases = "|from_node|start|upstream|",
     .loosely = "(start|upstream)_node|node_?1"},
    {"to", .form = DRIP_FORM_CELL, .aliases = "|to_node|end|downstream|",
     .loosely = "(end|downstream)_node|node_?2"},
    {"length", DRIP_ANY_LENGTH, .aliases = "|pipe_length|", .loosely = "len|l"},
    {"bore", DRIP_ANY_BORE, DRIP_OPTIONAL, .aliases = "|diameter|inside_diameter|",
     .loosely = "(inside|inner|internal|int)_(diameter|diam?)|pipe_bore"},
    {"elevation", DRIP_LENGTH, DRIP_WITHIN(-1000, 9000), DRIP_OPTIONAL,
     .aliases = "|elev|level|ground|ground_level|height|z|",
     .loosely = "(ground|node|end|valve)_(elevation|elev|level)"},
    {"demand", DRIP_FLOW, DRIP_WITHIN(0, 1e8), DRIP_OPTIONAL, .aliases = "|flow|valve_flow|",
     .loosely = "((valve|block|outlet|base)_)?(discharge|demand|flow(_?rate)?)|q|outflow"},
    {"head_required", DRIP_HEAD, DRIP_WITHIN(0, 1000), DRIP_OPTIONAL,
     .aliases = "|head|required_head|head_needed|pressure|pressure_required|required_pressure|",
     .loosely = "(valve|block|min(imum)?|needed|req'?d?)_(head|pressure)|"
                "(head|pressure)_(req'?d?|needed|min)"},
    {"shift", .form = DRIP_FORM_CELL, DRIP_OPTIONAL, .aliases = "|shifts|set|station|",
     .loosely = "(shift|set|station)_(no|nr|number|#)|sets|turn|rotation"},
    {"loss_coefficient", DRIP_NUMBER, DRIP_WITHIN(0, 1000), DRIP_DEFAULT(0), .aliases = "|k|",
     .loosely =
         "(minor|local)_?loss(es)?(_coeff?(icient)?|_k)?|(fittings?|total|sum(_of)?)_k|"
         "k_(value|factor|fittings|total|sum)|(fittings?_)?loss_coeff?(icient)?|[σ∑]_?k|zeta"},
    DRIP_RATING_COLUMN(DRIP_RATING_WORDS),
    {"pipe", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {NULL},
};

/* Headings of figures that are meant to count, and what to do with them. */
static const char *const meant_to_count[][2] = {
    {"\\b(equiv\\w*|eq|extra|added|additional)\\b.*\\blen|^l ?eq?\\b", "add it to length"},
    {"\\b(fittings?|bends?|elbows?|tees|minor|local|k)\\b",
     "give fittings as loss_coefficient, in velocity heads"},
    {"\\b(valves?|filters?|extra|other|additional|fixed)\\b.*\\b(loss|losses|drop)\\b",
     "add it to head_required, or to the key control_loss"},
    {"\\b(allowable|max\\w* (working|operating)|strength)\\b", "give it as rating"},
    {"\\b(roughness|hazen|hw|manning)\\b|^c( factor| value| coeff\\w*)?$",
     "all pipes share the key roughness or hazen_c"},
};

static const char *keep_text(DripTree *tree, const DripArg *arg)
{
    if (!arg->given)
        return NULL;
    g_autofree char *text = drip_cell_to_text(arg->cell);
    return g_string_chunk_insert_const(tree->strings, text);
}

/* Velocity heads, or else a list of names. */
static gboolean read_fittings(const DripTable *table, int row, DripFittings *fittings,
                              GError **error)
{
    const DripCell *cell = drip_table_cell(table, row, FITTINGS);
    g_autoptr(GError) cause = NULL;
    DripArg number;
    if (drip_table_read(table, row, FITTINGS, &number,
                        cell->kind == DRIP_CELL_TEXT ? NULL : error)) {
        *fittings = (DripFittings){.k = number.number};
        return TRUE;
    }
    return cell->kind == DRIP_CELL_TEXT &&
           (drip_fittings_read(cell->text, fittings, &cause) ||
            drip_table_fail(table, row, error, "loss_coefficient: %s", cause->message));
}

static gboolean read_cells(const DripTable *table, int row, DripArg *cells, GError **error)
{
    for (int i = 0; i < COLUMNS; i++) {
        const DripCell *cell = drip_table_cell(table, row, i);
        if (cell->kind == DRIP_CELL_TEXT && strlen(cell->text) > MAX_NAME_BYTES)
            return drip_table_fail(table, row, error, "%s is too long", columns[i].name);
        if (i != FITTINGS && !drip_table_read(table, row, i, &cells[i], error))
            return FALSE;
    }
    return TRUE;
}

static gboolean add_reach(DripTree *tree, const DripTable *table, int row, GError **error)
{
    DripArg cells[COLUMNS] = {{NULL}};
    if (tree->count == DRIP_MAX_REACHES)
        return drip_table_fail(table, row, error, "a main has at most %d pipes", DRIP_MAX_REACHES);
    DripFittings fittings;
    if (!read_cells(table, row, cells, error) || !read_fittings(table, row, &fittings, error))
        return FALSE;
    const DripPipe *pipe = drip_pipe_in_cell(drip_table_cell(table, row, BORE));
    tree->at[tree->count++] = (DripMainPipe){
        .from = keep_text(tree, &cells[FROM]),
        .to = keep_text(tree, &cells[TO]),
        .pipe = pipe != NULL && !drip_pipe_is_open(drip_table_cell(table, row, BORE)->text)
                    ? pipe->name
                    : keep_text(tree, &cells[pipe != NULL ? BORE : PIPE]),
        .shift_text = keep_text(tree, &cells[SHIFT]),
        .row = row,
        .length_m = cells[LENGTH].number,
        .bore_mm = cells[BORE].number,
        .fittings = fittings,
        .rating_m = cells[RATING].given || pipe == NULL ? cells[RATING].number : pipe->rating_m,
        .elevation_m = cells[ELEVATION].number,
        .demand_lph = cells[DEMAND].number,
        .required_m = cells[HEAD].number,
    };
    return TRUE;
}

static gboolean check_stray(const DripTable *table, int place, GError **error)
{
    const DripCell *header = drip_table_heading(table, place);
    if (header->kind != DRIP_CELL_TEXT || !drip_table_is_stray(table, place) ||
        drip_heading_holds(header, "note|remark|comment|description"))
        return TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(meant_to_count); i++)
        if (drip_heading_holds(header, meant_to_count[i][0]) &&
            !drip_heading_holds(header, "cost|price") && drip_table_holds_numbers(table, place))
            return drip_table_fail(
                table, table->heading_row, error,
                "the column %s cannot be used: %s, and leave it out of the range",
                drip_quote(header->text).text, meant_to_count[i][1]);
    /* Elevations under an unknown header would pass for level ground, and shifts for one. */
    int lacking = drip_table_has(table, ELEVATION) ? SHIFT : ELEVATION;
    return table->header_row < 0 || drip_table_has(table, lacking) ||
           drip_table_fail(table, table->header_row, error,
                           "the header %s is unknown and no column is named %s: rename it, or "
                           "leave it out of the range",
                           drip_quote(header->text).text, columns[lacking].name);
}

/* "Minor loss (m)" is a head, which holds at one flow only. */
static gboolean check_fittings(const DripTable *table, GError **error)
{
    for (int row = MAX(table->heading_row, 0); row < table->first_row; row++) {
        const DripCell *heading = drip_table_cell(table, row, FITTINGS);
        g_autofree char *text = drip_heading_unit(heading, TRUE);
        const DripUnit *unit = text != NULL ? drip_unit_find(text) : NULL;
        if (unit != NULL && unit != drip_units() && unit->dimension != DRIP_DIM_TEMPERATURE)
            return drip_table_fail(table, row, error,
                                   "the column %s is in %s, but loss_coefficient counts velocity "
                                   "heads; add a fixed loss to head_required",
                                   drip_table_label(table, table->place[FITTINGS]).text,
                                   unit->name);
    }
    return TRUE;
}

static gboolean open_table(DripTable *table, const DripArg *arg, gboolean with_bores,
                           GError **error)
{
    if (!drip_table_open(table, arg, columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    for (int i = FITTINGS; i < COLUMNS; i++)
        if (!table->named[i])
            drip_table_drop(table, i);
    for (int place = 0; place < MIN(table->grid->columns, DRIP_MAX_TABLE_WIDTH); place++)
        if (!check_stray(table, place, error))
            return FALSE;
    if (!drip_table_has(table, BORE)) {
        table->place[BORE] = table->place[PIPE];
        table->place[PIPE] = -1;
    }
    if (!with_bores && drip_table_holds_numbers(table, table->place[BORE]))
        drip_remark_note(table->remarks, "main: the pipes in the table are not used, but chosen");
    if (!with_bores)
        table->place[BORE] = table->place[RATING] = table->place[PIPE] = -1;
    return check_fittings(table, error) && drip_rating_settle(table, RATING, BORE, error);
}

/* A figure may be missing because its column was not understood. */
static gboolean fail_missing(const DripTable *table, const DripMainPipe *reach, int column,
                             const char *advice, GError **error)
{
    g_autofree char *strays = drip_table_has(table, column) ? NULL : drip_table_strays(table);
    return drip_reach_fail(reach, error, "%s is missing%s", columns[column].name,
                           strays != NULL && strays[0] != '\0' ? strays : advice);
}

static gboolean check_reach(const DripTable *table, const DripMainPipe *reach, gboolean with_bores,
                            GError **error)
{
    if (with_bores && isnan(reach->bore_mm))
        return fail_missing(table, reach, BORE, "; DRIP_MAIN_SIZE can choose it", error);
    if (reach->demand_lph > 0 && reach->demand_lph < 0.001)
        return drip_reach_fail(reach, error, "demand must be 0, or at least 0.001 L/h");
    if (reach->demand_lph > 0 && isnan(reach->required_m))
        return fail_missing(table, reach, HEAD, " beside the demand", error);
    gboolean like_a_valve =
        reach->shift_text != NULL || (!reach->branches && !isnan(reach->required_m));
    if (like_a_valve && isnan(reach->demand_lph))
        return fail_missing(table, reach, DEMAND, "; write 0 for a valve that is shut", error);
    return TRUE;
}

static gboolean check_rise(const DripTree *tree, const DripMainPipe *reach, gboolean source_given,
                           GError **error)
{
    double rise = fabs(reach->elevation_m - drip_reach_start_elevation_m(tree, reach));
    if (reach->parent == DRIP_SOURCE)
        return source_given || rise <= DOUBTFUL_SLOPE * reach->length_m ||
               drip_reach_fail(reach, error,
                               "its elevation is %s, so give source_elevation too (0 if the "
                               "elevations are measured from the source)",
                               drip_show(reach->elevation_m, DRIP_LENGTH).text);
    return rise <= reach->length_m * 1.001 ||
           drip_reach_fail(reach, error, "a pipe of %s cannot rise or fall %s",
                           drip_show(reach->length_m, DRIP_LENGTH).text,
                           drip_show(rise, DRIP_LENGTH).text);
}

static gboolean settle_elevations(DripTree *tree, gboolean source_given, GError **error)
{
    gboolean level = TRUE;
    for (int i = 0; i < tree->count; i++)
        level = level && isnan(tree->at[i].elevation_m);
    if (level && tree->source_elevation_m > HIGHEST_TANK_M)
        return drip_fail(error, "main: source_elevation is %s, so the table needs elevations too",
                         drip_show(tree->source_elevation_m, DRIP_LENGTH).text);
    for (int i = 0; i < tree->count; i++) {
        DripMainPipe *reach = &tree->at[tree->order[i]];
        if (level)
            reach->elevation_m = 0;
        if (isnan(reach->elevation_m))
            return drip_reach_fail(reach, error, "elevation is missing; give all or none");
        if (!check_rise(tree, reach, source_given, error))
            return FALSE;
    }
    return TRUE;
}

gboolean drip_tree_read(DripTree *tree, const DripSpec *spec, gboolean with_bores, GError **error)
{
    DripTable table;
    tree->strings = g_string_chunk_new(1024);
    tree->source_elevation_m = drip_spec_number(spec, "source_elevation");
    if (!open_table(&table, drip_spec_arg(spec, "main"), with_bores, error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) && !add_reach(tree, &table, row, error))
            return FALSE;
    g_autofree char *strays = drip_table_has(&table, DEMAND) ? NULL : drip_table_strays(&table);
    if (strays != NULL && strays[0] != '\0')
        return drip_fail(error, "main: demand is missing%s", strays);
    if (!drip_tree_link(tree, error))
        return FALSE;
    for (int i = 0; i < tree->count; i++)
        if (!check_reach(&table, &tree->at[i], with_bores, error))
            return FALSE;
    return settle_elevations(tree, drip_spec_given(spec, "source_elevation"), error) &&
           drip_tree_read_shifts(tree, error);
}
