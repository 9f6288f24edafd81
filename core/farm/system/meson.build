core_sources += files(
  'bill.c', 'bill_fittings.c', 'bill_headworks.c', 'bill_laterals.c', 'bill_valves.c', 'billing.c',
  'block_valve.c', 'check.c', 'dosing.c', 'farm.c', 'flush.c', 'main_valves.c', 'system.c',
)
