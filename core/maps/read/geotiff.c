/* The cells of a GeoTIFF. libtiff reads it from memory, and only the part that is asked for. */
#include "maps/read/geotiff.h"

#include <string.h>

#include "maps/read/formats.h"

enum { MAX_BLOCK = 100 * 1000 * 1000, MAX_SIDE = 1000 * 1000, MAX_IMAGES = 32 };

#define MAX_UNPACKED 2e9
#define DAMAGED "it is damaged or cut off"

typedef struct {
    DripRaster raster;
    GBytes *bytes;
    guint64 at;
    TIFF *tiff;
    DripTiffValues values;
} Image;

/* How the cells are stored. A block is a tile, or one row of a strip. */
typedef struct {
    guint16 bits, format, bands;
    guint32 width, height, strip_rows;
    gboolean tiled;
    tmsize_t row_size, size;
} Layout;

static tmsize_t read_memory(thandle_t handle, void *buffer, tmsize_t wanted)
{
    Image *image = handle;
    gsize size = 0;
    const char *data = g_bytes_get_data(image->bytes, &size);
    gsize count = image->at < size ? MIN((gsize)wanted, size - image->at) : 0;
    if (count > 0)
        memcpy(buffer, data + image->at, count);
    image->at += count;
    return (tmsize_t)count;
}

static tmsize_t write_nothing(G_GNUC_UNUSED thandle_t handle, G_GNUC_UNUSED void *buffer,
                              G_GNUC_UNUSED tmsize_t size)
{
    return -1;
}

static toff_t size_of(thandle_t image)
{
    return g_bytes_get_size(((Image *)image)->bytes);
}

static toff_t seek_memory(thandle_t handle, toff_t offset, int origin)
{
    Image *image = handle;
    image->at = offset + (origin == SEEK_SET ? 0 : origin == SEEK_CUR ? image->at : size_of(image));
    return image->at;
}

static int close_nothing(G_GNUC_UNUSED thandle_t handle)
{
    return 0;
}

/* 1 keeps libtiff from printing. */
static int say_nothing(G_GNUC_UNUSED TIFF *tiff, G_GNUC_UNUSED void *data,
                       G_GNUC_UNUSED const char *module, G_GNUC_UNUSED const char *format,
                       G_GNUC_UNUSED va_list values)
{
    return 1;
}

static TIFF *open_tiff(Image *image)
{
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    if (options == NULL)
        return NULL;
    TIFFOpenOptionsSetMaxSingleMemAlloc(options, MAX((tmsize_t)size_of(image), MAX_BLOCK));
    TIFFOpenOptionsSetErrorHandlerExtR(options, say_nothing, NULL);
    TIFFOpenOptionsSetWarningHandlerExtR(options, say_nothing, NULL);
    TIFF *tiff = TIFFClientOpenExt("map", "rm", image, read_memory, write_nothing, seek_memory,
                                   close_nothing, size_of, NULL, NULL, options);
    TIFFOpenOptionsFree(options);
    return tiff;
}

/* Only those that every build has, so that a file is read the same everywhere. */
static gboolean check_compression(TIFF *tiff, GError **error)
{
    guint16 scheme = COMPRESSION_NONE;
    TIFFGetFieldDefaulted(tiff, TIFFTAG_COMPRESSION, &scheme);
    const TIFFCodec *codec = TIFFFindCODEC(scheme);
    if (scheme != COMPRESSION_NONE && scheme != COMPRESSION_LZW &&
        scheme != COMPRESSION_ADOBE_DEFLATE && scheme != COMPRESSION_DEFLATE &&
        scheme != COMPRESSION_PACKBITS)
        return codec != NULL
                   ? drip_fail(error,
                               "its compression, %s, is not read; save it with Deflate or LZW",
                               codec->name)
                   : drip_fail(error,
                               "its compression, number %d, is not read; save it with Deflate or "
                               "LZW",
                               scheme);
    /* The machine's own libtiff can be exchanged for a poorer one after the build. */
    return TIFFIsCODECConfigured(scheme) ||
           drip_fail(error, "this machine's libtiff lacks its compression, %s; save it with none",
                     codec->name);
}

