#include "maps/read/sort.h"

#include "base/text.h"
#include "maps/read/rings.h"

enum { MAX_CHAINED = 2000 };

#define DEGREE_M 111200.0
#define MENDING_WORK 3e8
/* A line closes when its gap is within this share of its length; within the second, if the gap is
 * no more than a receiver's error; within the third, if it is named as a field. */
#define GAP_SHARE 0.05
#define SMALL_GAP_SHARE 0.15
#define SMALL_GAP_M 10
#define NAMED_GAP_SHARE 0.45
#define JOINT_M 0.5
#define NO_CONTOUR (DRIP_WORD_FIELD | DRIP_WORD_EDGE | DRIP_WORD_OBSTACLE | DRIP_WORD_WAY)

gboolean drip_shape_is_level(const DripLayer *layer, const DripShape *shape)
{
    const DripSpot *spots = &layer->spots[shape->first];
    for (int i = 0; i < shape->count; i++)
        if (!(fabs(spots[i].elevation_m - spots[0].elevation_m) <= 0.001))
            return FALSE;
    return TRUE;
}

gboolean drip_layer_has_fields(const DripLayer *layer)
{
    for (int i = 0; i < layer->n_shapes; i++)
        if (layer->shapes[i].kind == DRIP_SHAPE_OUTER)
            return TRUE;
    return FALSE;
}

/* Metres in a unit east and in one north: near enough for gaps and loops. */
static DripPoint scale_at(const DripLayer *layer, DripPoint place)
{
    if (layer->system.kind != DRIP_CRS_DEGREES)
        return (DripPoint){layer->system.unit_m, layer->system.unit_m};
    return (DripPoint){DEGREE_M * fmax(cos(place.y * G_PI / 180), 0.01), DEGREE_M};
}

static DripPoint metres_from(const DripLayer *layer, DripPoint origin, DripPoint place)
{
    DripPoint scale = scale_at(layer, origin);
    DripPoint step = drip_point_minus(place, origin);
    if (layer->system.kind == DRIP_CRS_DEGREES)
        step.x = remainder(step.x, 360);
    return (DripPoint){step.x * scale.x, step.y * scale.y};
}

/* In metres from its first spot; NULL when memory is short. */
static DripSpot *measure(const DripLayer *layer, const DripShape *shape)
{
    const DripSpot *spots = &layer->spots[shape->first];
    DripSpot *copy = g_try_new(DripSpot, shape->count);
    for (int i = 0; copy != NULL && i < shape->count; i++)
        copy[i] = (DripSpot){metres_from(layer, spots[0].at, spots[i].at), spots[i].elevation_m};
    return copy;
}

static DripWords called(const DripShape *shape)
{
    return shape->name[0] != '\0' ? drip_quote(shape->name) : (DripWords){"an unnamed shape"};
}

gboolean drip_sort_ring(DripSorter *sorter, DripShape *shape)
{
    g_autofree DripSpot *copy = measure(sorter->layer, shape);
    int count = shape->count;
    DripRingState state =
        copy != NULL ? drip_ring_mend(copy, &count, &sorter->work) : DRIP_RING_FLAT;
    if (state == DRIP_RING_FLAT || (state == DRIP_RING_CROSSED && shape->walked))
        return FALSE;
    DripSpot *spots = &sorter->layer->spots[shape->first];
    DripPoint origin = spots[0].at;
    DripPoint scale = scale_at(sorter->layer, origin);
    for (int i = 0; i < count; i++)
        spots[i] =
            (DripSpot){{origin.x + copy[i].at.x / scale.x, origin.y + copy[i].at.y / scale.y},
                       copy[i].elevation_m};
    shape->count = count;
    if (state == DRIP_RING_MENDED)
        drip_map_note(sorter->notes, "Where an edge crossed itself, the small loop was cut off.");
    return TRUE;
}

/* Returns how many spots lead back to the start, or 0 for a line that stays open. */
static int closing_count(const DripLayer *layer, const DripShape *shape, double *gap_m)
{
    g_autofree DripSpot *copy = measure(layer, shape);
    double share = INFINITY;
    int count = copy != NULL ? drip_line_return(copy, shape->count, gap_m, &share) : 0;
    gboolean named = shape->words & (DRIP_WORD_FIELD | DRIP_WORD_EDGE) && shape->count > 3;
    if (share <= GAP_SHARE || (share <= SMALL_GAP_SHARE && *gap_m <= SMALL_GAP_M))
        return count - (*gap_m < JOINT_M);
    return named && share <= NAMED_GAP_SHARE && !(shape->words & DRIP_WORD_WAY) ? shape->count : 0;
}

static void close_line(DripSorter *sorter, DripShape *shape)
{
    double gap_m = 0;
    DripShape ring = *shape;
    ring.count = closing_count(sorter->layer, shape, &gap_m);
    ring.walked = TRUE;
    if (ring.count < 3 || (shape->words & DRIP_WORD_WAY && !(shape->words & DRIP_WORD_FIELD)))
        return;
    if (!drip_sort_ring(sorter, &ring)) {
        drip_map_note(sorter->notes,
                      "The line of %s crosses itself or encloses nothing, so it is "
                      "no outline.",
                      called(shape).text);
        return;
    }
    *shape = ring;
    shape->kind = DRIP_SHAPE_OUTER;
    if (gap_m >= JOINT_M)
        drip_map_note(sorter->notes, "The line of %s was closed across a gap of %s m.",
                      called(shape).text, drip_digits(gap_m, gap_m < 10 ? 2 : 3).text);
}

