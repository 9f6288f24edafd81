#include "maps/export/export.h"

#include "maps/draw/drawing.h"

GString *drip_export_svg(const DripSitePlan *plan)
{
    g_autoptr(DripDrawing) drawing = drip_drawing_new_single(plan, 3);
    return g_steal_pointer(&drawing->pages->svg);
}

DripPoint drip_export_point(const DripSitePlan *plan, DripPoint local, gboolean in_degrees)
{
    DripPoint point = drip_frame_out(&plan->frame, local);
    if (!in_degrees)
        return (DripPoint){point.x / plan->frame.unit_m, point.y / plan->frame.unit_m};
    drip_frame_to_degrees(&plan->frame, local, &point.y, &point.x);
    return point;
}
