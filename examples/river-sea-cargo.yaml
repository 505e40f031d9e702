# An invented 108 m dry cargo vessel for rivers and coastal seas, with a double hull and two box holds.
# x runs forward from the transom, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Trader
  type: motor-cargo
  eni: '02399903'
  length: 108
  lengthOverall: 108.4
  lengthWaterline: 107.25
  breadth: 13
  breadthOverall: 13.2
  breadthWaterline: 13
  depth: 5.5
  draught: 3.6
  deadweight: 3368
  displacementVolume: 4549
  lateralArea: 420
  maxSpeedKmh: 20
  hullMaterial: steel
  superstructures:
    - { name: Poop, length: 16, height: 2.5, breadth: 10.4, tier: 1 }
    - { name: Deckhouse, length: 10, height: 2.5, breadth: 9, tier: 2 }
    - { name: Wheelhouse, length: 6, height: 2.5, breadth: 7, tier: 3 }

navigation:
  zones: ['1', '2', '3', 'RS 2,0', 'RS 3,0', 'RS 3,5']
  voyages: coastal
  subzero: false
  tropics: false

identification:
  certificate: { eni: '02399903', number: EX 1001, issuingAuthority: Example authority, expires: 2099-12-31 }
  earlierEnis: []
  source: Ship's certificate
  operator: Example Shipping
  otherCertificates: common/river-sea-certificates.csv

cargo:
  kinds: [general, bulk, containers, timber]
  onDeck: true
  deckCargo: { length: 74, height: 2.6, looseBulkOnly: false }

hull:
  file: hulls/river-sea-cargo.csv
  hasBulkheadDeck: true
  flushDeck: false
  collisionBulkhead: 100
  aftPeakBulkhead: 6
  aheadOfCollisionBulkhead:
    - { name: Windlass and chain locker, kind: anchor-gear }
  holds:
    - { name: Hold 1, x: [57, 93] }
    - { name: Hold 2, x: [19, 57] }
  doubleBottoms: [{ x: [6, 100], height: 0.9 }]
  wingVoids: [{ side: both, x: [19, 93], width: 1.2 }]
  compartments: river-sea-cargo/compartments.csv
  loadLine:
    deckLine: 5.5
    measured: false
    marks:
      - { zone: 'RS 3,5', draught: 3.4 }
      - { zone: 'RS 3,0', draught: 3.45, aftOfRing: true }
      - { zone: 'RS 2,0', draught: 3.5, aftOfRing: true }
      - { zone: '1', draught: 3.55, aftOfRing: true }
      - { zone: '2', draught: 3.6, aftOfRing: true }
      - { zone: '3', draught: 3.6, aftOfRing: true }
  # Without cargo: each condition adds the side area of its own.
  windageProfile: river-sea-cargo/profile.csv
  openings:
    - { name: Engine room air port, position: [9, 3.4, 9.6], closure: none, leadsTo: Engine room }
    - { name: Engine room air starboard, position: [9, -3.4, 9.6], closure: none, leadsTo: Engine room }
    - { name: Hatch 1 port, position: [75, 5.3, 6.7], closure: weathertight, leadsTo: Hold 1 }
    - { name: Hatch 1 starboard, position: [75, -5.3, 6.7], closure: weathertight, leadsTo: Hold 1 }
    - { name: Hatch 2 port, position: [38, 5.3, 6.7], closure: weathertight, leadsTo: Hold 2 }
    - { name: Hatch 2 starboard, position: [38, -5.3, 6.7], closure: weathertight, leadsTo: Hold 2 }

loading:
  lightship: { mass: 1180, cog: [48.5, 0, 4.2] }
  weights:
    - { name: Crew and effects, mass: 1.5, cog: [10, 0, 8.5] }
  tanks: river-sea-cargo/tanks.csv

# The required conditions are built from these. With no plan of its own, the ballast voyage and
# the empty containers have every ballast tank full, and the others have none.
riverSea:
  stores:
    - { name: Provisions, mass: 3, cog: [6, 0, 6.3] }
  cargoSpaces:
    - { name: Hold 1, volume: 2213, centre: [75, 0, 3.8] }
    - { name: Hold 2, volume: 2336, centre: [38, 0, 3.8] }
  deckCargo:
    - { name: Steel sections, mass: 300, x: [21, 91], y: [-5, 5], z: [7, 8.6] }
  containers:
    - { name: In hold 1, count: 40, maxGross: 30.48, tare: 2.3, x: [58, 89], y: [-5, 5], z: [0.9, 6.1] }
    - { name: In hold 2, count: 48, maxGross: 30.48, tare: 2.3, x: [19.5, 56.5], y: [-5, 5], z: [0.9, 6.1] }
    - { name: On the hatches, count: 48, maxGross: 30.48, tare: 2.3, x: [19, 93], y: [-5, 5], z: [7, 9.6] }
  timberOnDeck:
    - { name: Timber on the hatches, x: [20, 92], y: [-5.2, 5.2], z: [7, 9.2] }
  bilge: round
  keelArea: 21

anchoring:
  bowAnchors:
    - {
        name: Port bower,
        massKg: 1740,
        material: steel,
        chainLength: 200,
        chainDiameterMm: 36,
        breakingLoadKn: 732,
        fittingsLoadKn: 880,
        liftedBy: windlass,
      }
    - {
        name: Starboard bower,
        massKg: 1740,
        material: steel,
        chainLength: 200,
        chainDiameterMm: 36,
        breakingLoadKn: 732,
        fittingsLoadKn: 880,
        liftedBy: windlass,
      }
  sternAnchors:
    - {
        name: Stern anchor,
        massKg: 1740,
        material: steel,
        chainLength: 150,
        chainDiameterMm: 36,
        breakingLoadKn: 732,
        fittingsLoadKn: 880,
        liftedBy: windlass,
      }
  stopsFacingDownstream: true
  pushesConvoys: false

mooring:
  lines:
    - { name: Head line, length: 140, breakingLoadKn: 220 }
    - { name: Fore spring, length: 140, breakingLoadKn: 220 }
    - { name: Aft spring, length: 140, breakingLoadKn: 220 }
    - { name: Stern line, length: 140, breakingLoadKn: 220 }

lifesaving:
  freeFallRaftCapacity: 0
  marineEvacuationSystem: false
  boats:
    - { name: Rescue boat, kind: rescue-boat, capacity: 6, motorised: true }

attestations: common/river-sea-attestations.csv

systems:
  mainPropulsion: propeller
  propulsionUnits: 2
  bowThruster: true
  sternThruster: false
  lateralProjectionArea: 980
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
