# Upper deviations of the holes that follow no rule.
# One figure for each size range, "over .. up to and including"; ~ where the rule holds.
standard: ISO 286-1
edition: 2010
unit: um
source: Several independent public programs agree on the J rows; M6 is the standard's special case.
status: cross-checked
up_to_mm: [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
rows:
  J6: [2, 5, 5, 6, 8, 10, 13, 16, 18, 22, 25, 29, 33]
  J7: [4, 6, 8, 10, 12, 14, 18, 22, 26, 30, 36, 39, 43]
  J8: [6, 10, 12, 15, 20, 24, 28, 34, 41, 47, 55, 60, 66]
  M6: [~, ~, ~, ~, ~, ~, ~, ~, ~, ~, -9]
