core_sources += files('block.c', 'block_newton.c', 'cost.c', 'mainline.c', 'solution.c')
