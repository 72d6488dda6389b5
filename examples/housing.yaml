parts:
  - title: Bearing housing
    number: GB-100-02
    material: EN-GJS-500-7
    general_tolerance: ISO 2768-mK
    roughness: {limits: Ra 12.5, removal: required}
    notes: [Break sharp edges 0.2 to 0.5.]

annotations:
  - face: {at: [0, 0, 0]}
    datum: A
    frame: {characteristic: flatness, tolerance: 0.03}
    roughness: {limits: Ra 3.2, removal: required}
  - face: {diameter: 62}
    size: H7 Ⓔ
    datum: B
    frame:
      - {characteristic: parallelism, tolerance: 0.04, datums: [A]}
      - {characteristic: cylindricity, tolerance: 0.008}
    roughness: {limits: Ra 1.6, removal: required}
  - {face: [{at: [0, 0, 0]}, {diameter: 62}], size: ±0.05}

  # The shoulder behind the bearing.
  - face: {at: [29, 8, 55]}
    frame: {characteristic: circular_runout, tolerance: 0.02, datums: [B]}
  - {face: [{at: [0, -20, 8]}, {at: [29, 8, 55]}], size: +0.1/0}

  - face: {at: [0, -20, 8]}
    datum: C
  - face: {diameter: 13.5, count: 2}
    size: H13
    frame: {characteristic: position, tolerance: 0.5, zone: diameter, modifier: M, datums: [A, B, C]}
