# An invented 110 m river cruise vessel with 51 cabins on two decks. Below the bulkhead deck lie the crew's quarters
# and the service rooms, inside a double bottom and double sides: 28 compartments and 12 tanks in all.
# x runs forward from the transom, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Swan
  type: passenger
  eni: '02399907'
  length: 110
  lengthOverall: 110
  lengthWaterline: 108.4
  breadth: 11.4
  breadthOverall: 11.45
  breadthWaterline: 11.4
  depth: 3.2
  draught: 1.5
  displacementVolume: 1649
  blockCoefficient: 0.89
  maxSpeedKmh: 22
  selfPropelled: true
  hullMaterial: steel

navigation:
  zones: [2, 3]

identification:
  certificate:
    eni: '02399907'
    number: EX 15-002
    issuingAuthority: Example inspection body
    expires: 2099-12-31
  earlierEnis: []
  source: Ship's certificate
  operator: Example Cruises

passengers:
  service: cabin
  max: 102
  maxOnDayTrips: 0
  crew: 32
  cabins: 51
  berths: 102
  deckHeight: 8.2 # the sun deck
  floorArea: 2290

hull:
  file: hulls/cabin-vessel.csv
  hasBulkheadDeck: true
  singleDeck: false
  frameSpacingMm: 500
  gaugings:
    - { name: Bottom amidships, thicknessMm: 7.8 }
    - { name: Bilge amidships, thicknessMm: 9.6 }
    - { name: Side amidships, thicknessMm: 6.9 }
  aftPeakBulkhead: 5
  collisionBulkhead: 103.5
  collisionBulkheadOpenings: 0
  aheadOfCollisionBulkhead:
    - { name: Windlass and chain locker, kind: anchor-gear }
  bulkheadDoors:
    - name: Galley to provision rooms
      x: 77
      y: 0.6
      sideDistance: 5.1
      control: remote
      openForLongPeriods: true
      closingTimeS: 40
      inPassengerArea: false
      engineRoomToAccommodation: false
  doubleBottoms: [{ x: [17, 89], height: 0.7 }]
  wingVoids: [{ side: both, x: [17, 89], width: 0.9 }]
  crossFlooding: []
  compartments: cabin-vessel/compartments.csv
  openings: cabin-vessel/openings.csv
  windageProfile: cabin-vessel/profile.csv

loading:
  lightship: { mass: 1435, cog: [53.9, 0, 3.7] }
  weights:
    - { name: Provisions, mass: 18, cog: [71, 0, 1.6] }
    - { name: Luggage and linen, mass: 7, cog: [40, 0, 4.2] }
  tanks: cabin-vessel/tanks.csv

# With rudder-propellers the moment in a turn comes from trials (15-3.6).
stability:
  turningMomentKNm: 690

accommodation:
  rooms: cabin-vessel/rooms.csv
  exits: cabin-vessel/exits.csv
  stairs: cabin-vessel/stairs.csv
  corridors:
    - &corridor
      name: Main deck corridor
      width: 1.3
      widthAtDoors: 1.3
      height: 2.1
      belowBulkheadDeck: false
      steps: false
      deadEnd: 0
      handrails: 2
      handrailHeight: 0.9
      alarmDistance: 8
    - { <<: *corridor, name: Upper deck corridor }
  musterAreas:
    - { name: Aft muster area, room: Sun deck, area: 30 }
    - { name: Fore muster area, room: Sun deck, area: 45 }
  boardingOpenings:
    - { name: Port entrance, width: 1.6 }
    - { name: Starboard entrance, width: 1.6 }
    - { name: Stores door, width: 1.2 }
  reducedMobility:
    - Accessible cabin
    - Accessible toilet
    - Main deck hall
    - Upper deck hall
    - Restaurant
    - Panorama lounge
    - Port entrance
    - Starboard entrance

