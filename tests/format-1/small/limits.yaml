provisions:
  girders.spacing: {cite: Job, input: ft}
  site.salted: {cite: Job, input: yes/no}
  site.spacing: {cite: Manual 1, require: girders.spacing <= 12 ft}
  site.salt: {cite: Manual 2, applies_if: salted, require: girders.spacing <= 10 ft}
