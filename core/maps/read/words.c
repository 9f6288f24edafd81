#include "maps/read/words.h"

#include <string.h>

#include "maps/read/crs.h"
#include "units/unit.h"

enum { MAX_WORD = 32, MAX_TEXT = 120 };

/* English, Spanish, Portuguese, French, Italian and German, without accents. */
static const struct {
    DripWordKinds kind;
    const char *words;
} vocabulary[] = {
    {DRIP_WORD_SOURCE, "|source|src|watersource|fuente|fonte|sorgente|quelle|"},
    {DRIP_WORD_PUMP, "|pump|pumphouse|pumping|headworks|bomba|cabezal|pompe|pompa|pumpe|"},
    {DRIP_WORD_WELL, "|well|borehole|borewell|tubewell|bore|intake|hydrant|pozo|poco|puits|forage|"
                     "pozzo|brunnen|"},
    {DRIP_WORD_WATER, "|tank|tap|reservoir|cistern|water|tanque|deposito|reservatorio|citerne|"},
    {DRIP_WORD_FIELD, "|field|fields|block|blocks|plot|plots|paddock|orchard|vineyard|parcel|lote|"
                      "campo|parcela|cuartel|talhao|champ|parcelle|feld|schlag|"},
    {DRIP_WORD_FARM, "|farm|property|estate|ranch|boundary|finca|fazenda|ferme|azienda|"},
    {DRIP_WORD_EDGE, "|boundary|bnd|bdy|bndy|bdry|outline|corner|corners|perimeter|fence|edge|"
                     "limite|lindero|perimetro|esquina|vertice|divisa|confine|grenze|"},
    {DRIP_WORD_OBSTACLE, "|hole|holes|pond|dam|lake|reservoir|tank|house|pumphouse|home|building|"
                         "bldg|shed|barn|yard|rock|rocks|tree|trees|pylon|obstacle|exclude|"
                         "excluded|exclusion|casa|estanque|balsa|lagoa|acude|maison|etang|mare|"
                         "haus|teich|"},
    {DRIP_WORD_CONTOUR, "|contour|contours|isoline|isolines|curva|curvas|courbe|courbes|isoipse|"
                        "hohenlinie|hohenlinien|"},
    {DRIP_WORD_WAY, "|road|lane|pipe|pipeline|mainline|submain|lateral|ditch|drain|canal|stream|"
                    "river|camino|tuberia|estrada|"},
};

gboolean drip_map_listed(const char *list, const char *word)
{
    gsize length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at + 1, word)) != NULL;)
        if (at[-1] == '|' && at[length] == '|')
            return TRUE;
    return FALSE;
}

/* In lower case and without its accent; '?' for a letter of another script, else a space. */
static char plain_letter(gunichar letter)
{
    gunichar base = letter;
    if (letter >= 128)
        g_unichar_fully_decompose(letter, TRUE, &base, 1);
    if (base < 128)
        return g_ascii_isalnum(base) ? g_ascii_tolower((char)base) : ' ';
    return g_unichar_isalpha(letter) ? '?' : ' ';
}

static DripWordKinds kinds_of(const char *word)
{
    DripWordKinds kinds = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(vocabulary); i++)
        if (drip_map_listed(vocabulary[i].words, word))
            kinds |= vocabulary[i].kind;
    return kinds != 0 ? kinds : DRIP_WORD_OTHER;
}

DripWordKinds drip_map_words(const char *text)
{
    DripWordKinds kinds = 0;
    char word[MAX_WORD];
    int length = 0;
    for (const char *at = text; at - text < MAX_TEXT; at = g_utf8_next_char(at)) {
        char letter = plain_letter(g_utf8_get_char(at));
        if (letter != ' ' && !g_ascii_isdigit(letter)) {
            word[length] = letter;
            length = MIN(length + 1, MAX_WORD - 1);
            continue;
        }
        word[length] = '\0';
        kinds |= length > 1 ? kinds_of(word) : 0;
        length = 0;
        if (*at == '\0')
            break;
    }
    return kinds;
}

static double unit_named(const char *word)
{
    if (drip_map_listed("|m|meter|meters|metre|metres|metros|masl|msnm|", word))
        return 1;
    if (drip_map_listed("|usft|ftus|sft|", word))
        return DRIP_US_FOOT_M;
    if (drip_map_listed("|ft|feet|foot|", word))
        return DRIP_FOOT_M;
    return strcmp(word, "cm") == 0 ? 0.01 : strcmp(word, "mm") == 0 ? 0.001 : 0;
}

char *drip_map_key(const char *label, double *unit_m)
{
    char plain[MAX_TEXT + 1];
    int length = 0;
    for (const char *at = label; *at != '\0' && length < MAX_TEXT; at = g_utf8_next_char(at))
        plain[length++] = plain_letter(g_utf8_get_char(at));
    plain[length] = '\0';
    g_auto(GStrv) words = g_strsplit(g_strstrip(plain), " ", -1);
    gboolean is_us = FALSE;
    *unit_m = 0;
    for (int i = 1; words[0] != NULL && words[i] != NULL; i++) {
        is_us |= strcmp(words[i], "us") == 0;
        if (unit_named(words[i]) > 0)
            *unit_m = unit_named(words[i]);
        if (unit_named(words[i]) > 0 ||
            drip_map_listed("|us|survey|in|deg|degrees|dd|wgs84|wgs|84|asl|amsl|msl|", words[i]))
            words[i][0] = '\0';
    }
    if (is_us && *unit_m == DRIP_FOOT_M)
        *unit_m = DRIP_US_FOOT_M;
    return g_strjoinv("", words);
}

int drip_key_height_rank(const char *key)
{
    if (drip_map_listed("|elevation|elev|ele|contour|contourele|contourelevation|rl|reducedlevel|"
                        "orthoheight|orthometricheight|groundlevel|spotheight|cota|elevacion|"
                        "elevacao|quota|hohe|hoehe|",
                        key))
        return 3;
    if (drip_map_listed("|z|altitude|alt|altitud|pointz|zcoord|coordz|zvalue|el|", key))
        return 2;
    return drip_map_listed("|height|level|h|ht|altura|ellipsoidalheight|", key);
}

int drip_key_name_rank(const char *key)
{
    if (drip_map_listed("|name|nombre|nome|nom|naam|fieldname|", key))
        return 4;
    if (drip_map_listed("|field|block|plot|paddock|parcel|label|title|lote|parcela|talhao|", key))
        return 3;
    if (g_str_has_suffix(key, "name") && !drip_map_listed("|filename|username|", key))
        return 2;
    return drip_map_listed("|id|fieldid|fieldno|blockid|plotid|plotno|parcelid|", key);
}

gboolean drip_key_is_code(const char *key)
{
    return drip_map_listed("|code|codigo|desc|description|descripcion|descricao|descriptio|d|type|"
                           "tipo|kind|class|category|feature|featurecode|role|layer|sym|cmt|"
                           "comment|remark|remarks|note|notes|rawdescription|",
                           key);
}
