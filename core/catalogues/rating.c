#include "catalogues/rating.h"

#include "base/error.h"
#include "catalogues/pipe.h"
#include "input/heading.h"
#include "input/number.h"
#include "input/table_open.h"

gboolean drip_rating_read_text(const char *text, double *rating_m, GError **error)
{
    DripNumber number;
    if (g_ascii_strncasecmp(text, "PN", 2) != 0 ||
        !drip_number_scan(text + 2 + (text[2] == ' ' || text[2] == '-'), &number) ||
        number.rest[0] != '\0')
        return drip_fail(error, "%s is not a pressure, such as \"6 bar\", \"100 psi\" or \"PN6\"",
                         drip_quote(text).text);
    return drip_quantity_from(DRIP_HEAD, number.value, drip_unit_find("bar"), rating_m, error);
}

static gboolean has_own_unit(const DripCell *cell)
{
    double rating_m = 0;
    DripNumber number;
    g_autofree char *text = drip_cell_to_text(cell);
    return drip_cell_is_blank(cell) || drip_rating_read_text(text, &rating_m, NULL) ||
           (drip_number_scan(text, &number) && number.rest[0] != '\0');
}

gboolean drip_rating_settle(DripTable *table, int rating, int pipes, GError **error)
{
    const DripCell *heading = drip_table_heading(table, table->place[rating]);
    if (table->unit[rating] != NULL || !drip_heading_holds(heading, "."))
        return TRUE;
    g_autofree char *ending = drip_heading_unit(heading, TRUE);
    const DripUnit *unit = ending != NULL ? drip_unit_find(ending) : NULL;
    if (unit == NULL && drip_heading_holds(heading, "\\bpn\\b"))
        unit = drip_unit_find("bar");
    if (unit != NULL || drip_heading_holds(heading, "^(pressure |pipe )?rating\\b|\\bhead\\b")) {
        table->unit[rating] = unit;
        return TRUE;
    }
    gboolean plain = TRUE;
    gboolean rated = TRUE;
    for (int row = table->first_row; row < table->end_row && (plain || rated); row++) {
        if (drip_table_row_is_blank(table, row))
            continue;
        const DripPipe *pipe = drip_pipe_in_cell(drip_table_cell(table, row, pipes));
        plain = plain && has_own_unit(drip_table_cell(table, row, rating));
        rated = rated && pipe != NULL && !isnan(pipe->rating_m);
    }
    if (!plain && rated)
        drip_table_drop(table, rating);
    return plain || rated ||
           drip_table_fail(table, table->heading_row, error,
                           "the column %s does not say what pressure the pipes bear: give that "
                           "under a heading such as \"rating (bar)\" or \"rating (psi)\"",
                           drip_quote(heading->text).text);
}
