core_sources += files(
  'crop.c', 'fields.c', 'job.c', 'keys.c', 'planting.c', 'price_list.c', 'prices.c', 'stock.c',
  'supply.c', 'trade.c', 'works.c',
)
