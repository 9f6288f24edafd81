#include "input/spec.h"

#include <string.h>

#include "base/error.h"
#include "input/value.h"

enum { TYPED = -1, MAX_LISTED_BYTES = 2000 };

/* Where a key's value stands. It is read last, so that an overridden value is never judged. */
typedef struct {
    DripArg arg;
    DripGrid value;
    const DripCell *label;
    const DripCell *unit;
    int item;
    int row; /* TYPED for a label and value in the formula */
} Entry;

struct DripSpec {
    DripKeyGroups vocabulary;
    GString *unused;
    GString *repeated;
    GPtrArray *kept; /* the cells and texts that it owns, or NULL */
    int count;
    Entry entries[];
};

static DripSpec *spec_new(DripKeyGroups keys, DripKeyGroups vocabulary)
{
    int count = 0;
    for (DripKeyGroups group = keys; *group != NULL; group++)
        for (const DripParam *key = *group; key->name != NULL; key++)
            count++;
    DripSpec *spec = g_malloc0(sizeof *spec + count * sizeof(Entry));
    spec->vocabulary = vocabulary;
    spec->unused = g_string_new(NULL);
    spec->repeated = g_string_new(NULL);
    for (DripKeyGroups group = keys; *group != NULL; group++)
        for (const DripParam *key = *group; key->name != NULL; key++)
            spec->entries[spec->count++].arg = drip_param_absent(key);
    return spec;
}

void drip_spec_free(DripSpec *spec)
{
    g_string_free(spec->unused, TRUE);
    g_string_free(spec->repeated, TRUE);
    g_clear_pointer(&spec->kept, g_ptr_array_unref);
    g_free(spec);
}

static int index_of(const DripSpec *spec, const char *key)
{
    for (int i = 0; i < spec->count; i++)
        if (drip_param_is_named(spec->entries[i].arg.param, key))
            return i;
    return -1;
}

static void add_to_list(GString *list, const char *key)
{
    if (list->len < MAX_LISTED_BYTES)
        g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", key);
}

static gboolean pass_over(DripSpec *spec, const char *label, const char *key, GError **error)
{
    for (DripKeyGroups group = spec->vocabulary; *group != NULL; group++) {
        for (const DripParam *other = *group; other->name != NULL; other++) {
            if (drip_param_is_named(other, key)) {
                add_to_list(spec->unused, key);
                return TRUE;
            }
        }
    }
    DripNearest nearest = {.word = key};
    for (int i = 0; i < spec->count; i++)
        drip_nearest_offer(&nearest, spec->entries[i].arg.param->name);
    return drip_fail(error, "%s is not a known label%s", drip_quote(label).text,
                     drip_nearest_is_likely(&nearest) ? drip_nearest_hint(&nearest).text
                                                      : "; Drip > Insert inputs lists them all");
}

static gboolean add_entry(DripSpec *spec, Entry found, GError **error)
{
    g_autofree char *unit = NULL;
    g_autofree char *key = drip_text_split_label(found.label->text, &unit);
    int index = index_of(spec, key);
    if (index < 0)
        return pass_over(spec, found.label->text, key, error);
    Entry *entry = &spec->entries[index];
    if (entry->label != NULL && entry->item == found.item)
        add_to_list(spec->repeated, key);
    found.arg = entry->arg;
    *entry = found;
    return TRUE;
}

static gboolean is_header_row(const DripCell *value)
{
    if (value->kind != DRIP_CELL_TEXT)
        return FALSE;
    g_autofree char *key = drip_text_key(value->text);
    return g_strv_contains((const char *const[]){"value", "values", "input", "entry", NULL}, key);
}

/* With an empty column between labels and values, as under merged cells, every row would pass for
 * a heading and the range would count for nothing. */
static gboolean has_gap(const DripGrid *range, int rows, int left)
{
    gboolean beyond = FALSE;
    for (int row = 0; row < rows; row++) {
        if (!drip_cell_is_blank(drip_grid_at(range, row, left + 1)))
            return FALSE;
        for (int column = left + 2; column < range->columns; column++)
            beyond = beyond || drip_grid_at(range, row, column)->kind == DRIP_CELL_NUMBER;
    }
    return beyond;
}

