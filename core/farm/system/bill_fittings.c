/* The tees, bends and reducers where pipes meet. Nodes that no pipe parts are one place. */
#include "farm/system/billing.h"
#include "farm/system/block_valve.h"

/* A stiff pipe is bent by less than the first, and a coiled one by less than the last. A 45° elbow
 * serves up to the second. */
#define LEAST_ELBOW_DEG 15
#define LEAST_SQUARE_DEG 67.5
#define LEAST_COILED_ELBOW_DEG 45

/* In price, beside an elbow. */
#define TEE_WEIGHT 1.5
#define STRAIGHT_WEIGHT 0.6

static const DripTradeSize no_outlet;

typedef struct {
    const DripNode *in; /* the pipe that arrives; NULL at the source and after a valve */
    const DripNode *widest;
    const DripNode *out;        /* the last pipe that leaves */
    int outlets;                /* pipes and valves */
    const DripValveSize *valve; /* that feeds it */
} Place;

/* The price is only a weight, until the fittings' share of the pipes' price is dealt out. */
static void add(DripBilling *billing, DripItemKind kind, const DripStockPipe *pipe,
                DripTradeSize outlet, double count)
{
    gboolean elbow = kind == DRIP_ITEM_ELBOW_45 || kind == DRIP_ITEM_ELBOW_90;
    double weight = elbow ? 1 : kind == DRIP_ITEM_TEE ? TEE_WEIGHT : STRAIGHT_WEIGHT;
    drip_bill_add(billing,
                  (DripBillLine){kind,
                                 {.size = drip_trade_size(pipe), outlet},
                                 count,
                                 weight * pipe->size_mm * pipe->size_mm,
                                 pipe->priced || drip_bill_is_typed(billing, DRIP_PRICE_PLASTIC),
                                 NAN});
}

static void add_reducer(DripBilling *billing, const DripStockPipe *a, const DripStockPipe *b)
{
    if (a->size_mm != b->size_mm)
        add(billing, DRIP_ITEM_REDUCER, a->size_mm > b->size_mm ? a : b,
            drip_trade_size(a->size_mm > b->size_mm ? b : a), 1);
}

static DripPoint heading(const DripFarm *farm, const DripNode *node)
{
    return drip_point_towards(drip_node_before(farm->layout, node)->at, node->at);
}

static void add_bend(DripBilling *billing, const Place *place)
{
    double cosine =
        drip_point_dot(heading(billing->farm, place->in), heading(billing->farm, place->out));
    double degrees = acos(CLAMP(cosine, -1, 1)) * 180 / G_PI;
    gboolean coiled = drip_bill_coil_m(billing, place->in->pipe) > 0;
    if (degrees > (coiled ? LEAST_COILED_ELBOW_DEG : LEAST_ELBOW_DEG) + 1e-6)
        add(billing, degrees > LEAST_SQUARE_DEG ? DRIP_ITEM_ELBOW_90 : DRIP_ITEM_ELBOW_45,
            place->in->pipe, no_outlet, 1);
}

/* Places are two for each node: its own, and for a valve the side of its submain. */
static int place_before(const DripFarm *farm, const DripNode *node)
{
    gboolean submain = node->part == DRIP_PART_SUBMAIN;
    for (;; node = drip_node_before(farm->layout, node)) {
        const DripNode *parent = drip_node_before(farm->layout, node);
        if (submain && parent->part == DRIP_PART_VALVE)
            return 2 * node->parent + 1;
        if (parent->parent < 0 || drip_bill_has_pipe(parent))
            return 2 * node->parent;
    }
}

static const DripStockPipe *pipe_of(const Place *place)
{
    const DripNode *node = place->in != NULL ? place->in : place->widest;
    return node != NULL ? node->pipe : NULL;
}

static void list_places(const DripFarm *farm, Place *places)
{
    for (int i = 1; i < drip_count_nodes(farm->layout); i++) {
        const DripNode *node = drip_layout_node(farm->layout, i);
        if (node->parent < 0)
            continue;
        Place *before = &places[place_before(farm, node)];
        if (drip_bill_has_pipe(node)) {
            places[2 * (gsize)i].in = before->out = node;
            before->outlets++;
            if (before->widest == NULL || node->pipe->size_mm > before->widest->pipe->size_mm)
                before->widest = node;
        }
        if (node->part == DRIP_PART_VALVE) {
            (drip_bill_has_pipe(node) ? &places[2 * (gsize)i] : before)->outlets++;
            places[2 * i + 1].valve =
                drip_block_valve_size(farm->solution, drip_layout_block(farm->layout, node->block));
        }
    }
}

static void join(DripBilling *billing, const Place *places, int index)
{
    const DripNode *node = drip_layout_node(billing->layout, index);
    const Place *before = &places[place_before(billing->farm, node)];
    const Place *after = &places[2 * index + 1];
    if (drip_bill_has_pipe(node))
        add_reducer(billing, pipe_of(before), node->pipe);
    const DripStockPipe *sides[] = {drip_bill_has_pipe(node) ? node->pipe : pipe_of(before),
                                    pipe_of(after)};
    for (int side = 0; side < 2 && after->valve != NULL; side++)
        if (sides[side] != NULL)
            add(billing, DRIP_ITEM_VALVE_ADAPTOR, sides[side], (DripTradeSize){after->valve->name},
                1);
}

/* A coil is joined to the next where a pipe is longer than it; sticks have their own sockets. */
static void add_couplers(DripBilling *billing, const DripNode *node)
{
    double coil_m = drip_bill_has_pipe(node) ? drip_bill_coil_m(billing, node->pipe) : 0;
    if (coil_m > 0)
        add(billing, DRIP_ITEM_COUPLER, node->pipe, no_outlet, round(node->length_m / coil_m));
}

static int by_kind(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    const DripBillLine *a = first;
    const DripBillLine *b = second;
    int order = (int)a->kind - (int)b->kind;
    return order != 0 ? order : (a->price < b->price) - (a->price > b->price);
}

void drip_bill_fittings(DripBilling *billing, double pipes_cost)
{
    const DripFarm *farm = billing->farm;
    GArray *bill = billing->lines;
    guint first = bill->len;
    g_autofree Place *places = g_new0(Place, 2 * drip_count_nodes(farm->layout));
    double weight = 0;
    list_places(farm, places);
    for (const Place *place = places; place < places + 2 * (gsize)drip_count_nodes(farm->layout);
         place++) {
        if (pipe_of(place) != NULL && place->outlets > 1)
            add(billing, DRIP_ITEM_TEE, pipe_of(place), no_outlet, place->outlets - 1);
        else if (place->in != NULL && place->out != NULL)
            add_bend(billing, place);
    }
    for (int i = 1; i < drip_count_nodes(farm->layout); i++) {
        if (drip_layout_node(farm->layout, i)->parent >= 0)
            join(billing, places, i);
        add_couplers(billing, drip_layout_node(farm->layout, i));
    }
    g_qsort_with_data(drip_bill_line(bill, first), (int)(bill->len - first), sizeof(DripBillLine),
                      by_kind, NULL);
    for (guint i = first; i < bill->len; i++)
        weight += drip_bill_line(bill, i)->quantity * drip_bill_line(bill, i)->price;
    for (guint i = first; i < bill->len; i++)
        drip_bill_line(bill, i)->price *= billing->prices->fittings * pipes_cost / weight;
}
