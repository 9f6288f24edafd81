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
  'drawing.c',
  'export.c',
  'export_dxf.c',
  'export_geojson.c',
  'export_kml.c',
  'page_labels.c',
  'page_land_labels.c',
  'page_map.c',
  'page_panel.c',
  'page_place.c',
  'plan.c',
  'plan_blocks.c',
  'plan_style.c',
  'room.c',
  'svg.c',
)
