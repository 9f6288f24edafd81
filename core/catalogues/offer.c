#include "catalogues/offer.h"

#include <string.h>

#include "base/error.h"
#include "catalogues/choice.h"
#include "catalogues/pipe_words.h"
#include "catalogues/rating.h"
#include "input/heading.h"
#include "input/table_open.h"
#include "input/value.h"

/* A bore beside a pipe's name may be the mean one, a little under the catalogue's. */
#define SAME_BORE 0.03
/* For the material of a pipe whose wall is not known: outside diameter over wall. */
#define USUAL_SDR 21.0

enum { BORE, PRICE, RATING, NAME, MAX_ROWS = 1000 };

const DripParam drip_offer_keys[] = {
    {"pipes", .form = DRIP_FORM_GRID,
     .help = "The pipes to choose from: catalogues such as \"PVC PN6, PVC PN10\", or a table of "
             "bore or pipe name, price per m (optional) and rating (optional)"},
    {NULL},
};

/* "$2.10" or "2,10 €". */
static gboolean read_money(const char *text, double *price, GError **error)
{
    g_auto(GStrv) parts = g_regex_split_simple("^\\p{Sc} ?| ?\\p{Sc}$", text, 0, 0);
    g_autofree char *figure = g_strjoinv("", parts);
    DripCell cell = {DRIP_CELL_TEXT, .text = figure};
    if (drip_cell_is_blank(&cell) || !g_ascii_isdigit(figure[strlen(figure) - 1]))
        return drip_fail(error, "%s is not a number", drip_quote(text).text);
    return drip_read_in_unit(&cell, drip_units(), price, error);
}

#define CURRENCIES                                                                                 \
    "usd|eur|euros?|gbp|inr|rs|rupees?|dollars?|aud|nzd|cad|chf|zar|rand|kes|kshs?|tzs|ugx|ngn|"   \
    "ghs|etb|birr|f?cfa|xof|mad|dh|egp|tnd|try|tl|ils|nis|brl|mxn|ars|clp|cop|pen|pesos?|cny|rmb|" \
    "jpy|pkr|bdt|lkr|npr|idr|rp|php|thb|vnd|pln|sek|dkk|nok|kr"
#define MONEY_WORDS                                                                                \
    "(.*[_/])?(\\w*\\p{Sc}\\w*|prices?|costs?|^rate|tariff?|quote|mrp|precios?|pre[cç]os?|prix|"  \
    "\\w*preis|prezzo|prijs|cena|fiyat|harga|bei|cost[eo]|custo|co[uû]t|kosten|цена|" CURRENCIES   \
    ")([_/].*)?|per_m(etre|eter)?"

static const DripParam columns[] = {
    {"bore", DRIP_ANY_BORE, DRIP_OPTIONAL,
     .aliases = "|diameter|id|inside_diameter|inner_diameter|internal_diameter|",
     .loosely = DRIP_BORE_WORDS},
    {"price", DRIP_NUMBER, DRIP_WITHIN(0, 1e9), DRIP_OPTIONAL, .read_text = read_money,
     .aliases = "|cost|rate|price/m|cost/m|price_per_m|cost_per_m|price_per_metre|price_per_meter|"
                "unit_price|unit_cost|",
     .loosely = "(?!.*total)(?:" MONEY_WORDS ")"},
    DRIP_RATING_COLUMN(
        "(?!.*(burst|test|loss))(.*_)?(?:" DRIP_RATING_WORDS "|rating|strength|"
        "pressure|(working|max(imum)?|allowable)_(head|p)|p_?max|mop|wp|bar|psi|kpa|mpa|"
        "kgf?/cm[2²]|presi[oó]n|press[aã]o|pressione?|\\w*druck)(_.*)?"),
    {"name", .form = DRIP_FORM_CELL, DRIP_OPTIONAL, .aliases = "|pipe|product|size|"},
    {NULL},
};

static void clear_offer(gpointer offer)
{
    g_free(((DripPipeOffer *)offer)->name);
}

static gboolean add_choice(GArray *offers, const DripArg *arg, GError **error)
{
    g_autoptr(GPtrArray) pipes = drip_choice_read(arg->grid, arg->remarks, error);
    if (pipes == NULL) {
        g_prefix_error(error, "%s: ", arg->param->name);
        return FALSE;
    }
    for (guint i = 0; i < pipes->len; i++) {
        const DripPipe *pipe = pipes->pdata[i];
        DripPipeOffer offer = {g_strdup(pipe->name), pipe->bore_mm, NAN, pipe->rating_m, pipe};
        g_array_append_val(offers, offer);
    }
    return TRUE;
}

static char *name_for(const DripTable *table, int row, const DripPipe *pipe, double bore_mm)
{
    const DripCell *label = drip_table_cell(table, row, NAME);
    /* Without a header, a fourth column is more likely a remark than a name. */
    if (table->named[NAME] && label->kind == DRIP_CELL_TEXT && !drip_cell_is_blank(label))
        return drip_cell_to_text(label);
    const DripCell *typed = drip_table_cell(table, row, BORE);
    if (pipe != NULL && drip_pipe_is_open(typed->text))
        return drip_cell_to_text(typed);
    return g_strdup(pipe != NULL ? pipe->name : drip_show(bore_mm, DRIP_BORE).text);
}

