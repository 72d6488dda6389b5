parts:
  - {title: Output shaft, number: GB-100-01, material: 42CrMo4+QT, general_tolerance: ISO 2768-mK,
     roughness: {limits: Ra 6.3, removal: required}, notes: [Break sharp edges 0.2 to 0.5.]}

annotations:
  - {face: {at: [100, 0, 15]}, bearing: {designation: 6206 C4, radial_load: 6 kN}}
  - {face: {at: [196, 0, 15]}, bearing: {designation: 6206 C4, radial_load: 4.5 kN}}
  - {face: {width: 10, kind: slot}, keyway: {joint: normal, hub_fit: H7/p6, torque: 180 Nm}}
  - {face: {at: [42, 0, 12.9]}, cone: {taper: "1:10", gauge_diameter: 27}}
  - {face: {diameter: 16}, thread: M16x1.5}
  - {face: {diameter: 28}, size: h9, roughness: {limits: Ra 0.4, removal: required}}
  - {face: {at: [166, 0, 20]}, frame: {characteristic: circular_runout, tolerance: 0.016, datums: [A-B]}}
