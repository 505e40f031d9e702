# An invented 40 m day-trip vessel for 250 passengers: a saloon between two open decks, and a sun deck above.
# x runs forward from the transom, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Kingfisher
  type: passenger
  eni: '02399906'
  length: 40
  lengthOverall: 40.3
  lengthWaterline: 38.94
  breadth: 8
  breadthOverall: 8.2
  breadthWaterline: 8
  depth: 2.4
  draught: 1.05
  displacementVolume: 250
  blockCoefficient: 0.765
  maxSpeedKmh: 18
  selfPropelled: true
  hullMaterial: steel

navigation:
  zones: [2, 3]

identification:
  certificate:
    eni: '02399906'
    number: EX 15-001
    issuingAuthority: Example inspection body
    expires: 2099-12-31
  earlierEnis: []
  source: Ship's certificate
  operator: Example River Trips

passengers:
  service: day-trip
  max: 250
  crew: 4
  deckHeight: 2.4
  floorArea: 365

hull:
  file: hulls/day-trip.csv
  hasBulkheadDeck: true
  singleDeck: false
  frameSpacingMm: 500
  gaugings:
    - { name: Bottom amidships, thicknessMm: 5.8 }
    - { name: Bilge amidships, thicknessMm: 6.9 }
    - { name: Side amidships, thicknessMm: 4.9 }
  aftPeakBulkhead: 2.5
  collisionBulkhead: 36
  collisionBulkheadOpenings: 0
  aheadOfCollisionBulkhead:
    - { name: Windlass and chain locker, kind: anchor-gear }
  bulkheadDoors: [] # every compartment is entered from the deck
  doubleBottoms: []
  wingVoids: []
  crossFlooding: []
  # The damage cases are drawn from these. Each runs from side to side and up to the deck.
  compartments:
    - { name: Afterpeak, use: afterpeak, x: [0, 2.5] }
    - { name: Engine room, use: engine-room, permeability: 0.85, x: [2.5, 8] }
    - { name: Tank room, use: void, x: [8, 12.5] }
    - { name: Stores, use: store, x: [12.5, 17] }
    - { name: Void 1, use: void, x: [17, 22] }
    - { name: Void 2, use: void, x: [22, 27] }
    - { name: Void 3, use: void, x: [27, 31.5] }
    - { name: Thruster room, use: engine-room, permeability: 0.85, x: [31.5, 36] }
    - { name: Forepeak, use: forepeak, x: [36, 40] }
  openings: day-trip/openings.csv
  windageProfile: day-trip/profile.csv

loading:
  lightship: { mass: 214.6, cog: [19.73, 0, 2.35] }
  weights:
    - { name: Provisions, mass: 2.5, cog: [15, 0, 1.2] }
  tanks:
    - { name: Fuel, content: fuel, density: 0.85, x: [8.5, 10.5], y: [-1.25, 1.25], z: [0.7, 1.9] }
    - { name: Fresh water, content: fresh-water, x: [22.5, 24.5], y: [-1, 1], z: [0.7, 1.7] }
    - { name: Sewage, content: waste-water, x: [17.5, 20], y: [-1, 1], z: [0.7, 1.7] }
  # The lightship above is held against this test: four weights of 2 t, each shifted by 6 m.
  heelingTest:
    date: 2025-02-18
    draughtAft: 0.96
    draughtForward: 0.96
    initialHeel: 0
    waterDensity: 1
    readings:
      - { momentTm: 12, deflectionMm: 42, pendulumLength: 3 }
      - { momentTm: 24, deflectionMm: 83, pendulumLength: 3 }
      - { momentTm: 12, deflectionMm: 42.5, pendulumLength: 3 }
      - { momentTm: 0, deflectionMm: 0.5, pendulumLength: 3 }
      - { momentTm: -12, deflectionMm: -41.5, pendulumLength: 3 }
      - { momentTm: -24, deflectionMm: -84, pendulumLength: 3 }
      - { momentTm: -12, deflectionMm: -41, pendulumLength: 3 }
    liquids:
      - { name: Fuel, fillingPercent: 50 }
    weightsToRemove:
      - { name: Test weights, mass: 8, cog: [20, 0, 2.9] }
      - { name: Test party, mass: 0.3, cog: [20, 0, 3.4] }
    weightsToAdd: []

# Where persons can crowd to one side. Without these, the short formula of 15-3.4 is used.
stability:
  deckAreas:
    - { name: Aft deck, x: [0.5, 8], y: [-3.3, 3.3], height: 2.4, furniture: none }
    - { name: Saloon, x: [13, 32], y: [-3.5, 3.5], height: 2.4, furniture: movable }
    - { name: Fore deck, x: [32, 36], y: [-2.5, 2.5], height: 2.6, furniture: none }
    - { name: Sun deck, x: [8, 28], y: [-3.4, 3.4], height: 4.9, furniture: movable }

# The rooms and the ways out of them, from which the escape routes and their widths are worked out.
accommodation:
  rooms: day-trip/rooms.csv
  exits: day-trip/exits.csv
  corridors:
    - name: Aft corridor
      width: 1.5
      widthAtDoors: 1.5
      height: 2.1
      belowBulkheadDeck: false
      steps: false
      deadEnd: 0
      handrails: 2
      handrailHeight: 0.9
      alarmDistance: 3
  stairs:
    - &stair
      name: Port stair
      from: Sun deck
      to: Aft deck
      width: 1.1
      form: straight
      side: port
      inboard: 0.7
      enclosure: outdoors
    - { <<: *stair, name: Starboard stair, side: starboard }
  musterAreas:
    - { name: Muster area A, room: Saloon, area: 30 }
    - { name: Muster area B, room: Aft deck, area: 25 }
    - { name: Muster area C, room: Sun deck, area: 40 }
  boardingOpenings:
    - { name: Port gate, width: 1.5 }
    - { name: Starboard gate, width: 1.5 }
  reducedMobility: [Saloon, Aft deck, Accessible toilet, Port gate, Starboard gate]

