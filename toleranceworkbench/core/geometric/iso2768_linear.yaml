# Permitted deviation (±) of lengths, from 0.5 mm.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-1
edition: 1989
unit: mm
source: Two published tables agree on each figure.
status: cross-checked
up_to_mm: [3, 6, 30, 120, 400, 1000, 2000, 4000]
rows:
  f: [0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5]
  m: [0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2]
  c: [0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 4]
  v: [~, 0.5, 1, 1.5, 2.5, 4, 6, 8]
