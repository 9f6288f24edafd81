/* A finished design as features on a map: what the drawing and every export are made from. */
#pragma once

#include "farm/system/farm.h"

/* In the order of drawing. The first two are areas, the last two points, and the rest lines. */
typedef enum {
    DRIP_LAYER_FIELD,
    DRIP_LAYER_BLOCK,
    DRIP_LAYER_CONTOUR,
    DRIP_LAYER_LATERAL,
    DRIP_LAYER_MAIN,
    DRIP_LAYER_SUBMAIN,
    DRIP_LAYER_VALVE,
    DRIP_LAYER_SOURCE,
    DRIP_N_LAYERS,
} DripPlanLayer;

typedef enum {
    DRIP_FIGURE_SHIFT,
    DRIP_FIGURE_LENGTH,
    DRIP_FIGURE_BORE,
    DRIP_FIGURE_AREA,
    DRIP_FIGURE_FLOW,
    DRIP_FIGURE_HEAD, /* a valve's setting, or what the source must give */
    DRIP_FIGURE_RUN_TIME,
    DRIP_FIGURE_LATERALS,
    DRIP_FIGURE_OUTLETS,
    DRIP_FIGURE_ELEVATION,
    DRIP_N_FIGURES,
} DripFigure;

typedef struct {
    const char *name;
    const char *field, *block, *pipe; /* NULL where there is none */
    const char *size;                 /* of the pipe, as short as tells it from the others */
    double figures[DRIP_N_FIGURES];   /* NAN where there is none */
    int line;                         /* of a lateral, among its field's */
    double line_spacing_m;
    /* In the local frame. An area's outer rings go anticlockwise, each followed by its holes. A
     * lateral's second part is the plain tube that leads to it. */
    int n_parts;
    DripRing *parts;
} DripMark;

typedef struct {
    const char *title;
    const char *date;
    gboolean is_us; /* words are in feet, psi and gpm */
    int utm_zone;   /* of an outline in metres, where the design itself does not tell; or 0 */
} DripSitePlanOptions;

typedef struct {
    const DripFarm *farm; /* borrowed */
    const DripLand *land;
    DripFrame frame;
    DripSitePlanOptions options;
    DripWords stamp;
    double interval_m; /* between contours; 0 without any */
    GArray *marks[DRIP_N_LAYERS];
    GStringChunk *strings;
} DripSitePlan;

DripSitePlan *drip_site_plan_new(const DripFarm *farm, const DripSitePlanOptions *options);
void drip_site_plan_free(DripSitePlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripSitePlan, drip_site_plan_free)

static inline int drip_site_plan_count(const DripSitePlan *plan, DripPlanLayer layer)
{
    return (int)plan->marks[layer]->len;
}

static inline const DripMark *drip_site_plan_mark(const DripSitePlan *plan, DripPlanLayer layer,
                                                  int index)
{
    return &g_array_index(plan->marks[layer], DripMark, index);
}

/* Leaves out the points that lie in line with their neighbours. */
void drip_mark_add_part(DripMark *mark, const DripPoint *points, int count);

/* Adds the rings round the ground that a block's laterals water. */
void drip_mark_add_block(DripMark *mark, const DripFarm *farm, const DripBlock *block);
