core_sources += files(
  'change.c',
  'crop.c',
  'fields.c',
  'job.c',
  'keys.c',
  'planting.c',
  'price_list.c',
  'stock.c',
  'supply.c',
  'trade.c',
  'works.c',
)
