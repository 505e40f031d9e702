# An invented self-propelled clamshell dredger that works on spuds. With the grab over the side it keeps less than
# 0.30 m of freeboard, which 17-8 allows it. It fails on two points, each marked FAILS below.
# x runs forward from the stern, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Otter
  type: floating-equipment
  eni: '02399902'
  length: 30
  lengthOverall: 31.2
  lengthWaterline: 30
  breadth: 10
  breadthOverall: 10.2
  depth: 2.05
  draught: 1.35
  displacementVolume: 405
  maxSpeedKmh: 10
  selfPropelled: true
  hullMaterial: steel

navigation:
  zones: ['3']

identification:
  certificate:
    eni: '02399902'
    number: EX 17-002
    issuingAuthority: Example inspection body
    expires: 2099-12-31
  earlierEnis: []
  source: Ship's certificate
  operator: Example Dredging

hull:
  box: { length: 30, breadth: 10, depth: 2.05 }
  openings:
    - { name: engine room air intake, position: [4, 2.2, 3.3], closure: none }
    - { name: deckhouse door, position: [8, -2.5, 2.6], closure: weathertight }
    - { name: fore peak hatch, position: [28, 0, 2.6], closure: weathertight }
  aheadOfCollisionBulkhead: []

loading:
  lightship: { mass: 275, cog: [13.6, 0, 1.75] } # with the spuds, without the slewing part of the crane
  tanks:
    - { name: fuel port, content: fuel, density: 0.85, x: [9, 12], y: [1.5, 4], z: [0.3, 1.9] }
    - { name: fuel starboard, content: fuel, density: 0.85, x: [9, 12], y: [-4, -1.5], z: [0.3, 1.9] }
    - { name: fresh water, content: fresh-water, density: 1, x: [13, 15], y: [-1, 1], z: [0.3, 1.5] }

floatingEquipment:
  float: vertical-sides
  dredger: clamshell
  hoists: true
  personsAboard: true
  bilgePumpMotorDriven: true
  looseWorkingGear: false
  otherGasInstallations: false
  # The lightship was calculated, and checked against the draught under 17-6.2.
  draughtCheck: { draughtAft: 1.14, draughtForward: 1.1, otherMass: 56 }
  alarm:
    fitted: true
    fromWheelhouse: true
    fromWorkStations: true
    places:
      - { name: wheelhouse, signalDba: 80, noiseDba: 68 }
      - { name: mess room, signalDba: 78, noiseDba: 66 }
      - { name: crane cab, signalDba: 90, noiseDba: 82 }

  operatingConditions:
    - name: grab over the side
      underWay: false
      acrossCurrent: true
      inertiaMatters: true
      loads:
        - { name: crane, kind: slewing, mass: 52, cog: [21, -0.6, 4.6] }
        - { name: grab, kind: lifted, mass: 4.5, cog: [21, -12, 14] }
        # FAILS 17-7.3(ii): 2.5 m³ at 2.0 t/m³ is 5 t, but a clamshell dredger must add 15 %. Leave `mass` out.
        - {
            name: sand in the grab,
            kind: lifted,
            material: very-wet-sand,
            volume: 2.5,
            mass: 5,
            cog: [21, -12, 14],
          }
        - &stores { name: crew and stores, kind: provisions, mass: 2, cog: [6, 0, 3.2] }
      windAreas: &at-work
        - &hull { name: hull, area: 21, centreHeight: 1.7, shape: solid }
        - &house { name: deckhouse and wheelhouse, area: 26, centreHeight: 4.3, shape: solid }
        - &cab { name: crane house, area: 15, centreHeight: 4.2, shape: solid }
        - { name: boom and grab, area: 18, centreHeight: 9.5, shape: framework }
        - { name: spuds, area: 7, centreHeight: 5.7, shape: solid }
      moments:
        - { name: current against the spuds, kind: cross-current, heelingKnm: 45 }
        - { name: braking of the grab, kind: inertia, heelingKnm: 120 }

    - name: grab over the bow
      underWay: false
      acrossCurrent: false
      inertiaMatters: true
      loads:
        - { name: crane, kind: slewing, mass: 52, cog: [21.6, 0, 4.6] }
        - { name: grab, kind: lifted, mass: 4.5, cog: [33, 0, 14] }
        - { name: sand in the grab, kind: lifted, material: very-wet-sand, volume: 2.5, cog: [33, 0, 14] }
        - *stores
      windAreas: *at-work
      moments:
        - { name: braking of the grab, kind: inertia, heelingKnm: 0, trimmingKnm: 120, end: bow }

    - name: under way, unladen
      underWay: true
      acrossCurrent: false
      inertiaMatters: false
      loads:
        - { name: crane with the boom lowered, kind: slewing, mass: 52, cog: [20, 0, 3.9] }
        - { name: grab on deck, kind: deck-load, mass: 4.5, cog: [26, 0, 3] }
        - *stores
      windAreas:
        - *hull
        - *house
        - *cab
        - { name: boom, area: 16, centreHeight: 5, shape: framework }
        - { name: raised spuds, area: 12, centreHeight: 8.2, shape: solid }
      moments: []

anchoring:
  heldWhileWorking: true
  bowAnchors:
    # FAILS 17-2.2(i): this mass follows from the draught, but the formula takes the height of the side here.
    - {
        name: bow,
        massKg: 400,
        material: steel,
        chainLength: 45,
        breakingLoadKn: 160,
        fittingsLoadKn: 200,
        liftedBy: windlass,
      }
  sternAnchors: []
  stopsFacingDownstream: false
  pushesConvoys: false

mooring:
  lines:
    - { name: head line, length: 50, breakingLoadKn: 120 }
    - { name: stern line, length: 40, breakingLoadKn: 120 }
    - { name: spring, length: 20, breakingLoadKn: 120 }

derogations:
  17-2.2(i): { by: Example inspection body, date: 2025-03-10, evidence: Letter on the two spuds }

systems:
  nationalLightRules: never
  sailingVessel: false
  radars: []

lights:
  - name: masthead
    kind: masthead
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 24
    horizontal: lights/masthead-bright.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: port
    kind: port-side
    colour: red
    chromaticity: [0.685, 0.305]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    horizontal: lights/port.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: starboard
    kind: starboard-side
    colour: green
    chromaticity: [0.12, 0.56]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    horizontal: lights/starboard.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]
  - name: stern
    kind: stern
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 24
    lantern: single
    horizontal: lights/stern.csv
    vertical: [[-7.5, 18], [-5, 24.5], [-2.5, 24.7], [0, 24], [2.5, 25], [5, 24.2], [7.5, 17.3]]

attestations: dredger/attestations.csv
