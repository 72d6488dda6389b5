# Circular runout, at any size.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-2
edition: 1989
unit: mm
source: Some or all figures were found in one published table only.
status: single-source
up_to_mm: [.inf]
rows:
  H: [0.1]
  K: [0.2]
  L: [0.5]
