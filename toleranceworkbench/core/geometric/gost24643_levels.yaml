# Geometric tolerances and Ra as shares of the size tolerance, at the levels of relative geometric
# accuracy A (normal), B (raised) and C (high). Cylinders get about half: their form is radial.
standard: GOST 24643
edition: 1981
unit: share of the size tolerance
source: Entered without a source at hand. The Ra shares are handbook practice, not the standard's.
status: recalled
up_to_mm: [.inf]
rows:
  flat A: [0.6]
  flat B: [0.4]
  flat C: [0.25]
  round A: [0.3]
  round B: [0.2]
  round C: [0.12]
  Ra A: [0.05]
  Ra B: [0.025]
  Ra C: [0.012]