static gboolean add_row(GArray *offers, const DripTable *table, int row, GError **error)
{
    DripArg read[NAME];
    for (int column = 0; column < NAME; column++)
        if (!drip_table_read(table, row, column, &read[column], error))
            return FALSE;
    if (!read[BORE].given)
        return drip_table_fail(table, row, error, "the bore or the pipe's name is missing");
    if (offers->len == MAX_ROWS)
        return drip_table_fail(table, row, error, "the list has more than %d rows", MAX_ROWS);
    if (offers->len > 0 &&
        read[PRICE].given == isnan(g_array_index(offers, DripPipeOffer, 0).price))
        return drip_table_fail(table, row, error, "%s; price every pipe or none",
                               read[PRICE].given ? "it has a price, but the first pipe has none"
                                                 : "the price is missing");
    const DripPipe *pipe = drip_pipe_in_cell(read[BORE].cell);
    DripPipeOffer offer = {name_for(table, row, pipe, read[BORE].number), read[BORE].number,
                           read[PRICE].number, read[RATING].number, pipe};
    const DripPipe *named = pipe == NULL ? drip_pipe_find(DRIP_PIPES, offer.name, NULL) : NULL;
    if (named != NULL && fabs(offer.bore_mm / named->bore_mm - 1) < SAME_BORE)
        offer.pipe = named;
    if (!read[RATING].given && offer.pipe != NULL)
        offer.rating_m = offer.pipe->rating_m;
    g_array_append_val(offers, offer);
    return TRUE;
}

/* Money has no units here, so a price per foot would pass for one per metre. */
static gboolean check_price_heading(const DripTable *table, GError **error)
{
    for (int row = MAX(table->header_row, 0); row < table->first_row; row++) {
        const DripCell *cell = drip_table_cell(table, row, PRICE);
        if (drip_heading_holds(cell, "(/|\\bp[eo]r|\\bpar|\\bpro) *(?!1 ?m\\b)(\\d|(ft|foot|feet|"
                                     "yd|yard|km|kg|lb|rolls?|coils?|lengths?|pipe|piece|pc|stick|"
                                     "joint)\\b)|\\b(each|(roll|coil) price)\\b"))
            return drip_table_fail(table, row, error, "prices must be per m, but the heading is %s",
                                   drip_quote(cell->text).text);
    }
    /* A heading in another script cannot be judged, and gets the explanation's warning. */
    const DripCell *heading = drip_table_heading(table, table->place[PRICE]);
    return table->named[PRICE] || !drip_heading_holds(heading, "[a-z]") ||
           !drip_table_holds_numbers(table, table->place[PRICE]) ||
           drip_table_fail(table, table->heading_row, error,
                           "the column %s stands where price belongs: head it price if it holds "
                           "that, or else leave it out of the range",
                           drip_quote(heading->text).text);
}

/* Pipe is sold by a size that is not its bore, and a list that gives the wall goes by that size. */
static gboolean check_bore_heading(const DripTable *table, GError **error)
{
    const DripCell *heading = drip_table_heading(table, table->place[BORE]);
    if (!drip_heading_holds(heading, "^(?!.*\\b(bore|i\\.?d|in(side|ner|ternal))\\b)") ||
        drip_table_cell(table, table->end_row - 1, BORE)->kind != DRIP_CELL_NUMBER)
        return TRUE;
    for (int place = 0; place < MIN(table->grid->columns, DRIP_MAX_TABLE_WIDTH); place++)
        if (drip_heading_holds(drip_table_heading(table, place), "\\b(wall|thickness)\\b") &&
            drip_table_is_stray(table, place))
            return drip_table_fail(table, table->heading_row, error,
                                   "beside a wall, %s is likely the outside diameter: give the "
                                   "inside one, under the heading bore",
                                   drip_quote(heading->text).text);
    if (drip_heading_holds(heading, "^(size|pipe|name|product)\\b"))
        drip_remark_warn(table->remarks,
                         "%s: the numbers under %s are taken as bores, not as outside or nominal "
                         "sizes",
                         table->name, drip_quote(heading->text).text);
    return TRUE;
}

/* "Size (in)" is a name's heading, and its unit matters once that column gives the bores. */
static gboolean take_names_as_bores(DripTable *table, GError **error)
{
    g_autofree char *strays = drip_table_strays(table);
    if (!drip_table_has(table, NAME))
        return drip_fail(error, "%s: the table has no column for bore or name%s", table->name,
                         strays);
    table->place[BORE] = table->place[NAME];
    table->place[NAME] = -1;
    table->named[NAME] = FALSE;
    for (int row = MAX(table->heading_row, 0); row < table->first_row; row++) {
        g_autofree char *unit = drip_heading_unit(drip_table_cell(table, row, BORE), TRUE);
        if (unit != NULL && drip_unit_find(unit) != NULL)
            table->unit[BORE] = drip_unit_find(unit);
    }
    return TRUE;
}

