# For the NIST test part CTC-01, as a STEP file. These tolerances are ours, not NIST's.
parts:
  - {title: NIST CTC-01, general_tolerance: ISO 2768-mK, roughness: Ra 6.3}

annotations:
  - face: {at: [-300, 100, 0]}
    datum: A
    frame: {characteristic: flatness, tolerance: 0.2}
    roughness: Ra 3.2
  - face: {at: [-400, 0, -25]}
    datum: B
    frame: {characteristic: perpendicularity, tolerance: 0.2, datums: [A]}
  - face: {at: [0, 125, -25]}
    datum: C
    frame: {characteristic: perpendicularity, tolerance: 0.2, datums: [A, B]}
  - face: {diameter: 35, count: 4}
    size: H8
    frame: {characteristic: position, tolerance: 0.5, zone: diameter, modifier: M, datums: [A, B, C]}
    roughness: Ra 1.6
  - face: {diameter: 25, count: 4}
    size: +0.15/-0.05
    frame: {characteristic: position, tolerance: 0.75, zone: diameter, datums: [A, B, C]}
  - face: {diameter: 20, count: 2}
    size: H9
