/* A page of the drawing, and the steps in making one. */
#pragma once

#include "maps/draw/plan_style.h"
#include "maps/draw/room.h"
#include "maps/draw/svg.h"

enum { DRIP_LABEL_LINES = 3 };

/* Words on the map, in millimetres on the page. */
typedef struct {
    DripPlanLayer layer;
    DripPatch patch;
    int n_lines;
    DripWords lines[DRIP_LABEL_LINES];
    DripFont fonts[DRIP_LABEL_LINES];
    gboolean has_leader;
    DripPoint leader[2];
} DripLabel;

typedef struct {
    const DripSitePlan *plan;
    DripPoint size_mm;
    DripBox frame;    /* round map and panel */
    DripBox window;   /* the map */
    DripPoint centre; /* of the window, in the local frame */
    double scale;     /* 1 to this */
    DripBox own;      /* in the local frame: what is in it must get its label on this page */
    GArray *labels;
    int left_out; /* labels of blocks, valves and pipes that found no room */
    GString *svg;
} DripPage;

typedef struct {
    int paper;        /* 4 for A4 */
    gboolean is_wide; /* landscape */
    int n_pages;      /* the whole farm; then its parts, when the labels need more room */
    DripPage *pages;
    int left_out;
} DripDrawing;

#define DRIP_PART_INK 0x7B3FA0
#define DRIP_VALVE_MM 1.5  /* the radius of its symbol */
#define DRIP_SOURCE_MM 1.8 /* half the side of its symbol */
/* The foot of the window, where the scale bar stands and no map is drawn. */
#define DRIP_SCALE_BAR_MM 10

/* Fills in the labels, and counts those left out. The key to the DripPages in `parts`, unless that
 * is NULL, leaves valves and pipes to them. */
void drip_page_label(DripPage *page, const GArray *parts);

/* Between the local frame and the page. */
DripPoint drip_page_from_land(const DripPage *page, DripPoint local);
DripPoint drip_page_to_land(const DripPage *page, DripPoint mm);

/* The middle of a line's baseline. */
DripPoint drip_label_baseline(const DripLabel *label, int line);

/* The window without its foot. */
DripBox drip_page_map(const DripPage *page);

/* Only every so many of a field's laterals is drawn, where all would run together. */
int drip_page_lateral_step(const DripPage *page, double line_spacing_m);

DripPen drip_layer_pen(DripPlanLayer layer);
void drip_svg_symbol(GString *svg, DripPlanLayer layer, DripPoint at);

/* The map with its labels, scale bar and north arrow. */
void drip_page_draw_map(const DripDrawing *drawing, int number);

/* The title block and the legend stand in columns beside or below the window. */
DripBox drip_panel_window(const DripSitePlan *plan, DripBox frame);
void drip_page_draw_panel(const DripDrawing *drawing, int number);
