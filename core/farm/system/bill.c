#include "farm/system/bill.h"

#include <string.h>

#include "farm/solve/cost.h"

/* Rules of thumb. */
#define SHORTEST_MAIN_M 0.2
#define WIDEST_COILED_MM 110
#define VALVE_VELOCITY_M_S 3.0
#define OPEN_VALVE_HEADS 1.5
#define LEAST_REGULATED_M 5.0

/* The shares of takeoff_price, and of a valve's price. */
#define CONNECTOR_SHARE (5.0 / 7)
#define VALVE_SHARE 0.7
#define VACUUM_SHARE 0.15
#define FLUSH_SHARE 0.15

void drip_bill_add(DripBilling *billing, DripBillLine line)
{
    GArray *bill = billing->system->bill;
    if (!(line.quantity > 0))
        return;
    line.group = billing->group;
    line.item = g_string_chunk_insert_const(billing->system->strings, line.item);
    line.size = g_string_chunk_insert_const(billing->system->strings, line.size);
    for (guint i = 0; i < bill->len; i++) {
        DripBillLine *same = &g_array_index(bill, DripBillLine, i);
        if (same->item != line.item || same->size != line.size)
            continue;
        same->price +=
            (line.price - same->price) * line.quantity / (same->quantity + line.quantity);
        same->quantity += line.quantity;
        same->typed = same->typed && line.typed;
        return;
    }
    g_array_append_val(bill, line);
}

void drip_bill_pieces(DripBilling *billing, const char *item, const char *size, double count,
                      double price, DripPriceKey key)
{
    drip_bill_add(billing, (DripBillLine){NULL, item, size, count, NAN, FALSE, price,
                                          (billing->works->typed & key) != 0});
}

static char *lateral_name(const DripPlanting *planting, gboolean us)
{
    DripWords bore = us ? drip_trade(planting->bore_mm, DRIP_SMALL_LENGTH, TRUE)
                        : drip_show_briefly(planting->bore_mm, DRIP_BORE);
    double spacing_m = planting->lateral.spacing_m;
    DripWords spacing = drip_digits(us ? spacing_m / 0.0254 : 100 * spacing_m, 3);
    DripWords flow = us ? drip_trade(planting->flow_lph, DRIP_FLOW, TRUE)
                        : drip_show_briefly(planting->flow_lph, DRIP_FLOW);
    if (planting->emitter_price > 0)
        return planting->tube != NULL ? g_strdup(planting->tube)
                                      : g_strconcat(bore.text, " bore", NULL);
    if (planting->dripline != NULL)
        return g_strdup_printf("%s, every %s %s", planting->dripline->name, spacing.text,
                               us ? "in" : "cm");
    g_autofree char *at =
        g_strconcat(" at ", drip_trade(planting->nominal_head_m, DRIP_HEAD, us).text, ",", NULL);
    return g_strdup_printf("%s bore, %s%s every %s %s", bore.text, flow.text,
                           drip_planting_compensates(planting) ? " compensating," : at,
                           spacing.text, us ? "in" : "cm");
}

static void add_laterals(DripBilling *billing, const DripFarmBlock *block)
{
    const DripPlanting *planting = drip_block_planting(billing->farm, block);
    gboolean us = billing->works->us_units;
    gboolean plain = planting->emitter_price > 0;
    g_autofree char *name = lateral_name(planting, us);
    g_autofree char *bore =
        g_strdup_printf("for a bore of %s", drip_show_briefly(planting->bore_mm, DRIP_BORE).text);
    g_autofree char *dripper =
        g_strconcat(drip_trade(planting->flow_lph, DRIP_FLOW, us).text,
                    drip_planting_compensates(planting) ? ", compensating" : "", NULL);
    DripBillLine line = {NULL,
                         plain ? "Plain tube" : "Dripline",
                         name,
                         block->lateral_m,
                         billing->works->lateral_coil_m,
                         FALSE,
                         drip_planting_price(planting, billing->prices),
                         !isnan(planting->lateral_price)};
    double lead_m = 0;
    for (int i = 0; i < block->n_laterals; i++)
        lead_m += drip_farm_lateral(billing->farm, block->first_lateral + i)->lead_m;
    line.quantity += plain ? lead_m : 0;
    drip_bill_add(billing, line);
    drip_bill_add(billing, (DripBillLine){NULL, "Plain tube", bore, plain ? 0 : lead_m, 0, FALSE,
                                          MIN(line.price, 0.15 * billing->prices->factor)});
    drip_bill_add(billing, (DripBillLine){NULL, "Dripper", dripper,
                                          plain * block->summary.outlets *
                                              planting->lateral.emitters_per_outlet,
                                          NAN, FALSE, planting->emitter_price, TRUE});
    double price = billing->prices->takeoff;
    drip_bill_pieces(billing, "Take-off", bore, block->n_laterals, CONNECTOR_SHARE * price,
                     DRIP_PRICE_TAKEOFF);
    drip_bill_pieces(billing, "End closure", bore, block->n_laterals, (1 - CONNECTOR_SHARE) * price,
                     DRIP_PRICE_TAKEOFF);
}

