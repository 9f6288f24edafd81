core_sources += files(
  'bill.c',
  'bill_fittings.c',
  'bill_headworks.c',
  'check.c',
  'dosing.c',
  'flush.c',
  'main_valves.c',
  'system.c',
)
