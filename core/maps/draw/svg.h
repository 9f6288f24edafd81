/* Shapes and words as SVG, in millimetres from the top left of the paper. */
#pragma once

#include "land/point.h"

enum { DRIP_NO_COLOUR = -1, DRIP_WHITE = 0xFFFFFF, DRIP_INK = 0x1F2A33, DRIP_FAINT_INK = 0x5B6B77 };

typedef struct {
    int fill, stroke; /* 0xRRGGBB */
    double width_mm;
    double dash_mm; /* 0 for an unbroken line */
} DripPen;

typedef struct {
    double size_mm; /* of the type, of which a capital is about 0.7 */
    int colour;
    gboolean is_bold;
} DripFont;

typedef enum { DRIP_ALIGN_LEFT, DRIP_ALIGN_CENTRE, DRIP_ALIGN_RIGHT } DripAlign;

void drip_svg_begin(GString *svg, DripPoint size_mm);
void drip_svg_end(GString *svg);

/* What is drawn between these two is cut off at the box. One to a picture. */
void drip_svg_begin_clip(GString *svg, DripBox box);
void drip_svg_end_clip(GString *svg);

/* A path takes any number of parts, and one inside another is a hole. */
void drip_svg_begin_path(GString *svg, DripPen pen);
void drip_svg_add_part(GString *svg, const DripPoint *points, int count, gboolean is_closed);
void drip_svg_end_path(GString *svg);

/* Closed when the pen has a fill. */
void drip_svg_shape(GString *svg, DripPen pen, const DripPoint *points, int count);
void drip_svg_box(GString *svg, DripPen pen, DripBox box);
void drip_svg_circle(GString *svg, DripPen pen, DripPoint centre, double radius_mm);

/* `at` is on the baseline, which runs along the unit vector. */
void drip_svg_text(GString *svg, DripFont font, DripPoint at, DripPoint along, DripAlign align,
                   const char *text);

/* In Arial, Helvetica or Liberation Sans, which agree; generous for other scripts. */
double drip_text_width_mm(DripFont font, const char *text);

/* The length in bytes of as much as fits, which ends at a space where there is one. */
int drip_text_fit(DripFont font, const char *text, double width_mm);
