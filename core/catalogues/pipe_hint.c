#include "catalogues/pipe_hint.h"

#include <math.h>
#include <string.h>

#include "base/hint.h"
#include "catalogues/pipe_words.h"

enum { MAX_NAMED = 4, MAX_WORDS = 12 };

/* A figure this near may be a slip; the next size of pipe is 10% to 25% away. */
#define NEAR_SIZE 0.05
#define NEAR_CLASS 0.2

/* The entries that have every word but the one at `odd`, and enough of them to be told apart. */
static GPtrArray *fitting_without(const GArray *list, char **words, int odd)
{
    GPtrArray *fitting = g_ptr_array_new();
    int others = (int)g_strv_length(words) - 1;
    for (guint i = 0; others > 0 && i < list->len; i++) {
        DripPipe *pipe = &g_array_index(list, DripPipe, i);
        if (pipe->second && fitting->len > 0 && !((const DripPipe *)fitting->pdata[0])->second)
            continue;
        if (drip_words_shared(words, pipe->words) == others &&
            !g_strv_contains((const char *const *)pipe->words, words[odd]))
            g_ptr_array_add(fitting, pipe);
    }
    return fitting;
}

static gboolean is_near(const char *typed, const char *word, gboolean size)
{
    gsize letters = strcspn(typed, "0123456789");
    if (typed[letters] == '\0') {
        DripNearest nearest = {.word = typed};
        drip_nearest_offer(&nearest, word);
        return drip_nearest_is_likely(&nearest);
    }
    if (strncmp(typed, word, letters) != 0 || !g_ascii_isdigit(word[letters]))
        return FALSE;
    double ratio = g_ascii_strtod(typed + letters, NULL) / g_ascii_strtod(word + letters, NULL);
    return fabs(ratio - 1) <= (letters > 0 ? NEAR_CLASS : size ? NEAR_SIZE : 0);
}

static void keep_near(const GPtrArray *fitting, const char *typed, GPtrArray *likely)
{
    for (guint i = 0; i < fitting->len; i++) {
        const DripPipe *pipe = fitting->pdata[i];
        for (char **word = pipe->words; *word != NULL; word++) {
            gboolean size = pipe->series != NULL && pipe->size != NULL &&
                            g_strv_contains((const char *const *)pipe->size, *word);
            if (is_near(typed, *word, size) && !g_ptr_array_find(likely, pipe, NULL))
                g_ptr_array_add(likely, (gpointer)pipe);
        }
    }
}

static char *name_them(const char *lead, const GPtrArray *pipes)
{
    GString *text = g_string_new(lead);
    for (guint i = 0; i < pipes->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " or " : "",
                               ((const DripPipe *)pipes->pdata[i])->name);
    return g_string_free(text, FALSE);
}

/* NULL unless the entries are the sizes of one catalogue. */
static char *tell_sizes(const GPtrArray *fitting)
{
    const DripPipe *first = fitting->len > 1 ? fitting->pdata[0] : NULL;
    if (first == NULL || first->series == NULL ||
        ((const DripPipe *)fitting->pdata[fitting->len - 1])->series != first->series)
        return NULL;
    GString *text = g_string_new("; that catalogue has the sizes");
    for (guint i = 0; i < fitting->len; i++)
        g_string_append_printf(text, "%s %s", i > 0 ? "," : "",
                               ((const DripPipe *)fitting->pdata[i])->size[0]);
    return g_string_free(text, FALSE);
}

char *drip_pipe_hint(const GArray *list, char **words)
{
    g_autoptr(GPtrArray) likely = g_ptr_array_new();
    g_autofree char *sizes = NULL;
    for (int odd = 0; odd < MAX_WORDS && words[odd] != NULL; odd++) {
        g_autoptr(GPtrArray) fitting = fitting_without(list, words, odd);
        keep_near(fitting, words[odd], likely);
        if (sizes == NULL && g_ascii_isdigit(words[odd][0]))
            sizes = tell_sizes(fitting);
    }
    if (sizes != NULL && likely->len != 1)
        return g_steal_pointer(&sizes);
    /* Another class of a size that was named rightly is no slip. */
    if (sizes != NULL && !drip_words_shared(words, ((const DripPipe *)likely->pdata[0])->size))
        return name_them("; the nearest is ", likely);
    if (sizes != NULL)
        return g_steal_pointer(&sizes);
    return likely->len > 0 && likely->len <= MAX_NAMED ? name_them("; the nearest is ", likely)
                                                       : g_strdup("");
}