lifesaving:
  passengerLifejackets: 102
  childLifejackets: 12
  crewLifejackets: 32
  baseLifebuoys: 6
  lifebuoysWithLine: 7
  lifebuoysWithLight: 7
  lifebuoyLineLength: 30
  lifebuoyLineDiameterMm: 10
  collectiveCapacity: 0
  boats:
    - { name: Tender, kind: ships-boat, motorised: true, searchlight: true }
  lowestAlarmTrigger: 0.9
  highestAlarmTrigger: 1.05
  alarmTriggerCompartments:
    - Afterpeak
    - Engine room
    - Workshop and laundry
    - Crew cabins aft
    - Crew cabins forward
    - Crew mess
    - Provision rooms
    - Galley flat
    - Thruster room
    - Forepeak
  bilgeAlarmCompartments:
    - Afterpeak
    - Engine room
    - Workshop and laundry
    - Wing 1 port
    - Wing 1 starboard
    - Bottom 1
    - Crew cabins aft
    - Wing 2 port
    - Wing 2 starboard
    - Bottom 2
    - Crew cabins forward
    - Wing 3 port
    - Wing 3 starboard
    - Bottom 3
    - Crew mess
    - Wing 4 port
    - Wing 4 starboard
    - Bottom 4
    - Provision rooms
    - Wing 5 port
    - Wing 5 starboard
    - Bottom 5
    - Galley flat
    - Wing 6 port
    - Wing 6 starboard
    - Bottom 6
    - Thruster room
    - Forepeak
  bilgePumps: 2
  co2BarRooms: []

fire:
  partitions: cabin-vessel/partitions.csv
  doors:
    - &door
      name: Cabin doors
      partition: Corridor walls
      type: B15
      watertight: false
      selfClosing: true
      heldOpen: false
    - {
        <<: *door,
        name: Stairwell doors,
        partition: Stairwell walls,
        type: A0,
        heldOpen: true,
        remoteClosing: true,
      }
    - { <<: *door, name: Galley stair door, partition: Galley deck, type: A30 }
  ducts:
    - {
        name: Air trunk,
        partition: Stairwell walls,
        crossSection: 0.12,
        damper: automatic,
        remoteControl: true,
      }
    - { name: Cabin branches, partition: Corridor walls, crossSection: 0.012, damper: none }
  zones:
    - { name: Main deck aft, area: 430, length: 39, cabins: true }
    - { name: Upper deck aft, area: 430, length: 39, cabins: true }
    - { name: Main deck forward, area: 330, length: 31, cabins: false }
    - { name: Upper deck forward, area: 370, length: 35, cabins: false }
    - { name: Sun deck, area: 730, length: 73, cabins: false }
  draughtStopSpacing: 12
  extinguishers: 35
  baseExtinguishers: 6
  areaExtinguishers: 20
  cabinExtinguishers: 6
  pumps:
    - { name: Aft pump, motorDriven: true, fixed: true, room: Engine room, x: 12, pressureKpa: 400 }
    - { name: Fore pump, motorDriven: true, fixed: true, room: Thruster room, x: 98, pressureKpa: 380 }
  hydrants: cabin-vessel/hydrants.csv
  breathingSets: 2
  firefighterOutfits: 2
  smokeHoods: 4

anchoring:
  bowAnchors:
    - &bower
      name: Port bower
      massKg: 700
      material: steel
      chainLength: 80
      breakingLoadKn: 260
      fittingsLoadKn: 320
      liftedBy: windlass
    - { <<: *bower, name: Starboard bower }
  sternAnchors:
    - { <<: *bower, name: Stern anchor }
  stopsFacingDownstream: true
  pushesConvoys: false

mooring:
  lines:
    - { name: Head line, length: 100, breakingLoadKn: 220 }
    - { name: Stern line, length: 70, breakingLoadKn: 220 }
    - { name: Spring, length: 40, breakingLoadKn: 220 }

systems:
  mainPropulsion: rudder-propeller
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
    capacityKw: 80
    baseLoadKw: 45
    audibleWarning: { connected: true, powerKw: 0.4 }
    searchlight: { connected: true, powerKw: 1, fromWheelhouse: true }
    fireAlarm: { connected: true, powerKw: 0.3 }
    lifts: { fitted: true, connected: true, powerKw: 5.5 }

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

attestations: cabin-vessel/attestations.csv