static gboolean read_layout(Image *image, Layout *layout, GError **error)
{
    TIFF *tiff = image->tiff;
    guint16 planes = PLANARCONFIG_CONTIG;
    *layout = (Layout){1, SAMPLEFORMAT_UINT, 1, image->raster.columns, 1, 1, TIFFIsTiled(tiff)};
    if (!check_compression(tiff, error))
        return FALSE;
    TIFFGetFieldDefaulted(tiff, TIFFTAG_BITSPERSAMPLE, &layout->bits);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLEFORMAT, &layout->format);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_PLANARCONFIG, &planes);
    if (planes == PLANARCONFIG_CONTIG)
        TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLESPERPIXEL, &layout->bands);
    if (layout->tiled) {
        TIFFGetField(tiff, TIFFTAG_TILEWIDTH, &layout->width);
        TIFFGetField(tiff, TIFFTAG_TILELENGTH, &layout->height);
    } else {
        TIFFGetFieldDefaulted(tiff, TIFFTAG_ROWSPERSTRIP, &layout->strip_rows);
    }
    layout->row_size = layout->tiled ? TIFFTileRowSize(tiff) : TIFFScanlineSize(tiff);
    layout->size = layout->tiled ? TIFFTileSize(tiff) : layout->row_size;
    guint32 blocks = layout->tiled ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
    gboolean sound = layout->size > 0 && layout->size <= MAX_BLOCK && layout->strip_rows > 0 &&
                     layout->width > 0 && layout->height > 0 && blocks <= size_of(image) &&
                     8.0 * layout->row_size >= 1.0 * layout->width * layout->bands * layout->bits &&
                     layout->size >= (double)layout->row_size * layout->height;
    for (guint32 i = 0; sound && i < blocks; i++)
        sound = (double)TIFFGetStrileOffset(tiff, i) + TIFFGetStrileByteCount(tiff, i) <=
                size_of(image);
    if (!sound)
        return drip_fail(error, DAMAGED);
    int bits = layout->bits;
    return (layout->format == SAMPLEFORMAT_IEEEFP
                ? bits == 32 || bits == 64
                : layout->format <= SAMPLEFORMAT_INT &&
                      (bits == 1 || bits == 8 || bits == 16 || bits == 32 || bits == 64)) ||
           drip_fail(error, "its kind of number, of %d bits, is not read; save it as Float32",
                     bits);
}

static double sample_at(const Layout *layout, const guchar *row, gsize index)
{
    gboolean is_signed = layout->format == SAMPLEFORMAT_INT;
    const void *at = row + index * layout->bits / 8;
    if (layout->format == SAMPLEFORMAT_IEEEFP)
        return layout->bits == 32 ? *(const float *)at : *(const double *)at;
    switch (layout->bits) {
    case 1:
        return *(const guint8 *)at >> (7 - index % 8) & 1;
    case 8:
        return is_signed ? *(const gint8 *)at : *(const guint8 *)at;
    case 16:
        return is_signed ? *(const gint16 *)at : *(const guint16 *)at;
    case 32:
        return is_signed ? (double)*(const gint32 *)at : *(const guint32 *)at;
    default:
        return (double)*(const gint64 *)at;
    }
}

typedef struct {
    Image *image;
    const DripWindow *window;
    double *heights;
    gboolean is_mask;
    gboolean has_alpha; /* in the second band */
    Layout layout;
    guchar *block;
    guint32 next_row; /* of a strip, which can only be unpacked from its start */
    double unpacked;
} Pass;

static gboolean load_block(Pass *pass, guint32 x, guint32 y, gboolean *present, GError **error)
{
    TIFF *tiff = pass->image->tiff;
    const Layout *layout = &pass->layout;
    guint32 index =
        layout->tiled ? TIFFComputeTile(tiff, x, y, 0, 0) : TIFFComputeStrip(tiff, y, 0);
    /* A sparse file leaves out the blocks that hold no data. */
    *present = TIFFGetStrileByteCount(tiff, index) > 0;
    guint32 row = layout->tiled ? y : MAX(pass->next_row, y - y % layout->strip_rows);
    pass->unpacked += (double)layout->size * (y - row + 1);
    if (pass->unpacked > MAX_UNPACKED)
        return drip_fail(error, "it is too large over the fields; save it with larger cells");
    for (; *present && row <= y; row++)
        if ((layout->tiled ? TIFFReadEncodedTile(tiff, index, pass->block, layout->size)
                           : TIFFReadScanline(tiff, pass->block, row, 0)) < 0)
            return drip_fail(error, DAMAGED);
    pass->next_row = y + 1;
    return TRUE;
}

static void take_sample(const Pass *pass, guint32 x, guint32 y, double *height)
{
    const Layout *layout = &pass->layout;
    const DripTiffValues *values = &pass->image->values;
    const guchar *row = pass->block + (gsize)(y % layout->height) * layout->row_size;
    gsize index = (gsize)(x % layout->width) * layout->bands;
    double value = sample_at(layout, row, index);
    if (pass->is_mask)
        *height = value != 0 ? *height : NAN;
    else if (!(fabs(value - values->no_data) <= 1e-7 * fabs(value)) &&
             !(pass->has_alpha && layout->bands == 2 && sample_at(layout, row, index + 1) == 0))
        *height = value * values->scale + values->offset;
}