/* A mistyped first pipe without a price looks like a title, except that it has a size. */
static gboolean names_a_size(const DripCell *cell)
{
    if (cell->kind != DRIP_CELL_TEXT || !drip_pipe_is_meant(cell->text))
        return FALSE;
    g_auto(GStrv) words = drip_pipe_words(cell->text);
    for (char **word = words; *word != NULL; word++)
        if (g_ascii_isdigit(**word) && g_ascii_strtod(*word, NULL) < 1000)
            return TRUE;
    return FALSE;
}

static gboolean add_table(GArray *offers, const DripArg *pipes, GError **error)
{
    DripTable table;
    if (!drip_table_open(&table, pipes, columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    if (!table.named[NAME])
        drip_table_drop(&table, NAME);
    if ((!drip_table_has(&table, BORE) && !take_names_as_bores(&table, error)) ||
        !check_price_heading(&table, error) || !check_bore_heading(&table, error) ||
        !drip_rating_settle(&table, RATING, BORE, error))
        return FALSE;
    if (table.header_row < 0 && names_a_size(drip_table_cell(&table, table.first_row - 1, BORE)))
        table.first_row--;
    if (table.unit[BORE] == NULL)
        table.unit[BORE] = pipes->unit;
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) && !add_row(offers, &table, row, error))
            return FALSE;
    return TRUE;
}

static gboolean add_argument(GArray *offers, const DripArg *pipes, GError **error)
{
    const DripCell *cell = drip_grid_at(pipes->grid, 0, 0);
    DripArg bore;
    gboolean choice = drip_grid_is_single(pipes->grid)
                          ? cell->kind == DRIP_CELL_TEXT &&
                                !drip_read_cell(&columns[BORE], cell, NULL, &bore, NULL)
                          : drip_choice_is_meant(pipes->grid);
    return choice ? add_choice(offers, pipes, error) : add_table(offers, pipes, error);
}

/* Real walls are used only when all are known: a mixture could make a wider pipe look cheaper. */
static void price_by_material(GArray *offers)
{
    gboolean walls_known = TRUE;
    for (guint i = 0; i < offers->len; i++) {
        const DripPipe *pipe = g_array_index(offers, DripPipeOffer, i).pipe;
        walls_known = walls_known && pipe != NULL && !isnan(pipe->wall_mm);
    }
    for (guint i = 0; i < offers->len; i++) {
        DripPipeOffer *offer = &g_array_index(offers, DripPipeOffer, i);
        double wall_mm = walls_known ? offer->pipe->wall_mm : offer->bore_mm / (USUAL_SDR - 2);
        offer->price = G_PI * (offer->bore_mm + wall_mm) * wall_mm / 1000;
    }
}

static int by_bore_then_price(gconstpointer first, gconstpointer second)
{
    const DripPipeOffer *a = first;
    const DripPipeOffer *b = second;
    if (a->bore_mm != b->bore_mm)
        return a->bore_mm < b->bore_mm ? -1 : 1;
    return (a->price > b->price) - (a->price < b->price);
}

static gboolean tidy(GArray *offers, const char *name, GError **error)
{
    double dearest = 0;
    g_array_sort(offers, by_bore_then_price);
    for (guint i = offers->len; i-- > 0;) {
        const DripPipeOffer *offer = &g_array_index(offers, DripPipeOffer, i);
        dearest = MAX(dearest, offer->price);
        if (i > 0 && offer->bore_mm == offer[-1].bore_mm && !(offer->rating_m > offer[-1].rating_m))
            g_array_remove_index(offers, i);
    }
    if (dearest == 0)
        return drip_fail(error, "%s: every price is 0; give prices, or leave them blank", name);
    return offers->len <= DRIP_MAX_OFFERS ||
           drip_fail(error, "%s: there are %u sizes; at most %d are allowed", name, offers->len,
                     DRIP_MAX_OFFERS);
}

GArray *drip_offers_read(const DripArg *pipes, gboolean *priced, GError **error)
{
    g_autoptr(GArray) offers = g_array_new(FALSE, FALSE, sizeof(DripPipeOffer));
    g_array_set_clear_func(offers, clear_offer);
    if (pipes->grid == NULL) {
        drip_fail(error, "pipes is missing (%s)", drip_offer_keys[0].help);
        return NULL;
    }
    if (!add_argument(offers, pipes, error))
        return NULL;
    *priced = offers->len > 0 && !isnan(g_array_index(offers, DripPipeOffer, 0).price);
    if (!*priced)
        price_by_material(offers);
    return tidy(offers, pipes->param->name, error) ? g_steal_pointer(&offers) : NULL;
}

gboolean drip_offers_need_prices(gboolean priced, GError **error)
{
    return priced ||
           drip_fail(
               error,
               "there is no cost without prices: give pipes as a table of bore and price per m");
}
