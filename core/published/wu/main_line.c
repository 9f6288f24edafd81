/* Wu, Howell and Hiler's main line: the straight energy line, and the cheapest one. */
#include "input/sections.h"
#include "input/table_open.h"
#include "published/wu/params.h"

enum { TABLE, SAG, COST_RATIO };

static const DripParam columns[] = {
    {"length", DRIP_ANY_LENGTH},
    {"flow", DRIP_ANY_FLOW, .aliases = "|discharge|"},
    {NULL},
};

typedef struct {
    int count;
    struct {
        double length_m;
        double flow_lph;
        double gradient; /* of the cheapest line */
    } at[DRIP_MAX_SECTIONS];
    double length_m;
    double loss_m;
    double cost_power; /* the cost of a metre goes as (Q^1.852 / gradient) to this power */
} Line;

/* Between two changes of slope the ground is straight, so only they and the end can touch. */
static double energy_slope(const DripArg *args, DripCall *call)
{
    double spare_m = args[0].number - args[1].number;
    double length_m = args[2].number;
    double steepest = INFINITY;
    double touch_m = 0;
    g_autofree DripSections *ground = drip_sections_read(&args[3], length_m, &call->error);
    if (ground == NULL)
        return NAN;
    for (int i = 0; spare_m >= 0 && i < ground->count; i++) {
        double distance_m = i + 1 < ground->count ? MIN(ground->at[i].end_m, length_m) : length_m;
        double gradient = (spare_m - drip_sections_sum(ground, distance_m)) / distance_m;
        if (gradient < steepest) {
            steepest = gradient;
            touch_m = distance_m;
        }
    }
    drip_step(call, "distance", touch_m, DRIP_LENGTH);
    drip_step(call, "rise", drip_sections_sum(ground, touch_m), DRIP_HEAD);
    if (spare_m >= 0 && steepest > 0)
        return steepest;
    drip_no_solution(&call->error, "at %s from the inlet, inlet_head leaves nothing for friction",
                     drip_show(touch_m, DRIP_LENGTH).text);
    return NAN;
}

