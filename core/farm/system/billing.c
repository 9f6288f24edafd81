#include "farm/system/billing.h"

#include <string.h>

/* Rules of thumb. */
#define SHORTEST_MAIN_M 0.2
#define WIDEST_COILED_MM 110

static gboolean is_same_size(const DripTradeSize *a, const DripTradeSize *b)
{
    return a->mm == b->mm && a->is_bore == b->is_bore && g_strcmp0(a->label, b->label) == 0;
}

static gboolean is_same(const DripItemSize *a, const DripItemSize *b)
{
    return g_strcmp0(a->product, b->product) == 0 && is_same_size(&a->size, &b->size) &&
           is_same_size(&a->outlet, &b->outlet) && a->bore_mm == b->bore_mm &&
           a->spacing_m == b->spacing_m && a->flow_lph == b->flow_lph &&
           a->volume_l == b->volume_l && a->power_kw == b->power_kw && a->head_m == b->head_m &&
           a->top_head_m == b->top_head_m && a->dial == b->dial &&
           a->compensating == b->compensating;
}

void drip_bill_add(DripBilling *billing, DripBillLine line)
{
    if (!(line.quantity > 0))
        return;
    for (guint i = 0; i < billing->lines->len; i++) {
        DripBillLine *same = drip_bill_line(billing->lines, i);
        if (same->kind != line.kind || !is_same(&same->size, &line.size))
            continue;
        same->price +=
            (line.price - same->price) * line.quantity / (same->quantity + line.quantity);
        same->quantity += line.quantity;
        same->typed = same->typed && line.typed;
        return;
    }
    g_array_append_val(billing->lines, line);
}

void drip_bill_pieces(DripBilling *billing, DripItemKind kind, DripItemSize size, double count,
                      double price, DripPriceKey key)
{
    drip_bill_add(billing,
                  (DripBillLine){kind, size, count, price, drip_bill_is_typed(billing, key), NAN});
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
    return stiff ? 0 : billing->prices->pipe_coil_m;
}
