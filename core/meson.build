core_include = include_directories('.')
core_sources = []
core_objects = []
core_args = []
core_dependencies = [glib, maths]
# Each folder includes only those above it; tests/layers.py holds them to that.
subdir('base')
subdir('units')
subdir('input')
subdir('functions')
subdir('catalogues')
subdir('weather')
subdir('water')
subdir('land')
subdir('hydraulics')
subdir('hydraulics/exact')
subdir('published')
subdir('published/hand')
subdir('published/wu')
subdir('headworks')
subdir('mains')
subdir('sizing')
subdir('farm/job')
subdir('farm/layout')
subdir('farm/solve')
subdir('farm/fill')
subdir('farm/system')
subdir('farm/search')
subdir('farm/advice')
subdir('farm/results')
subdir('maps/read')
subdir('maps/draw')
subdir('maps/export')
subdir('subjects')

core_library = static_library(
  'dripcore',
  core_sources,
  objects: core_objects,
  c_args: core_args,
  include_directories: core_include,
  dependencies: core_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core = declare_dependency(
  link_with: core_library,
  include_directories: core_include,
  dependencies: core_dependencies,
)

subdir('generate')