gboolean drip_bill_has_pipe(const DripNode *node)
{
    return node->pipe != NULL &&
           node->length_m > (node->part == DRIP_PART_SUBMAIN ? 0 : SHORTEST_MAIN_M);
}

double drip_bill_coil_m(const DripBilling *billing, const DripStockPipe *pipe)
{
    gboolean stiff =
        pipe->listed == NULL || g_str_has_prefix(pipe->listed->name, "PVC") ||
        (pipe->size_mm > WIDEST_COILED_MM && strstr(pipe->listed->name, "flat") == NULL);
    return stiff ? 0 : billing->works->pipe_coil_m;
}

static int widest_first(gconstpointer first, gconstpointer second)
{
    const DripStockPipe *a = (*(const DripNode *const *)first)->pipe;
    const DripStockPipe *b = (*(const DripNode *const *)second)->pipe;
    return a->size_mm != b->size_mm ? (a->size_mm < b->size_mm ? 1 : -1) : strcmp(a->name, b->name);
}

/* A pipe that serves as both main and submain stands once. Returns the price of what is bought. */
static double add_pipes(DripBilling *billing)
{
    const DripFarm *farm = billing->farm;
    const DripPrices *prices = billing->prices;
    g_autoptr(GPtrArray) nodes = g_ptr_array_new();
    double cost = 0;
    for (int i = 1; i < drip_farm_count_nodes(farm); i++)
        if (drip_bill_has_pipe(drip_farm_node(farm, i)))
            g_ptr_array_add(nodes, drip_farm_node(farm, i));
    g_ptr_array_sort(nodes, widest_first);
    for (guint i = 0; i < nodes->len; i++) {
        const DripNode *node = nodes->pdata[i];
        const DripStockPipe *pipe = node->pipe;
        double coil_m = drip_bill_coil_m(billing, pipe);
        double stick_m = !isnan(billing->works->stick_m) ? billing->works->stick_m
                         : drip_pipe_is_in_inches(pipe)  ? 20 * DRIP_FOOT_M
                                                         : 6;
        drip_bill_add(
            billing,
            (DripBillLine){NULL, "Pipe", pipe->name, node->length_m, coil_m > 0 ? coil_m : stick_m,
                           coil_m == 0, pipe->price,
                           pipe->priced || (billing->works->typed & DRIP_PRICE_PLASTIC) != 0});
        cost += node->length_m * (1 + prices->spare) * pipe->price;
    }
    return cost;
}

/* Lengths get their spare, and go up to whole sticks or to the next metre or foot. */
static void round_lengths(DripBilling *billing)
{
    for (guint i = 0; i < billing->system->bill->len; i++) {
        DripBillLine *line = &g_array_index(billing->system->bill, DripBillLine, i);
        double step_m = line->sticks ? line->pack_m : billing->works->us_units ? DRIP_FOOT_M : 1;
        if (!isnan(line->pack_m))
            line->quantity =
                step_m * ceil(line->quantity * (1 + billing->prices->spare) / step_m - 1e-9);
    }
}

static void add_trenches(DripBilling *billing)
{
    double length_m[2] = {0};
    double prices[] = {billing->prices->trench, billing->prices->submain_trench};
    double step_m = billing->works->us_units ? DRIP_FOOT_M : 1;
    for (int i = 1; i < drip_farm_count_nodes(billing->farm); i++) {
        const DripNode *node = drip_farm_node(billing->farm, i);
        length_m[node->part == DRIP_PART_SUBMAIN] += drip_bill_has_pipe(node) ? node->length_m : 0;
    }
    /* A garden's pipes lie on the ground, unless a trench is priced. */
    gboolean typed = (billing->works->typed & DRIP_PRICE_TRENCH) != 0;
    for (int i = billing->works->garden && !typed; i < 2; i++)
        if (prices[i] > 0)
            drip_bill_add(billing,
                          (DripBillLine){NULL, "Trench", i == 0 ? "for the main" : "for submains",
                                         step_m * ceil(length_m[i] / step_m - 1e-9), 0, FALSE,
                                         prices[i], typed || i == 1});
}

const DripValveSize *drip_block_valve_size(const DripFarm *farm, const DripFarmBlock *block)
{
    double velocity = sqrt(2 * DRIP_GRAVITY * farm->job->valve_loss_m / OPEN_VALVE_HEADS);
    return drip_valve_size_for(block->flow_lph, CLAMP(velocity, 0.7, VALVE_VELOCITY_M_S));
}

gboolean drip_block_valve_regulates(const DripFarm *farm, const DripSystem *system,
                                    const DripFarmBlock *block)
{
    double fall_m =
        drip_farm_node(farm, 0)->elevation_m - drip_farm_node(farm, block->valve)->elevation_m;
    double most_m = system->inlet_head_m + fall_m - farm->job->valve_loss_m;
    return block->head_m >= LEAST_REGULATED_M && (system->pumped || most_m > 1.1 * block->head_m);
}