/* One past the last of the window's cells that share a block with cell `from`. */
static int block_end(int from, int count, int start, int stride, guint32 side)
{
    gint64 edge = ((gint64)(start + from * stride) / side + 1) * side;
    return (int)MIN(count, (edge - start + stride - 1) / stride);
}

static gboolean read_pass(Pass *pass, GError **error)
{
    const DripWindow *w = pass->window;
    if (!read_layout(pass->image, &pass->layout, error))
        return FALSE;
    g_autofree guchar *block = pass->block = g_try_malloc0(pass->layout.size);
    if (block == NULL)
        return drip_no_memory(error);
    for (int top = 0, bottom; top < w->rows; top = bottom) {
        bottom = block_end(top, w->rows, w->row, w->stride, pass->layout.height);
        for (int left = 0, right; left < w->columns; left = right) {
            right = block_end(left, w->columns, w->column, w->stride, pass->layout.width);
            gboolean present = FALSE;
            if (!load_block(pass, w->column + left * w->stride, w->row + top * w->stride, &present,
                            error))
                return FALSE;
            for (int row = top; present && row < bottom; row++)
                for (int column = left; column < right; column++)
                    take_sample(pass, w->column + column * w->stride, w->row + row * w->stride,
                                &pass->heights[row * w->columns + column]);
        }
    }
    return TRUE;
}

static gboolean read_window(DripRaster *raster, const DripWindow *window, double *heights,
                            GError **error)
{
    Image *image = (Image *)raster;
    guint16 n_extras = 0;
    const guint16 *extras = NULL;
    if (!TIFFSetDirectory(image->tiff, 0))
        return drip_fail(error, DAMAGED);
    TIFFGetField(image->tiff, TIFFTAG_EXTRASAMPLES, &n_extras, &extras);
    gboolean has_alpha = n_extras == 1 && extras[0] != EXTRASAMPLE_UNSPECIFIED;
    if (!read_pass(&(Pass){image, window, heights, FALSE, has_alpha}, error))
        return FALSE;
    for (int i = 0; i < MAX_IMAGES && TIFFReadDirectory(image->tiff); i++) {
        guint32 kind = 0;
        guint32 width = 0;
        TIFFGetField(image->tiff, TIFFTAG_SUBFILETYPE, &kind);
        TIFFGetField(image->tiff, TIFFTAG_IMAGEWIDTH, &width);
        if (kind == FILETYPE_MASK && width == (guint32)raster->columns)
            return read_pass(&(Pass){image, window, heights, TRUE}, error);
    }
    return TRUE;
}

static void free_image(DripRaster *raster)
{
    Image *image = (Image *)raster;
    if (image->tiff != NULL)
        TIFFClose(image->tiff);
    g_bytes_unref(image->bytes);
    g_free(image);
}

gboolean drip_read_geotiff(const DripMapFile *file, DripLayer *layer, GPtrArray *notes,
                           GError **error)
{
    Image *image = g_new(Image, 1);
    *image = (Image){{.read = read_window, .free = free_image}, g_bytes_ref(file->bytes)};
    layer->raster = &image->raster;
    TIFF *tiff = image->tiff = open_tiff(image);
    guint32 width = 0;
    guint32 height = 0;
    guint16 colours = PHOTOMETRIC_MINISBLACK;
    guint16 bands = 1;
    guint16 bits = 1;
    if (tiff == NULL || !TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width) ||
        !TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &height) || width == 0 || height == 0)
        return drip_fail(error, DAMAGED);
    if (width > MAX_SIDE || height > MAX_SIDE)
        return drip_fail(error, "it is too large, with %u by %u cells", width, height);
    image->raster.columns = (int)width;
    image->raster.rows = (int)height;
    TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &colours);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLESPERPIXEL, &bands);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_BITSPERSAMPLE, &bits);
    if (colours > PHOTOMETRIC_MINISBLACK || bands > 2 || bits == 1)
        return drip_fail(error, "it is a picture, not a grid of heights");
    if (bits == 8)
        drip_map_note(notes, "The grid has only 256 levels. Make sure that it holds heights, and "
                             "is not a shaded picture of them.");
    Layout layout;
    if (!read_layout(image, &layout, error) || !drip_geotiff_place(tiff, file, layer, error))
        return FALSE;
    image->values = drip_geotiff_values(tiff, layer);
    return TRUE;
}
