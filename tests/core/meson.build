formula = declare_dependency(
  link_with: static_library('formula', 'support/formula.c', dependencies: core),
  include_directories: '.',
  dependencies: core,
)
executable('drip-eval', 'support/eval.c', dependencies: formula)
executable('plan-probe', 'support/plan_probe.c', dependencies: formula)
executable('land-probe', 'support/land_probe.c', dependencies: formula)
executable('map-probe', 'support/map_probe.c', dependencies: core)

# Always compiled, so that it cannot rot; ./dev fuzz links it with libFuzzer.
fuzz_target = static_library('fuzz_target', 'fuzz_readers.c', dependencies: core)
fuzz_maps = static_library('fuzz_maps', 'fuzz_maps.c', dependencies: core)
if get_option('fuzz')
  executable('fuzz_maps', link_whole: fuzz_maps, dependencies: core, link_args: '-fsanitize=fuzzer')
  executable('fuzz_readers', link_whole: fuzz_target, dependencies: core,
             link_args: '-fsanitize=fuzzer')
endif

check = dependency('check', required: false, disabler: true, include_type: 'system')
expect = static_library(
  'expect', 'support/expect.c', 'support/laid_farm.c', 'support/random_design.c',
  dependencies: [formula, check],
)

suites = [
  'descriptors',
  'size',
  'input',
  'spec',
  'tables',
  'maps',
  'ddc',
  'lateral',
  'block',
  'solver',
  'search',
  'hostile',
  'hand_hydraulics',
  'pipes',
  'wu',
  'main',
  'main_size',
  'farm',
  'pump',
  'safety',
  'treatment',
  'farm_system',
  'farm_views',
  'farm_laying',
  'farm_main',
  'farm_limits',
  'farm_bill',
  'farm_pump',
  'farm_shifts',
  'farm_flush',
  'water_hand',
  'crops',
  'crop_checks',
  'weather',
  'station',
  'balance',
  'land',
]
foreach suite : suites
  name = 'test_' + suite
  test(suite, executable(name, name + '.c', link_with: expect, dependencies: [formula, check]),
       timeout: 600)
endforeach
