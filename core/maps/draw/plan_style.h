/* The colours and the words that the drawing and the exports have in common. */
#pragma once

#include "maps/draw/plan.h"

typedef struct {
    const char *name;   /* "submain" */
    const char *plural; /* "Submains" */
    int colour;         /* 0xRRGGBB */
} DripLayerStyle;

typedef struct {
    const char *key; /* for programs; its value is in the quantity's own unit */
    const char *label;
    DripQuantity quantity;
} DripFigureStyle;

extern const DripLayerStyle drip_layer_styles[DRIP_N_LAYERS];
extern const DripFigureStyle drip_figure_styles[DRIP_N_FIGURES];

enum { DRIP_SHIFT_COLOURS = 12 };

/* Pale, so that lines and words stand out on it. */
int drip_shift_colour(double shift);

/* With at most so many decimals, and a point. */
DripWords drip_decimals(double value, int decimals);

/* Rounded as an installer would say it, with its unit: "120 m", "14.2 m³/h", "1 h 20 min". */
DripWords drip_site_plan_show(const DripSitePlan *plan, double value, DripQuantity quantity);
DripWords drip_mark_show(const DripSitePlan *plan, const DripMark *mark, DripFigure figure);

/* Text for XML. */
void drip_xml_append(GString *out, const char *text);
