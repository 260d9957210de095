slab: {span: 10 ft, depth: 9 in, bars: '#4 @ 6 in'}
