#include "farm/search/field_option.h"

#include "farm/layout/geometry.h"
#include "farm/solve/cost.h"
#include "farm/solve/score.h"

#define BEND_M 4.0         /* a bend costs as much as this length of a small submain */
#define NEARLY_PASSES 1.15 /* the excess up to which a valve is also tried at the quarters */

/* Work, in roughly nanoseconds. */
#define PER_CROSSING 150
#define PER_SIZING 1500
#define PER_TAKEOFF 12

DripPoint drip_option_point(const DripFieldOption *option, int crossing)
{
    const DripCrossing *at = &option->spines.crossings[crossing];
    return drip_rows_point(option->rows, option->rows->spans[at->span].row, at->along_m);
}

static void add_crossing(DripFieldOption *option, int index, gboolean first)
{
    const DripSubmainRules *rules = &option->field->rules;
    const DripCrossing *crossing = &option->spines.crossings[index];
    DripTakeoff *takeoff = &option->takeoffs[index];
    *takeoff = drip_lateral_sketch_takeoff(option->field->laterals, option->rows, crossing);
    if (!first) {
        double step_m = crossing->along_m - crossing[-1].along_m;
        takeoff->distance_m =
            takeoff[-1].distance_m +
            sqrt(step_m * step_m + option->rows->spacing_m * option->rows->spacing_m);
    }
    option->flow_lph[index + 1] = option->flow_lph[index] + takeoff->flow_lph;
    option->lateral_m[index + 1] =
        option->lateral_m[index] + crossing->length_m[0] + crossing->length_m[1];
    option->lateral_excess = fmax(option->lateral_excess, drip_takeoff_excess(rules, takeoff));
    option->cost +=
        rules->job->prices.takeoff * ((crossing->length_m[0] > 0) + (crossing->length_m[1] > 0));
}

DripFieldOption *drip_option_new(const DripFieldSketch *field, const DripRows *rows,
                                 const DripZones *zones, DripPattern pattern)
{
    DripFieldOption *option = g_new0(DripFieldOption, 1);
    *option = (DripFieldOption){field, rows, zones, pattern, .score = INFINITY};
    const DripSpines *spines = &option->spines;
    drip_spines_lay(&option->spines, rows, zones, &pattern);
    int count = spines->first[spines->count];
    option->takeoffs = g_new(DripTakeoff, count + 1);
    option->flow_lph = g_new0(double, count + 1);
    option->lateral_m = g_new0(double, count + 1);
    option->fewest = g_new0(int, spines->count + 1);
    option->splits = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    for (int spine = 0; spine < spines->count; spine++) {
        for (int i = spines->first[spine]; i < spines->first[spine + 1]; i++) {
            add_crossing(option, i, i == spines->first[spine]);
            if (spines->bends[i] && i > spines->first[spine] && i + 1 < spines->first[spine + 1])
                option->cost += BEND_M * field->rules.fault_price;
        }
    }
    *field->work += (double)PER_CROSSING * count;
    return option;
}

void drip_option_free(DripFieldOption *option)
{
    drip_spines_clear(&option->spines);
    g_hash_table_unref(option->splits);
    g_free(option->takeoffs);
    g_free(option->flow_lph);
    g_free(option->lateral_m);
    g_free(option->fewest);
    g_free(option);
}

int drip_spine_rows(const DripFieldOption *option, int spine)
{
    return MAX(1, (option->spines.first[spine + 1] - option->spines.first[spine]) /
                      option->rows->planting->laterals_per_row);
}

/* The nearest crossing at which a row of the crop begins, so that its laterals share a valve. */
static int row_start(const DripFieldOption *option, int spine, double crossing)
{
    int first = option->spines.first[spine];
    int each = option->rows->planting->laterals_per_row;
    int line = option->rows->spans[option->spines.crossings[first].span].row;
    return first - line + each * (int)floor((crossing - first + line) / each + 0.5 + 1e-6);
}

int drip_block_option_valve(const DripFieldOption *option, const DripBlockOption *block, int place)
{
    if (place == DRIP_AT_START || place == DRIP_AT_END)
        return place == DRIP_AT_START ? block->first : block->end;
    int crossing =
        row_start(option, block->spine,
                  block->first + (block->end - block->first) * (double)place / DRIP_AT_END);
    return CLAMP(crossing, block->first, block->end);
}

