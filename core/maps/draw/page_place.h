/* Finding a free place for a label. */
#pragma once

#include "maps/draw/page.h"

#define DRIP_SMALL_TYPE_MM 2.2

/* Offer it places, and then settle on the cheapest. */
typedef struct {
    DripPage *page;
    DripRoom *room;
    DripLabel label;
    double cost; /* of the place that the label holds; INFINITY while it has none */
} DripPlacing;

DripPlacing drip_placing_start(DripPage *page, DripRoom *room, DripPlanLayer layer);

/* A long line is cut short. */
void drip_placing_add_line(DripPlacing *placing, DripFont font, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Centred there, and reading along or against the unit vector, whichever is upright. */
void drip_placing_offer(DripPlacing *placing, DripPoint centre, DripPoint along, double cost);

/* On either side of the segment, with a gap, and best at its middle. */
void drip_placing_offer_beside(DripPlacing *placing, DripPoint a, DripPoint b, double gap_mm);

/* Level, all round the point: right beside it if `may_touch`, and further off with a leader. */
void drip_placing_offer_round(DripPlacing *placing, DripPoint point, double gap_mm,
                              gboolean may_touch, double cost);

/* Puts the label on the page, unless its best place costs `most` or more. */
gboolean drip_placing_settle(DripPlacing *placing, double most);

/* For a label that the plan needs: it is counted as left out if this point is the page's own. */
void drip_placing_insist(DripPlacing *placing, DripPoint local);

/* The two ends of as much of an edge as is on the map; FALSE when nothing is. */
gboolean drip_page_edge(const DripPage *page, const DripRing *part, int corner, DripPoint *ends);

void drip_page_label_block(DripPage *page, DripRoom *room, const DripMark *mark);

/* Fields and contours, in the room that is left. */
void drip_page_label_land(DripPage *page, DripRoom *room);
