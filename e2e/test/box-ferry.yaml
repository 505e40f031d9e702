format: 1
vessel:
  name: Box ferry
  type: passenger
  length: 36
  lengthWaterline: 36
  breadth: 8
  breadthWaterline: 8
  depth: 3
  draught: 1.1
  maxSpeedKmh: 15
navigation: { zones: ['2'] }
passengers: { service: day-trip, max: 120, crew: 3, deckHeight: 3 }
hull:
  box: { length: 36, breadth: 8, depth: 3 }
  windageProfile: [[0, 0], [36, 0], [36, 5], [0, 5]]
  openings: []
  compartments:
    - { name: Aft peak, x: [0, 6], use: void }
    - { name: Engine room, x: [6, 12], use: engine-room }
    - { name: Void 1, x: [12, 18], use: void }
    - { name: Void 2, x: [18, 24], use: void }
    - { name: Void 3, x: [24, 30], use: void }
    - { name: Fore peak, x: [30, 36], use: void }
loading:
  lightship: { mass: 280, cog: [18, 0, 2.1] }
  tanks: []
