/* Each limit of a farm beside the figure that comes nearest to it. */
#include "farm/results/state.h"
#include "farm/results/views.h"

#define ROUNDING 1e-9

enum { VARIATION, LEAST, GREATEST, VELOCITY, RATING, N_BLOCK_CHECKS };

typedef struct {
    const char *name;
    double value, limit; /* NAN for none */
    const char *place;
    gboolean fails;
    double nearness; /* 1 at the limit */
} Check;

static void offer(Check *check, double value, double limit, double nearness, const char *place)
{
    nearness = isfinite(limit) ? nearness : 1e-9 * nearness;
    if (check->place == NULL || nearness > check->nearness + ROUNDING)
        *check = (Check){check->name, value, limit, place, nearness > 1 + ROUNDING, nearness};
}

/* Without a limit, the greatest value is kept. */
static void offer_under(Check *check, double value, double limit, const char *place)
{
    if (isfinite(limit) && limit > 0)
        offer(check, value, limit, value / limit, place);
    else if (check->place == NULL || (isnan(check->limit) && value > check->value))
        *check = (Check){check->name, value, NAN, place};
}

static void check_blocks(const DripFarm *farm, Check *checks)
{
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        const DripSummary *summary = &farm->solution->blocks[i].summary;
        const char *name = drip_block_name(farm->layout, block);
        DripLimits limits = drip_planting_limits(drip_block_planting(farm->layout, block));
        double least_m = fmax(limits.min_head_m, 0);
        offer_under(&checks[VARIATION], summary->flow_variation, limits.flow_variation, name);
        offer(&checks[LEAST], summary->head_min, least_m, 1 + least_m - summary->head_min, name);
        offer_under(&checks[GREATEST], summary->head_max, limits.max_head_m, name);
        offer_under(&checks[VELOCITY], summary->velocity_max, limits.velocity_m_s, name);
        offer_under(&checks[RATING], summary->standing_head, summary->rating, name);
    }
    for (int i = 0; i < N_BLOCK_CHECKS; i++)
        checks[i].fails = checks[i].fails && farm->solution->overrun[DRIP_FAULT_BLOCK] > 0;
}

static void check_main(const DripFarm *farm, Check *velocity, Check *rating)
{
    for (int i = 1; i < drip_count_main(farm->layout); i++) {
        const DripNode *node = drip_layout_main(farm->layout, i);
        const DripSolvedNode *solved = drip_solved_node(farm->solution, node);
        if (node->pipe == NULL)
            continue;
        offer_under(velocity, solved->flow_lph / node->pipe->area_lph, farm->job->main_velocity_m_s,
                    node->name);
        offer_under(rating, solved->standing_m, node->pipe->rating_m, node->name);
    }
    velocity->fails = farm->solution->overrun[DRIP_FAULT_MAIN_VELOCITY] > 0;
    rating->fails = farm->solution->overrun[DRIP_FAULT_MAIN_RATING] > 0;
}

/* Such as dry rows and the pump's suction, which only the verdict tells of. */
static gboolean fails_otherwise(const DripFarm *farm, const Check *checks)
{
    gboolean unexplained = farm->solution->overrun[DRIP_FAULT_BLOCK] > 0;
    for (int i = 0; i < N_BLOCK_CHECKS; i++)
        unexplained = unexplained && !checks[i].fails;
    return unexplained || farm->solution->overrun[DRIP_FAULT_DRY_ROWS] > 0 ||
           farm->solution->overrun[DRIP_FAULT_VALVE_FLOW] > 0 || drip_farm_fails_at_source(farm);
}

gboolean drip_view_checks(gpointer state, DripResult *result, DripCall *call)
{
    enum { MAIN_VELOCITY = N_BLOCK_CHECKS, MAIN_RATING, HOURS, FLOW, HEAD, OTHER, N_CHECKS };
    static const char *const headers[] = {"check", "passes", "value", "limit", "place", NULL};
    const DripFarm *farm = drip_farm_of(state);
    const DripSupply *supply = &farm->job->supply;
    const DripFarmShift *neediest = &farm->solution->shifts[farm->solution->neediest];
    Check checks[N_CHECKS] = {
        {"flow_variation"},
        {"min_head"},
        {"max_head"},
        {"max_velocity"},
        {"submain_rating"},
        {"main_velocity", NAN, NAN},
        {"main_rating", NAN, NAN},
        {"hours", farm->solution->hours, farm->job->hours, NULL,
         farm->solution->overrun[DRIP_FAULT_HOURS] > 0},
        {"source_flow", farm->solution->pump_flow_lph, drip_supply_most_lph(supply), NULL,
         farm->solution->overrun[DRIP_FAULT_SOURCE_FLOW] > 0},
        {"source_head", neediest->needed_m, drip_supply_buys_pump(supply) ? NAN : neediest->given_m,
         drip_layout_node(farm->layout, neediest->critical)->name,
         farm->solution->overrun[DRIP_FAULT_SOURCE_HEAD] > 0},
        {"other", NAN, NAN},
    };
    check_blocks(farm, checks);
    check_main(farm, &checks[MAIN_VELOCITY], &checks[MAIN_RATING]);
    checks[OTHER].fails = fails_otherwise(farm, checks);
    if (!drip_result_headed(result, N_CHECKS, headers, &call->error))
        return FALSE;
    for (int i = 0; i < N_CHECKS; i++) {
        const Check *check = &checks[i];
        drip_result_set_text(result, i + 1, 0, check->name);
        drip_result_set_known(
            result, i + 1, 1,
            (double[]){!check->fails, check->value, isfinite(check->limit) ? check->limit : NAN},
            3);
        drip_result_set_text(result, i + 1, 4, check->place != NULL ? check->place : "");
    }
    return TRUE;
}
