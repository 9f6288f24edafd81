#include "farm/system/bill.h"

#include <string.h>

#include "farm/system/billing.h"

/* The usual sticks. */
#define STICK_M 6
#define US_STICK_M (20 * DRIP_FOOT_M)

static int widest_first(gconstpointer first, gconstpointer second)
{
    const DripStockPipe *a = (*(const DripNode *const *)first)->pipe;
    const DripStockPipe *b = (*(const DripNode *const *)second)->pipe;
    return a->size_mm != b->size_mm ? (a->size_mm < b->size_mm ? 1 : -1) : strcmp(a->name, b->name);
}

/* A pipe that serves as both main and submain stands once. Returns the price of what is bought. */
static double add_pipes(DripBilling *billing)
{
    g_autoptr(GPtrArray) nodes = g_ptr_array_new();
    double cost = 0;
    for (int i = 1; i < drip_count_nodes(billing->layout); i++)
        if (drip_bill_has_pipe(drip_layout_node(billing->layout, i)))
            g_ptr_array_add(nodes, (gpointer)drip_layout_node(billing->layout, i));
    g_ptr_array_sort(nodes, widest_first);
    for (guint i = 0; i < nodes->len; i++) {
        const DripNode *node = nodes->pdata[i];
        const DripStockPipe *pipe = node->pipe;
        double coil_m = drip_bill_coil_m(billing, pipe);
        double stick_m = !isnan(billing->prices->stick_m) ? billing->prices->stick_m
                         : drip_pipe_is_in_inches(pipe)   ? US_STICK_M
                                                          : STICK_M;
        drip_bill_add(
            billing, (DripBillLine){DRIP_ITEM_PIPE,
                                    {pipe->name},
                                    node->length_m,
                                    pipe->price,
                                    pipe->priced || drip_bill_is_typed(billing, DRIP_PRICE_PLASTIC),
                                    coil_m > 0 ? coil_m : stick_m,
                                    coil_m == 0});
        cost += node->length_m * (1 + billing->prices->spare) * pipe->price;
    }
    return cost;
}

/* Lengths get their spare, and go up to whole sticks or to the next metre or foot. */
static void round_lengths(DripBilling *billing)
{
    for (guint i = 0; i < billing->lines->len; i++) {
        DripBillLine *line = drip_bill_line(billing->lines, i);
        double step_m = line->sticks ? line->pack_m : billing->us ? DRIP_FOOT_M : 1;
        if (!isnan(line->pack_m))
            line->quantity =
                step_m * ceil(line->quantity * (1 + billing->prices->spare) / step_m - 1e-9);
    }
}

static void add_trenches(DripBilling *billing)
{
    double length_m[2] = {0};
    double prices[] = {billing->prices->trench, billing->prices->submain_trench};
    double step_m = billing->us ? DRIP_FOOT_M : 1;
    for (int i = 1; i < drip_count_nodes(billing->layout); i++) {
        const DripNode *node = drip_layout_node(billing->layout, i);
        length_m[node->part == DRIP_PART_SUBMAIN] += drip_bill_has_pipe(node) ? node->length_m : 0;
    }
    /* A garden's pipes lie on the ground, unless a trench is priced. */
    gboolean typed = drip_bill_is_typed(billing, DRIP_PRICE_TRENCH);
    for (int i = billing->works->garden && !typed; i < 2; i++)
        if (prices[i] > 0)
            drip_bill_add(billing,
                          (DripBillLine){i == 0 ? DRIP_ITEM_MAIN_TRENCH : DRIP_ITEM_SUBMAIN_TRENCH,
                                         {0},
                                         step_m * ceil(length_m[i] / step_m - 1e-9),
                                         prices[i],
                                         typed || i == 1});
}

GArray *drip_bill_new(const DripFarm *farm)
{
    const DripJob *job = farm->job;
    DripBilling billing = {g_array_new(FALSE, FALSE, sizeof(DripBillLine)),
                           farm,
                           farm->layout,
                           &job->prices,
                           &job->supply.works,
                           job->us_units};
    for (int i = 0; i < drip_count_blocks(farm->layout); i++)
        drip_bill_laterals(&billing, drip_layout_block(farm->layout, i));
    double pipes_cost = add_pipes(&billing);
    round_lengths(&billing);
    add_trenches(&billing);
    drip_bill_fittings(&billing, pipes_cost);
    drip_bill_valves(&billing);
    drip_bill_headworks(&billing);
    return billing.lines;
}
