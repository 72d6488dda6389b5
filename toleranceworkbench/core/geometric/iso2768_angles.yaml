# Permitted deviation (±) of angles, by the length of the shorter side.
# One figure for each size range, "over .. up to and including".
standard: ISO 2768-1
edition: 1989
unit: arcmin
source: Some or all figures were found in one published table only.
status: single-source
up_to_mm: [10, 50, 120, 400, .inf]
rows:
  f: [60, 30, 20, 10, 5]
  m: [60, 30, 20, 10, 5]
  c: [90, 60, 30, 15, 10]
  v: [180, 120, 60, 30, 20]
