tiff = dependency('libtiff-4', version: '>= 4.5', include_type: 'system')
# libtiff's own build leaves a codec out without failing, when it cannot find what that needs.
foreach codec : ['ZIP_SUPPORT', 'LZW_SUPPORT', 'PACKBITS_SUPPORT']
  compiler.has_header_symbol('tiffconf.h', codec, dependencies: tiff, required: true)
endforeach

core_dependencies += [
  dependency('jansson', include_type: 'system'),
  tiff,
  dependency('minizip', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
]
core_sources += files(
  'ascii_grid.c',
  'crs.c',
  'crs_epsg.c',
  'crs_wkt.c',
  'csv.c',
  'csv_columns.c',
  'csv_rows.c',
  'dbf.c',
  'fields.c',
  'formats.c',
  'geojson.c',
  'geotiff.c',
  'geotiff_keys.c',
  'gpx.c',
  'heights.c',
  'heights_grid.c',
  'import.c',
  'kml.c',
  'layer.c',
  'report.c',
  'rings.c',
  'shapefile.c',
  'site.c',
  'slivers.c',
  'sort.c',
  'sort_heights.c',
  'sort_points.c',
  'tables.c',
  'text.c',
  'thin.c',
  'wkt.c',
  'words.c',
  'xml.c',
  'zip.c',
)
