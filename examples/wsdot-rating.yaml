title: Rating of a widened tee beam bridge with a timber approach span
rules: wsdot-2006
calculations: [rating_scope, rating_factors, load_rating, timber_rating, overlay]
deck:
  overhang: 3'-6"
  delaminated: 3 %
  bars_exposed: no
girders:
  spacing: 7'-6"
rating:
  existing: yes
  flat_slab: no
  designed_for_HS20: yes
  deck_condition: 6
  approach_condition: 5
  scaling: 3 %
  heavier_barrier: yes
  widening: 12 ft
  load_or_capacity_changed: yes
  lanes: 2
  member: reinforced concrete
  effects: flexure and shear
  loaded_length: 60 ft
  flexure: {R_n: 2400 kip*ft, D: 620 kip*ft, L: 410 kip*ft, S: 0}
  shear: {R_n: 260 kip, D: 55 kip, L: 48 kip, S: 0}
  timber: {F_A: 1600 psi, F_D: 250 psi, F_L: 1200 psi}
