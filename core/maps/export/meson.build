core_sources += files(
  'dxf.c',
  'export.c',
  'geojson.c',
  'kml.c',
)