static gboolean read_line(const DripArg *arg, Line *line, GError **error)
{
    DripTable table;
    if (!drip_table_open(&table, arg, columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++) {
        DripArg length;
        DripArg flow;
        if (drip_table_row_is_blank(&table, row))
            continue;
        if (line->count == DRIP_MAX_SECTIONS)
            return drip_table_fail(&table, row, error, "more than %d sections", DRIP_MAX_SECTIONS);
        if (!drip_table_read(&table, row, 0, &length, error) ||
            !drip_table_read(&table, row, 1, &flow, error))
            return FALSE;
        line->at[line->count].length_m = length.number;
        line->at[line->count++].flow_lph = flow.number;
        line->length_m += length.number;
    }
    return TRUE;
}

/* The paper tried fifteen curves. Lagrange's condition on its eq. 52 gives the best one outright.
 */
static void share_the_loss(Line *line)
{
    double power = DRIP_HAZEN_FLOW_POWER * line->cost_power / (1 + line->cost_power);
    double sum = 0;
    for (int i = 0; i < line->count; i++)
        sum += line->at[i].length_m * pow(line->at[i].flow_lph, power);
    for (int i = 0; i < line->count; i++)
        line->at[i].gradient = line->loss_m * pow(line->at[i].flow_lph, power) / sum;
}

static double sag(const Line *line)
{
    double left_m = line->length_m / 2;
    double lost_m = 0;
    for (int i = 0; i < line->count && left_m > 0; left_m -= line->at[i++].length_m)
        lost_m += MIN(left_m, line->at[i].length_m) * line->at[i].gradient;
    return lost_m / line->loss_m - 0.5;
}

static double cost(const Line *line, gboolean straight)
{
    double sum = 0;
    for (int i = 0; i < line->count; i++) {
        double gradient = straight ? line->loss_m / line->length_m : line->at[i].gradient;
        sum += line->at[i].length_m *
               pow(pow(line->at[i].flow_lph, DRIP_HAZEN_FLOW_POWER) / gradient, line->cost_power);
    }
    return sum;
}

static gboolean tabulate(const Line *line, double hazen_c, DripResult *result, GError **error)
{
    static const char *const headers[] = {"distance (m)",
                                          "flow (L/h)",
                                          "straight_loss (m)",
                                          "straight_bore (mm)",
                                          "optimal_loss (m)",
                                          "optimal_bore (mm)",
                                          NULL};
    double straight = line->loss_m / line->length_m;
    double distance_m = 0;
    double lost_m = 0;
    if (!drip_result_headed(result, line->count, headers, error))
        return FALSE;
    for (int i = 0; i < line->count; i++) {
        double flow = line->at[i].flow_lph;
        distance_m += line->at[i].length_m;
        lost_m += line->at[i].length_m * line->at[i].gradient;
        double row[] = {distance_m,
                        flow,
                        straight * distance_m,
                        drip_hazen_bore_mm(flow, straight, hazen_c),
                        lost_m,
                        drip_hazen_bore_mm(flow, line->at[i].gradient, hazen_c)};
        drip_result_set_numbers(result, i + 1, 0, row, G_N_ELEMENTS(row));
    }
    return TRUE;
}

static gboolean main_line(const DripArg *args, DripResult *result, DripCall *call)
{
    g_autofree Line *line = g_new0(Line, 1);
    line->loss_m = args[2].number;
    line->cost_power = args[3].number / DRIP_HAZEN_BORE_POWER;
    if (!read_line(&args[1], line, &call->error))
        return FALSE;
    share_the_loss(line);
    drip_note(call, "the optimal line sags: check that it clears the head needed on high ground");
    if (args[0].choice == TABLE)
        return tabulate(line, args[4].number, result, &call->error);
    return drip_result_number(result, args[0].choice == SAG ? sag(line)
                                                            : cost(line, FALSE) / cost(line, TRUE));
}

const DripFunction drip_wu_main_functions[] = {
    {
        .name = "DRIP_ENERGY_SLOPE",
        .summary = "The steepest straight energy line that leaves the required head all along a "
                   "main.",
        .params = {{HAND_INLET_HEAD},
                   {"head_required", DRIP_ANY_HEAD, .help = "The head that every outlet needs"},
                   {HAND_LENGTH},
                   {WU_GROUND}},
        .result = {DRIP_SLOPE, "The loss per length, for DRIP_BORE"},
        .equation = "S = ({inlet_head} − {head_required} − {rise}) / {distance}, at the point that "
                    "gives the least",
        .source = "Wu, Howell and Hiler, fig. 30, 34 and 43.",
        .example = {"20; 7; 700; {300; 0.02|400; -0.01}", 0.015714, 1e-6, "by hand: 11 m in 700 m"},
        .formula = energy_slope,
    },
    {
        .name = "DRIP_WU_MAIN",
        .summary = "The bores of an unbranched main on a straight energy line and on the cheapest "
                   "one.",
        .params = {{"result", DRIP_CHOICES("table", "sag", "cost_ratio"), .help = "What to give"},
                   {"sections", .form = DRIP_FORM_GRID,
                    .help = "A table of length (m) and flow (L/h), from the inlet"},
                   {"friction_loss", DRIP_HEAD, DRIP_WITHIN(0.001, 1000),
                    .help = "The head that the whole main may lose"},
                   {"cost_exponent", DRIP_NUMBER, DRIP_WITHIN(0.5, 4), DRIP_DEFAULT(1.96),
                    .help = "The b in: price of pipe = a × bore^b"},
                   {HAND_C}},
        .result = {DRIP_NUMBER,
                   "A row for each section; the cheapest line's sag at mid-length as a "
                   "share of the loss; or its cost over the straight line's"},
        .equation = "the gradient of a section goes as Q^(1.852 b / (4.871 + b)), with b = "
                    "{cost_exponent}, and the losses add up to {friction_loss}",
        .source = "Wu, Howell and Hiler, eq. 47 to 58, fig. 31 and 32.",
        .example = {"\"cost_ratio\"; {1;10|1;9|1;8|1;7|1;6|1;5|1;4|1;3|1;2|1;1}; 1", 0.97, 0.005,
                    "eq. 58 at its least; the paper's best of fifteen curves saves about 2%"},
        .evaluate = main_line,
    },
    {NULL},
};
