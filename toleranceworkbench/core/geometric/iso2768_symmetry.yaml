# Symmetry, by the length of the shorter feature.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-2
edition: 1989
unit: mm
source: Some or all figures were found in one published table only.
status: single-source
up_to_mm: [100, 300, 1000, 3000]
rows:
  H: [0.5, 0.5, 0.5, 0.5]
  K: [0.6, 0.6, 0.8, 1]
  L: [0.6, 1, 1.5, 2]
