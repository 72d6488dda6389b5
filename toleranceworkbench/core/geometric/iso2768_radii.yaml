# Permitted deviation (±) of outer radii and chamfer heights, from 0.5 mm.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-1
edition: 1989
unit: mm
source: Some or all figures were found in one published table only.
status: single-source
up_to_mm: [3, 6, .inf]
rows:
  f: [0.2, 0.5, 1]
  m: [0.2, 0.5, 1]
  c: [0.4, 1, 2]
  v: [0.4, 1, 2]
