# An invented 30 m tug for estuaries and coastal seas, in service all winter.
# x runs forward from the transom, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Hauler
  type: tug
  eni: '02399904'
  length: 30
  lengthOverall: 30.8
  lengthWaterline: 29.27
  breadth: 9.4
  breadthOverall: 10
  breadthWaterline: 9.4
  depth: 4.2
  draught: 3.1
  displacementVolume: 594
  lateralArea: 85
  maxSpeedKmh: 22
  hullMaterial: steel
  superstructures:
    - { name: Deckhouse, length: 10, height: 2.5, breadth: 5.6, tier: 1 }
    - { name: Wheelhouse, length: 4.5, height: 2.6, breadth: 4, tier: 2 }

navigation:
  zones: ['1', '2', 'RS 2,0', 'RS 3,0']
  voyages: coastal
  subzero: true
  tropics: false

identification:
  certificate: { eni: '02399904', number: EX 1002, issuingAuthority: Example authority, expires: 2099-12-31 }
  earlierEnis: []
  source: Ship's certificate
  operator: Example Towage
  otherCertificates: common/river-sea-certificates.csv

hull:
  file: hulls/tug.csv
  hasBulkheadDeck: true
  collisionBulkhead: 24.5
  aftPeakBulkhead: 3.5
  aheadOfCollisionBulkhead:
    - { name: Windlass and chain locker, kind: anchor-gear }
  compartments:
    - { name: Afterpeak, use: afterpeak, x: [0, 3.5] }
    - { name: Aft tanks and store, use: store, x: [3.5, 8] }
    - { name: Engine room, use: engine-room, x: [8, 17] }
    - { name: Crew space, use: accommodation, x: [17, 24.5] }
    - { name: Forepeak, use: forepeak, x: [24.5, 30] }
  loadLine:
    deckLine: 4.2
    measured: false
    marks:
      - { zone: 'RS 3,0', draught: 3 }
      - { zone: 'RS 2,0', draught: 3.05, aftOfRing: true }
      - { zone: '1', draught: 3.1, aftOfRing: true }
      - { zone: '2', draught: 3.1, aftOfRing: true }
  windageProfile: tug/profile.csv
  openings:
    - { name: Engine room air port, position: [13.5, 1.6, 7.2], closure: none, leadsTo: Engine room }
    - { name: Engine room air starboard, position: [13.5, -1.6, 7.2], closure: none, leadsTo: Engine room }
    - { name: Deckhouse door port, position: [18, 2.8, 4.9], closure: weathertight, leadsTo: Crew space }
    - {
        name: Deckhouse door starboard,
        position: [18, -2.8, 4.9],
        closure: weathertight,
        leadsTo: Crew space,
      }

loading:
  lightship: { mass: 455, cog: [14.6, 0, 3.15] }
  weights:
    - { name: Crew and effects, mass: 0.8, cog: [19, 0, 4.8] }
    - { name: Towing gear, mass: 6, cog: [10, 0, 5] }
  tanks:
    - { name: Fuel aft port, content: fuel, density: 0.85, x: [5, 8], y: [2, 4.7], z: [0, 3.4] }
    - { name: Fuel aft starboard, content: fuel, density: 0.85, x: [5, 8], y: [-4.7, -2], z: [0, 3.4] }
    - { name: Fuel forward port, content: fuel, density: 0.85, x: [17, 22], y: [0, 4.7], z: [0, 1.4] }
    - { name: Fuel forward starboard, content: fuel, density: 0.85, x: [17, 22], y: [-4.7, 0], z: [0, 1.4] }
    - { name: Fresh water, content: fresh-water, density: 1, x: [22, 24.5], y: [-2, 2], z: [0, 1.4] }
    - { name: Sewage, content: waste-water, density: 1, x: [15.5, 17], y: [-1, 1], z: [0, 0.9] }

riverSea:
  stores:
    - { name: Provisions, mass: 1, cog: [20, 0, 3] }
  bilge: round
  keelArea: 6
  icing: { deckArea: 255, deckCentre: [14.5, 0, 5.2] }
  # The regulation leaves the moment of the jerk to the Administration or class.
  towline: { momentKNm: 420, admissibleHeel: 45 }

anchoring:
  bowAnchors:
    - {
        name: Port bower,
        massKg: 570,
        material: steel,
        chainLength: 125,
        chainDiameterMm: 22,
        breakingLoadKn: 280,
        fittingsLoadKn: 340,
        liftedBy: windlass,
      }
    - {
        name: Starboard bower,
        massKg: 570,
        material: steel,
        chainLength: 125,
        chainDiameterMm: 22,
        breakingLoadKn: 280,
        fittingsLoadKn: 340,
        liftedBy: windlass,
      }
  sternAnchors:
    - {
        name: Stern anchor,
        massKg: 300,
        material: steel,
        chainLength: 100,
        chainDiameterMm: 16,
        breakingLoadKn: 150,
        fittingsLoadKn: 185,
        liftedBy: winch,
      }
  stopsFacingDownstream: false
  pushesConvoys: false

mooring:
  lines:
    - { name: Head line, length: 110, breakingLoadKn: 160 }
    - { name: Spring, length: 110, breakingLoadKn: 160 }
    - { name: Stern line, length: 110, breakingLoadKn: 160 }

lifesaving:
  freeFallRaftCapacity: 0
  marineEvacuationSystem: false
  boats:
    - { name: Rescue boat, kind: rescue-boat, capacity: 6, motorised: true }

attestations: common/river-sea-attestations.csv

systems:
  mainPropulsion: propeller
  propulsionUnits: 2
  bowThruster: false
  sternThruster: false
  lateralProjectionArea: 170
  sailingVessel: false
  nationalLightRules: never
  powerPlant:
    closedSpaceMinC: 0
    closedSpaceMaxC: 55
    openDeckMinC: -30
    openDeckMaxC: 50
    outboardWaterC: 25
    list: 15
    trim: 5
    roll: 22.5
    pitch: 7.5
    combustionEngines: true
    reversingFullSpeedS: 18
    reversingLowSpeedS: 10
  radars: common/radar.csv

lights:
  - name: masthead
    kind: masthead
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 6
    intensityCd: 150
    colregApproved: true
    horizontal: lights/masthead-strong.csv
    vertical: [[-7.5, 112.5], [-5, 153], [-2.5, 154.5], [0, 150], [2.5, 156], [5, 151.5], [7.5, 108]]
  - name: port
    kind: port-side
    colour: red
    chromaticity: [0.685, 0.305]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    colregApproved: true
    horizontal: lights/port.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: starboard
    kind: starboard-side
    colour: green
    chromaticity: [0.12, 0.56]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    colregApproved: true
    horizontal: lights/starboard.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: stern
    kind: stern
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    colregApproved: true
    horizontal: lights/stern.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: anchor
    kind: all-round
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 20
    colregApproved: true
    horizontal: lights/anchor.csv
    vertical: [[-7.5, 15], [-5, 20.4], [-2.5, 20.6], [0, 20], [2.5, 20.8], [5, 20.2], [7.5, 14.4]]