static void sort_lines(DripSorter *sorter)
{
    DripLayer *layer = sorter->layer;
    DripShape *end = layer->shapes + layer->n_shapes;
    double low_m = INFINITY;
    double high_m = -INFINITY;
    for (const DripShape *shape = layer->shapes; shape < end; shape++) {
        if (shape->kind == DRIP_SHAPE_LINE && drip_shape_is_level(layer, shape)) {
            low_m = fmin(low_m, layer->spots[shape->first].elevation_m);
            high_m = fmax(high_m, layer->spots[shape->first].elevation_m);
        }
    }
    for (DripShape *shape = layer->shapes; shape < end; shape++) {
        if (shape->kind != DRIP_SHAPE_LINE)
            continue;
        gboolean named = shape->words & DRIP_WORD_CONTOUR;
        if (drip_shape_is_level(layer, shape) &&
            (named || (high_m > low_m && !(shape->words & NO_CONTOUR))))
            shape->kind = DRIP_SHAPE_CONTOUR;
        else if (!named && !(shape->folder_words & DRIP_WORD_CONTOUR))
            close_line(sorter, shape);
    }
}

/* Appends the line that goes on from the last spot, and strikes it from `open`. */
static gboolean extend_chain(DripLayer *layer, GArray *open, GError **error)
{
    DripPoint end = layer->spots[layer->n_spots - 1].at;
    for (guint i = 0; i < 2 * open->len; i++) {
        DripShape line = layer->shapes[g_array_index(open, int, i / 2)];
        int step = i % 2 == 0 ? 1 : -1;
        int start = step > 0 ? line.first : line.first + line.count - 1;
        DripPoint gap = metres_from(layer, end, layer->spots[start].at);
        if (drip_point_dot(gap, gap) > JOINT_M * JOINT_M)
            continue;
        g_array_remove_index(open, i / 2);
        return drip_layer_copy(layer, start + step, line.count - 1, step, error);
    }
    return FALSE;
}

/* A drawing may have each side of a field as a line of its own. */
static gboolean chain_lines(DripSorter *sorter, GError **error)
{
    DripLayer *layer = sorter->layer;
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < layer->n_shapes && open->len <= MAX_CHAINED; i++)
        if (layer->shapes[i].kind == DRIP_SHAPE_LINE &&
            !((layer->shapes[i].words | layer->shapes[i].folder_words) &
              (DRIP_WORD_WAY | DRIP_WORD_CONTOUR)))
            g_array_append_val(open, i);
    while (open->len > 1 && open->len <= MAX_CHAINED && *error == NULL) {
        DripShape first = layer->shapes[g_array_index(open, int, 0)];
        g_array_remove_index(open, 0);
        if (!drip_layer_begin(layer, DRIP_SHAPE_LINE, error) ||
            !drip_layer_copy(layer, first.first, first.count, 1, error))
            return FALSE;
        int joined = 0;
        while (extend_chain(layer, open, error))
            joined++;
        DripShape *chain = &layer->shapes[layer->n_shapes - 1];
        chain->name = first.name;
        chain->feature = layer->n_features++;
        if (joined > 0)
            close_line(sorter, chain);
        if (chain->kind == DRIP_SHAPE_LINE)
            layer->n_spots = layer->shapes[--layer->n_shapes].first;
        else
            sorter->lines_joined += joined + 1;
    }
    return *error == NULL;
}

static void note_open_lines(DripSorter *sorter)
{
    const DripLayer *layer = sorter->layer;
    const DripShape *first = NULL;
    int count = -sorter->lines_joined;
    for (const DripShape *shape = layer->shapes; shape < layer->shapes + layer->n_shapes; shape++) {
        count += shape->kind == DRIP_SHAPE_LINE;
        first = first == NULL && shape->kind == DRIP_SHAPE_LINE ? shape : first;
    }
    if (count == 1 && first != NULL && sorter->lines_joined == 0)
        drip_map_note(sorter->notes,
                      "The line of %s does not close round a field and is no contour.",
                      called(first).text);
    else if (count > 0)
        drip_map_note(sorter->notes,
                      "Lines that neither close round a field nor have a contour's "
                      "height: %d.",
                      count);
}

gboolean drip_layer_sort(DripLayer *layer, GPtrArray *notes, GError **error)
{
    DripSorter sorter = {layer, notes, MENDING_WORK};
    if (layer->n_shapes == 0)
        return TRUE;
    drip_sort_heights(layer);
    for (DripShape *shape = layer->shapes; shape < layer->shapes + layer->n_shapes; shape++) {
        if (shape->kind >= DRIP_SHAPE_OUTER && !drip_sort_ring(&sorter, shape)) {
            drip_map_note(notes, "A ring of %s encloses nothing, and is left out.",
                          called(shape).text);
            shape->kind = DRIP_SHAPE_NOTHING;
        }
    }
    sort_lines(&sorter);
    if (!drip_layer_has_fields(layer) && !chain_lines(&sorter, error))
        return FALSE;
    note_open_lines(&sorter);
    return drip_sort_points(&sorter, error);
}