lifesaving:
  passengerLifejackets: 250
  childLifejackets: 25
  crewLifejackets: 4
  baseLifebuoys: 4
  lifebuoysWithLine: 6
  lifebuoysWithLight: 6
  lifebuoyLineLength: 30
  lifebuoyLineDiameterMm: 10
  collectiveCapacity: 0
  boats: [] # see the derogation at the end
  recoveryInstallation: true
  lowestAlarmTrigger: 0.9
  highestAlarmTrigger: 1.05
  alarmTriggerCompartments:
    &everywhere [Afterpeak, Engine room, Tank room, Stores, Void 1, Void 2, Void 3, Thruster room, Forepeak]
  bilgeAlarmCompartments: *everywhere
  bilgePumps: 2
  co2BarRooms:
    - { name: Cold store, automaticVentilation: true, ductHeight: 0.05 }

fire:
  partitions: day-trip/partitions.csv
  doors:
    - {
        name: Galley door,
        partition: Galley wall,
        type: A60,
        watertight: false,
        selfClosing: true,
        heldOpen: false,
      }
  ducts:
    - { name: Galley air, partition: Galley wall, crossSection: 0.06, damper: automatic, remoteControl: true }
  draughtStopSpacing: 10
  extinguishers: 11
  baseExtinguishers: 4
  areaExtinguishers: 4
  pumps:
    - { name: Aft pump, motorDriven: true, fixed: true, room: Engine room, x: 6, pressureKpa: 350 }
    - { name: Fore pump, motorDriven: true, fixed: true, room: Thruster room, x: 33, pressureKpa: 320 }
  hydrants:
    - { name: Aft deck, x: 7, hoseLength: 20, pressureKpa: 350 }
    - { name: Aft corridor, x: 13, hoseLength: 20, pressureKpa: 350 }
    - { name: Sun deck, x: 27, hoseLength: 20, pressureKpa: 320 }
    - { name: Fore deck, x: 33, hoseLength: 20, pressureKpa: 340 }

anchoring:
  bowAnchors:
    - &bower
      name: Port bower
      massKg: 160
      material: steel
      chainLength: 60
      breakingLoadKn: 75
      fittingsLoadKn: 95
      liftedBy: windlass
    - { <<: *bower, name: Starboard bower }
  sternAnchors:
    - { <<: *bower, name: Stern anchor, massKg: 100, liftedBy: winch }
  stopsFacingDownstream: false
  pushesConvoys: false

mooring:
  lines:
    - { name: Head line, length: 60, breakingLoadKn: 120 }
    - { name: Stern line, length: 45, breakingLoadKn: 120 }
    - { name: Spring, length: 25, breakingLoadKn: 120 }

systems:
  mainPropulsion: propeller
  propulsionUnits: 2
  bowThruster: true
  sailingVessel: false
  nationalLightRules: never
  largeWaters: false
  radars: common/radar.csv
  appliances:
    fuelLamps: 0
    vaporizingOilStoves: 0
    solidFuelHeaters: 0
    wickBurners: 0
    liquefiedGasDevices: 0
  secondPropulsion: # a pump jet in the thruster room, with its own engine
    fitted: true
    independent: true
    givesSteerageway: true
    separateEngineRoom: true
    commonPartition: not-adjacent
  lighting:
    lifesavingStations: main-and-emergency
    escapeRoutes: main-and-emergency
    escapeMarkings: main-and-emergency
    reducedMobilityAreas: main-and-emergency
    controlCentres: main-and-emergency
    engineRooms: main-and-emergency
    steeringRooms: main-and-emergency
    wheelhouse: main-and-emergency
    emergencyPowerRoom: main-and-emergency
    extinguisherPoints: main-and-emergency
    musterAreas: main-and-emergency
  emergencySupply:
    capacityKw: 12
    baseLoadKw: 6
    audibleWarning: { connected: true, powerKw: 0.4 }
    searchlight: { connected: true, powerKw: 1, fromWheelhouse: true }
    fireAlarm: { connected: true, powerKw: 0.3 }
    lifts: { fitted: false }

# Laboratory figures of the signal lights.
lights:
  - name: Masthead light
    kind: masthead
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 6
    intensityCd: 150
    horizontal: lights/masthead-strong.csv
    vertical: [[-7.5, 112.5], [-5, 153], [-2.5, 154.5], [0, 150], [2.5, 156], [5, 151.5], [7.5, 108]]
  - &lantern
    name: Stern light
    kind: stern
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    horizontal: lights/stern.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - <<: *lantern
    name: Port light
    kind: port-side
    colour: red
    chromaticity: [0.685, 0.305]
    horizontal: lights/port.csv
  - <<: *lantern
    name: Starboard light
    kind: starboard-side
    colour: green
    chromaticity: [0.12, 0.56]
    horizontal: lights/starboard.csv

# What takes a surveyor's eye. `riverworthy checklist` lists whatever is left.
attestations: day-trip/attestations.csv

# Up to 45 m, a handy vessel that can recover persons from the water may be excused its ship's boat.
derogations:
  15-14.4: { by: Example authority, date: 2025-03-11, evidence: Letter 25/031 }
