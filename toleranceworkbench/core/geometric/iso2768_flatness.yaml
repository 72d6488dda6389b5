# Straightness and flatness, by the length of the line or the longer side.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-2
edition: 1989
unit: mm
source: Two published tables agree on each figure.
status: cross-checked
up_to_mm: [10, 30, 100, 300, 1000, 3000]
rows:
  H: [0.02, 0.05, 0.1, 0.2, 0.3, 0.4]
  K: [0.05, 0.1, 0.2, 0.4, 0.6, 0.8]
  L: [0.1, 0.2, 0.4, 0.8, 1.2, 1.6]
