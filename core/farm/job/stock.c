#include "farm/job/stock.h"

#include <string.h>

#include "farm/job/price_list.h"
#include "input/value.h"

#define PVC_KG_PER_L 1.4
#define PE_KG_PER_L 0.95
#define NARROWEST_PVC_MM 20.0 /* that most dealers stock */
#define SHORT_LIST 5          /* pipes; so few were picked one by one, and are all wanted */
#define USUAL_SDR 21.0        /* for a pipe whose wall is not known */
#define USUAL_VELOCITY_M_S 1  /* where the rough law of friction is exact */

static double price_by_weight(const DripStockPipe *pipe, double plastic_price)
{
    const DripPipe *listed = pipe->listed;
    double wall_mm = listed != NULL && listed->wall_mm > 0 ? listed->wall_mm
                                                           : pipe->bore.bore_mm / (USUAL_SDR - 2);
    gboolean is_pvc = listed == NULL || g_str_has_prefix(listed->name, "PVC");
    double litres = G_PI * (pipe->bore.bore_mm + wall_mm) * wall_mm / 1000;
    return round(1000 * plastic_price * litres * (is_pvc ? PVC_KG_PER_L : PE_KG_PER_L)) / 1000;
}

/* The offer's price is NAN for a pipe to be priced by weight. */
static DripStockPipe stock_pipe(const DripStockTerms *terms, const DripPipeOffer *offer)
{
    DripPipeStrength strength = drip_safety_strength(&terms->safety, offer->name, offer->rating_m,
                                                     terms->friction.temperature_c);
    DripStockPipe pipe = {
        .name = g_string_chunk_insert_const(terms->names, offer->name),
        .listed = drip_pipe_in_cell(&(DripCell){DRIP_CELL_TEXT, .text = offer->name}),
        .priced = !isnan(offer->price),
        .rating_m = isnan(strength.rating_m) ? INFINITY : strength.rating_m,
        .wave_speed_m_s = strength.wave_speed_m_s,
        .area_lph = 1 / drip_velocity_m_s(1, offer->bore_mm),
        .bore = drip_bore(&terms->friction, offer->bore_mm),
    };
    double flow_lph = USUAL_VELOCITY_M_S * pipe.area_lph;
    pipe.resistance = drip_bore_gradient(&pipe.bore, flow_lph, NULL) / drip_flow_power(flow_lph);
    pipe.size_mm = pipe.listed != NULL && pipe.listed->outside_mm > 0 ? pipe.listed->outside_mm
                                                                      : offer->bore_mm;
    pipe.price = pipe.priced ? offer->price : price_by_weight(&pipe, terms->plastic_price);
    const DripListedPrice *own = drip_price_list_find(terms->price_list, pipe.listed);
    if (own != NULL && !isnan(own->price)) {
        pipe.price = own->price;
        pipe.priced = TRUE;
    }
    return pipe;
}

static void insert(DripStock *stock, DripStockPipe pipe)
{
    int place = stock->count++;
    for (; place > 0 && stock->at[place - 1].bore.bore_mm > pipe.bore.bore_mm; place--)
        stock->at[place] = stock->at[place - 1];
    stock->at[place] = pipe;
}

/* Sizes that a catalogue has and few dealers do. */
static gboolean is_rare(const DripStockPipe *pipe, guint listed)
{
    return listed > SHORT_LIST &&
           (strstr(pipe->name, "PVC 3-1/2 ") != NULL ||
            (g_str_has_prefix(pipe->name, "PVC") && pipe->bore.bore_mm < NARROWEST_PVC_MM));
}

gboolean drip_stock_read(DripStock *stock, const DripStockTerms *terms, const DripArg *pipes,
                         GError **error)
{
    gboolean priced = FALSE;
    g_autoptr(GArray) offers = drip_offers_read(pipes, &priced, error);
    for (guint i = 0; offers != NULL && i < offers->len && stock->count < DRIP_MAX_OFFERS; i++) {
        DripPipeOffer offer = g_array_index(offers, DripPipeOffer, i);
        offer.price = priced ? offer.price : NAN;
        DripStockPipe pipe = stock_pipe(terms, &offer);
        const DripListedPrice *own = drip_price_list_find(terms->price_list, pipe.listed);
        if (own != NULL ? own->stocked : priced || !is_rare(&pipe, offers->len))
            insert(stock, pipe);
    }
    return offers != NULL;
}

gboolean drip_stock_add_catalogue(DripStock *stock, const DripStockTerms *terms, const char *name)
{
    const DripCell cell = {DRIP_CELL_TEXT, .text = name};
    const DripArg arg = {drip_offer_keys, TRUE, .grid = &(DripGrid){1, 1, &cell}};
    return drip_stock_read(stock, terms, &arg, NULL);
}

gboolean drip_stock_find(const DripStock *stock, const DripStockTerms *terms, const DripCell *cell,
                         DripStockPipe *pipe, GError **error)
{
    static const DripParam param = {"pipe", DRIP_ANY_BORE};
    g_autofree char *typed = drip_cell_to_text(cell);
    DripArg bore;
    for (int i = 0; i < stock->count; i++) {
        *pipe = stock->at[i];
        if (g_ascii_strcasecmp(pipe->name, typed) == 0)
            return TRUE;
    }
    if (!drip_read_cell(&param, cell, NULL, &bore, error))
        return FALSE;
    const DripPipe *listed = drip_pipe_in_cell(cell);
    for (int i = 0; i < stock->count; i++) {
        *pipe = stock->at[i];
        if (listed != NULL ? pipe->listed == listed : fabs(pipe->bore.bore_mm - bore.number) < 1e-6)
            return TRUE;
    }
    DripWords measure = drip_show(bore.number, DRIP_BORE);
    DripPipeOffer offer = {listed != NULL ? (char *)listed->name : measure.text, bore.number, NAN,
                           listed != NULL ? listed->rating_m : NAN};
    *pipe = stock_pipe(terms, &offer);
    return TRUE;
}