static void add_valves(DripBilling *billing, const DripFarmBlock *block)
{
    const DripFarm *farm = billing->farm;
    double price = drip_cost_of_valve(farm->job, block->flow_lph);
    gboolean regulates = drip_block_valve_regulates(farm, billing->system, block);
    double low_m = block->head_m;
    double high_m = block->head_m;
    const DripValveSize *size = drip_block_valve_size(farm, block);
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *other = drip_farm_block(farm, i);
        if (drip_block_valve_size(farm, other) == size &&
            drip_block_valve_regulates(farm, billing->system, other) == regulates) {
            low_m = MIN(low_m, other->head_m);
            high_m = MAX(high_m, other->head_m);
        }
    }
    DripWords low = drip_trade(low_m, DRIP_HEAD, billing->works->us_units);
    DripWords high = drip_trade(high_m, DRIP_HEAD, billing->works->us_units);
    gboolean alike = strcmp(low.text, high.text) == 0;
    g_autofree char *set = g_strdup_printf("%s, set %s %s%s%s", size->name, alike ? "to" : "from",
                                           low.text, alike ? "" : " to ", alike ? "" : high.text);
    drip_bill_pieces(billing, regulates ? "Regulating valve" : "Hand valve", set, 1,
                     (regulates ? 1 : 0.5) * VALVE_SHARE * price, DRIP_PRICE_VALVE);
    if (!billing->works->garden)
        drip_bill_pieces(billing, "Vacuum valve",
                         drip_air_valve_size(drip_air_orifice_mm(block->flow_lph, TRUE, NAN))->name,
                         1, VACUUM_SHARE * price, DRIP_PRICE_VALVE);
}

static void add_flush_valves(DripBilling *billing, const DripFarmBlock *block)
{
    const DripFarm *farm = billing->farm;
    int end = block->first_joint + block->n_joints;
    int arms = 0;
    for (int i = block->first_joint; i < end; i++)
        arms += drip_farm_joint(farm, i)->parent < 0;
    for (int i = block->first_joint; i < end; i++) {
        const DripStockPipe *pipe = drip_farm_node(farm, drip_farm_joint(farm, i)->node)->pipe;
        if (pipe != NULL && (i + 1 == end || drip_farm_joint(farm, i + 1)->parent < 0))
            drip_bill_pieces(billing, billing->works->garden ? "Screwed end cap" : "Flush valve",
                             drip_trade_size(pipe).text, 1,
                             FLUSH_SHARE * drip_cost_of_valve(farm->job, block->flow_lph) /
                                 MAX(arms, 1),
                             DRIP_PRICE_VALVE);
    }
}

static void for_each_block(DripBilling *billing, void (*add)(DripBilling *, const DripFarmBlock *))
{
    for (int i = 0; i < drip_farm_count_blocks(billing->farm); i++)
        add(billing, drip_farm_block(billing->farm, i));
}

void drip_bill_draw_up(DripSystem *system, const DripFarm *farm)
{
    DripBilling billing = {system, farm, &farm->job->prices, &farm->job->supply.works, "Laterals"};
    system->bill = g_array_new(FALSE, FALSE, sizeof(DripBillLine));
    system->strings = g_string_chunk_new(1024);
    for_each_block(&billing, add_laterals);
    billing.group = "Pipes";
    double pipes_cost = add_pipes(&billing);
    round_lengths(&billing);
    add_trenches(&billing);
    billing.group = "Fittings";
    drip_bill_fittings(&billing, pipes_cost);
    billing.group = "Valves";
    for_each_block(&billing, add_valves);
    for_each_block(&billing, add_flush_valves);
    drip_bill_headworks(&billing);
    for (guint i = 0; i < system->bill->len; i++)
        system->cost += g_array_index(system->bill, DripBillLine, i).quantity *
                        g_array_index(system->bill, DripBillLine, i).price;
}

DripWords drip_bill_order(const DripBillLine *line, gboolean us)
{
    DripWords words = {""};
    double packs = line->pack_m > 0 ? floor(line->quantity / line->pack_m + 1e-6) : 0;
    double rest_m = line->quantity - packs * line->pack_m;
    double scale = us ? 1 / DRIP_FOOT_M : 1;
    if (packs == 0)
        return words;
    g_autofree char *rest =
        g_strdup_printf(" and %s %s", drip_digits(round(rest_m * scale), 9).text, us ? "ft" : "m");
    g_snprintf(words.text, sizeof words.text, "%s %s%s of %s %s%s", drip_digits(packs, 9).text,
               line->sticks ? "stick" : "coil", packs > 1 ? "s" : "",
               drip_digits(line->pack_m * scale, 4).text, us ? "ft" : "m",
               rest_m > 0.1 ? rest : "");
    return words;
}