DripPoint drip_block_option_valve_point(const DripFieldOption *option, const DripBlockOption *block,
                                        int place)
{
    int first = option->spines.first[block->spine];
    int last = option->spines.first[block->spine + 1] - 1;
    int after = drip_block_option_valve(option, block, place);
    int low = CLAMP(after - 1, first, MAX(last - 1, first));
    DripPoint from = drip_option_point(option, low);
    DripPoint to = drip_option_point(option, MIN(low + 1, last));
    /* Where the spine runs nearly along the rows, half way would be far off. */
    if (drip_point_distance(from, to) > 2 * option->rows->spacing_m)
        return drip_option_point(option, MIN(after, block->end - 1));
    return drip_point_between(from, to, after - 0.5 - low);
}

const DripSubmain *drip_block_option_submain(const DripFieldOption *option, DripBlockOption *block,
                                             int place)
{
    DripSubmain *submain = &block->submains[place];
    if (submain->wide != NULL)
        return submain;
    int after = drip_block_option_valve(option, block, place);
    const DripTakeoff *ahead = &option->takeoffs[MIN(after, block->end - 1)];
    const DripTakeoff *behind = &option->takeoffs[MAX(after - 1, block->first)];
    double beyond = after == block->first ? -0.5 : after == block->end ? 0.5 : 0;
    DripArm arms[2] = {{ahead, 1, block->end - after}, {behind, -1, after - block->first}};
    *submain = drip_submain_size(&option->field->rules, arms,
                                 (ahead->distance_m + behind->distance_m) / 2 +
                                     beyond * option->rows->spacing_m,
                                 (ahead->elevation_m + behind->elevation_m) / 2, FALSE);
    *option->field->work += PER_SIZING + PER_TAKEOFF * (block->end - block->first);
    return submain;
}

int drip_block_option_best_place(const DripFieldOption *option, DripBlockOption *block)
{
    static const int places[] = {DRIP_AT_MIDDLE, DRIP_AT_START, DRIP_AT_END, 1, 3};
    int best = places[0];
    for (gsize i = 1; i < G_N_ELEMENTS(places); i++) {
        const DripSubmain *kept = drip_block_option_submain(option, block, best);
        if (i > 2 && (kept->excess <= 1 || kept->excess > NEARLY_PASSES))
            break;
        const DripSubmain *other = drip_block_option_submain(option, block, places[i]);
        if (drip_is_better(other->excess <= 1, other->score, kept->excess <= 1, kept->score))
            best = places[i];
    }
    return best;
}

static void add_block(DripFieldOption *option, DripSplit *split, int spine, int first, int end)
{
    DripBlockOption *block = &split->blocks[split->count++];
    *block = (DripBlockOption){spine, first, end, option->flow_lph[end] - option->flow_lph[first],
                               option->lateral_m[end] - option->lateral_m[first]};
    const DripSubmain *submain =
        drip_block_option_submain(option, block, drip_block_option_best_place(option, block));
    split->score += submain->score + drip_cost_of_valve(option->field->rules.job, block->flow_lph);
    split->excess = MAX(split->excess, submain->excess);
    split->largest_lph = MAX(split->largest_lph, block->flow_lph);
}

DripSplit *drip_option_split(DripFieldOption *option, int spine, int count)
{
    count = CLAMP(count, 1, drip_spine_rows(option, spine));
    /* A spine has no more blocks than crossings. */
    gpointer key = GINT_TO_POINTER(option->spines.first[spine] + count);
    DripSplit *split = g_hash_table_lookup(option->splits, key);
    if (split != NULL)
        return split;
    split = g_malloc0(sizeof *split + count * sizeof(DripBlockOption));
    const double *flows = option->flow_lph;
    int first = option->spines.first[spine];
    int last = option->spines.first[spine + 1];
    for (int left = count, at = first; left > 1; left--) {
        double wanted_lph = flows[first] + (flows[last] - flows[first]) / left;
        while (at + 1 < last && flows[at + 1] < wanted_lph)
            at++;
        int end = row_start(option, spine,
                            at + (wanted_lph - flows[at]) / MAX(flows[at + 1] - flows[at], 1e-9));
        if (end > first && end < last && flows[end] > flows[first] && flows[last] > flows[end]) {
            add_block(option, split, spine, first, end);
            at = first = end;
        }
    }
    if (flows[last] > flows[first])
        add_block(option, split, spine, first, last);
    split->passes = split->excess <= 1;
    g_hash_table_insert(option->splits, key, split);
    return split;
}
