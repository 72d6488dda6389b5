title: End play of the idler
links:
  - {name: Fork, size: 52H12, effect: increases}
  - {name: Left washer, size: 4b12, effect: decreases}
  - {name: Gear, size: 43c11, effect: decreases}
  - {name: Right washer, size: 4b12, effect: decreases}
require: {min: 0.5, max: 0.7}
shims: {step: 0.1}
