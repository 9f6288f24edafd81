#include "maps/draw/page.h"

DripBox drip_page_map(const DripPage *page)
{
    return (DripBox){page->window.low,
                     {page->window.high.x, page->window.high.y - DRIP_SCALE_BAR_MM}};
}

DripPoint drip_page_from_land(const DripPage *page, DripPoint local)
{
    DripPoint away = drip_point_minus(local, page->centre);
    return drip_point_step(drip_box_middle(drip_page_map(page)), (DripPoint){away.x, -away.y},
                           1000 / page->scale);
}

DripPoint drip_page_to_land(const DripPage *page, DripPoint mm)
{
    DripPoint away = drip_point_minus(mm, drip_box_middle(drip_page_map(page)));
    return drip_point_step(page->centre, (DripPoint){away.x, -away.y}, page->scale / 1000);
}