static gboolean add_range(DripSpec *spec, const DripGrid *range, int item, GError **error)
{
    int left = drip_grid_first_column(range);
    int rows = drip_grid_used_rows(range);
    if (rows > 0 && range->columns - left < 2)
        return drip_fail(error,
                         "item %d has one column; a range needs labels and values side by "
                         "side",
                         item + 1);
    if (has_gap(range, rows, left))
        return drip_fail(
            error,
            "item %d has an empty column after its labels; the values must stand right beside them",
            item + 1);
    for (int row = 0; row < rows; row++) {
        const DripCell *label = drip_grid_at(range, row, left);
        const DripCell *value = drip_grid_at(range, row, left + 1);
        if (drip_cell_is_blank(value) || is_header_row(value))
            continue;
        if (label->kind != DRIP_CELL_TEXT || drip_cell_is_blank(label))
            return drip_fail(error, "item %d, row %d: the value has no label on its left", item + 1,
                             row + 1);
        Entry found = {
            .value = {1, 1, value}, label, drip_grid_at(range, row, left + 2), item, row};
        if (!add_entry(spec, found, error)) {
            g_prefix_error(error, "row %d: ", row + 1);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean add_items(DripSpec *spec, const DripGrid *items, int n_items, GError **error)
{
    for (int item = 0; item < n_items; item++) {
        const DripCell *label = items[item].cells;
        if (!drip_grid_is_single(&items[item])) {
            if (!add_range(spec, &items[item], item, error))
                return FALSE;
            continue;
        }
        if (drip_cell_is_blank(label))
            continue;
        if (label->kind != DRIP_CELL_TEXT)
            return drip_fail(error, "item %d is a number where a label or a range belongs",
                             item + 1);
        if (++item == n_items)
            return drip_fail(error, "the label %s has no value after it",
                             drip_quote(label->text).text);
        Entry found = {.value = items[item], label, NULL, item, TYPED};
        if (drip_grid_used_rows(&items[item]) > 0 && !add_entry(spec, found, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean merge_unit(const DripParam *param, const char *text, const DripUnit **unit,
                           GError **error)
{
    if (text == NULL || text[0] == '\0' || strcmp(text, "-") == 0)
        return TRUE;
    if (param->form == DRIP_FORM_GRID && param->quantity == DRIP_NUMBER &&
        drip_unit_find(text) != NULL)
        return drip_fail(error, "a table's units belong in its headers, not in its label");
    /* Beside a count or a choice, a word such as "rows" is a remark and not a unit. */
    if (drip_quantity_unit(param->quantity)[0] == '\0' &&
        (param->form != DRIP_FORM_NUMBER || drip_unit_find(text) == NULL))
        return TRUE;
    const DripUnit *found = drip_read_unit(text, error);
    if (found != NULL && *unit != NULL && found != *unit)
        return drip_fail(error, "the label says %s but the unit column says %s", (*unit)->name,
                         found->name);
    *unit = found;
    return found != NULL;
}

static gboolean read_entry(Entry *entry, GError **error)
{
    const DripParam *param = entry->arg.param;
    const DripUnit *unit = NULL;
    g_autofree char *in_label = NULL;
    g_free(drip_text_split_label(entry->label->text, &in_label));
    g_autofree char *in_column = entry->unit != NULL ? drip_cell_to_text(entry->unit) : NULL;
    if (!merge_unit(param, in_label, &unit, error) || !merge_unit(param, in_column, &unit, error))
        g_prefix_error(error, "%s: ", param->name);
    else if (drip_read_grid(param, &entry->value, unit, &entry->arg, error))
        return TRUE;
    if (entry->row != TYPED)
        g_prefix_error(error, "row %d: ", entry->row + 1);
    return FALSE;
}

DripSpec *drip_spec_read(const DripGrid *items, int n_items, DripKeyGroups keys,
                         DripKeyGroups vocabulary, GError **error)
{
    g_autoptr(DripSpec) spec = spec_new(keys, vocabulary);
    if (!add_items(spec, items, n_items, error))
        return NULL;
    for (int i = 0; i < spec->count; i++)
        if (spec->entries[i].label != NULL && !read_entry(&spec->entries[i], error))
            return NULL;
    return g_steal_pointer(&spec);
}

void drip_spec_listen(DripSpec *spec, DripRemarks *remarks)
{
    for (Entry *entry = spec->entries; entry < spec->entries + spec->count; entry++) {
        drip_arg_listen(&entry->arg, remarks);
        const DripParam *key = entry->arg.param;
        if (entry->label != NULL && entry->row == TYPED && entry->arg.number == 0 &&
            key->optional && fabs(key->fallback) > 0)
            drip_remark_note(remarks, "%s is 0, as a blank cell reads too; its default is %s",
                             key->name, drip_param_default(key).text);
        if (entry->unit != NULL && entry->unit->kind == DRIP_CELL_NUMBER)
            drip_remark_warn(remarks, "%s: the %s beside its value is not used", key->name,
                             drip_digits(entry->unit->number, 6).text);
    }
}

const DripArg *drip_spec_arg(const DripSpec *spec, const char *key)
{
    static const DripArg absent = {.number = NAN};
    int index = index_of(spec, key);
    return index >= 0 ? &spec->entries[index].arg : &absent;
}

double drip_spec_number(const DripSpec *spec, const char *key)
{
    return drip_spec_arg(spec, key)->number;
}

gboolean drip_spec_given(const DripSpec *spec, const char *key)
{
    return drip_spec_arg(spec, key)->given;
}

double drip_spec_number_or(const DripSpec *spec, const char *key, double otherwise)
{
    return drip_spec_given(spec, key) ? drip_spec_number(spec, key) : otherwise;
}

/* The number of an item after all others. Only a value from a range gives way to a rival key in a
 * later item, so every value counts as one from here on. */
static int add_item(DripSpec *spec)
{
    int last = 0;
    for (Entry *entry = spec->entries; entry < spec->entries + spec->count; entry++) {
        last = MAX(last, entry->item);
        entry->row = MAX(entry->row, 0);
    }
    return last + 1;
}

DripSpec *drip_spec_with(const DripSpec *spec, const DripArg *args, int count)
{
    DripSpec *copy = g_memdup2(spec, sizeof *spec + spec->count * sizeof(Entry));
    int item = count > 0 ? add_item(copy) : 0;
    copy->unused = g_string_new(NULL);
    copy->repeated = g_string_new(NULL);
    copy->kept = NULL;
    for (int i = 0; i < count; i++)
        copy->entries[index_of(copy, args[i].param->name)] = (Entry){args[i], .item = item};
    return copy;
}

gboolean drip_spec_set(DripSpec *spec, const char *key, const DripCell *value, GError **error)
{
    Entry *entry = &spec->entries[index_of(spec, key)];
    const DripParam *param = entry->arg.param;
    *entry = (Entry){drip_param_absent(param), {1, 1, value}, .item = add_item(spec)};
    return drip_cell_is_blank(value) ||
           drip_read_grid(param, &entry->value, NULL, &entry->arg, error);
}

static gboolean keep_value(Entry *entry, GPtrArray *kept)
{
    DripGrid *value = &entry->value;
    /* One spare row stays, so that a table never turns into a single value. */
    value->rows = MIN(value->rows, drip_grid_used_rows(value) + 1);
    gsize count = (gsize)value->rows * value->columns;
    DripCell *cells = g_try_new(DripCell, count);
    g_ptr_array_add(kept, cells);
    for (gsize i = 0; cells != NULL && i < count; i++) {
        cells[i] = value->cells[i];
        if (cells[i].kind != DRIP_CELL_TEXT)
            continue;
        gsize bytes = strlen(cells[i].text) + 1;
        char *text = g_try_malloc(bytes);
        if (text == NULL)
            return FALSE;
        g_ptr_array_add(kept, text);
        cells[i].text = memcpy(text, cells[i].text, bytes);
    }
    value->cells = cells;
    return cells != NULL &&
           drip_read_grid(entry->arg.param, value, entry->arg.unit, &entry->arg, NULL);
}

DripSpec *drip_spec_keep(const DripSpec *spec, const char *const *left_out)
{
    g_autoptr(DripSpec) copy = drip_spec_with(spec, NULL, 0);
    copy->kept = g_ptr_array_new_with_free_func(g_free);
    for (Entry *entry = copy->entries; entry < copy->entries + copy->count; entry++) {
        entry->label = entry->unit = NULL;
        if (!entry->arg.given || g_strv_contains(left_out, entry->arg.param->name))
            *entry = (Entry){drip_param_absent(entry->arg.param)};
        else if (!keep_value(entry, copy->kept))
            return NULL;
    }
    return g_steal_pointer(&copy);
}

gboolean drip_spec_need(const DripSpec *spec, const char *key, GError **error)
{
    const DripArg *arg = drip_spec_arg(spec, key);
    return arg->given || drip_fail(error, "%s is missing (%s)", key,
                                   arg->param != NULL ? arg->param->help : "no such key");
}

static gboolean overrides(const Entry *later, const Entry *earlier)
{
    return later->item > earlier->item && earlier->row != TYPED;
}

static gboolean holds_default(const Entry *entry)
{
    return entry->arg.param->optional && entry->arg.number == entry->arg.param->fallback;
}

gboolean drip_spec_choose(const DripSpec *spec, const char *const *keys, int *chosen,
                          GError **error)
{
    const Entry *best = NULL;
    const Entry *rival = NULL;
    *chosen = -1;
    for (int i = 0; keys[i] != NULL; i++) {
        if (!drip_spec_given(spec, keys[i]))
            continue;
        const Entry *entry = &spec->entries[index_of(spec, keys[i])];
        if (best != NULL &&
            (holds_default(entry) || (!holds_default(best) && overrides(best, entry))))
            continue;
        if (best != NULL && !holds_default(best) && !overrides(entry, best)) {
            rival = entry;
            continue;
        }
        best = entry;
        *chosen = i;
    }
    if (rival != NULL && !overrides(best, rival))
        return drip_fail(error, "give %s or %s, not both", keys[*chosen], rival->arg.param->name);
    return TRUE;
}

gboolean drip_spec_outranks(const DripSpec *spec, const char *key, const char *other)
{
    return drip_spec_given(spec, key) &&
           (!drip_spec_given(spec, other) ||
            spec->entries[index_of(spec, key)].item > spec->entries[index_of(spec, other)].item);
}

int drip_spec_standing(const DripSpec *spec, int index, int other)
{
    return (spec->entries[index].item > spec->entries[other].item) +
           2 * (spec->entries[index].row == TYPED);
}

int drip_spec_count(const DripSpec *spec)
{
    return spec->count;
}

const DripArg *drip_spec_nth(const DripSpec *spec, int index)
{
    return &spec->entries[index].arg;
}

const char *drip_spec_unused(const DripSpec *spec)
{
    return spec->unused->str;
}

const char *drip_spec_repeated(const DripSpec *spec)
{
    return spec->repeated->str;
}
