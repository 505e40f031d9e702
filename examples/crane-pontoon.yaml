# An invented crane pontoon that meets every implemented requirement.
# x runs forward from the stern, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Heron
  type: floating-equipment
  eni: '02399901'
  length: 36
  lengthOverall: 36.4
  breadth: 14
  breadthOverall: 14.3
  depth: 2.6
  draught: 1.45
  displacementVolume: 731
  selfPropelled: false
  hullMaterial: steel

navigation:
  zones: ['2', '3']

identification:
  certificate:
    eni: '02399901'
    number: EX 17-001
    issuingAuthority: Example inspection body
    expires: 2099-12-31
  earlierEnis: []
  source: Ship's certificate
  operator: Example Marine Works

hull:
  box: { length: 36, breadth: 14, depth: 2.6 }
  openings:
    - { name: generator room air intake, position: [3, 5.2, 3.4], closure: none }
    - { name: deckhouse door, position: [8, -3.5, 2.9], closure: weathertight }
    - { name: store hatch, position: [32, 4, 2.9], closure: weathertight }
    - { name: manholes, position: [18, -6.2, 2.6], closure: watertight }
  aheadOfCollisionBulkhead: []

loading:
  lightship: { mass: 420, cog: [17.2, 0, 1.9] } # without the slewing part of the crane
  tanks:
    - { name: fuel, content: fuel, density: 0.85, x: [4, 7], y: [-2, 2], z: [0.4, 2.2] }
    - { name: ballast port, content: ballast, density: 1, x: [0, 4], y: [2.5, 7] }
    - { name: ballast starboard, content: ballast, density: 1, x: [0, 4], y: [-7, -2.5] }

floatingEquipment:
  float: vertical-sides
  dredger: none
  personsAboard: true
  bilgePumpMotorDriven: true
  looseWorkingGear: true # a welding set and a compressor
  otherGasInstallations: false
  heelingTest: { mass: 420, cog: [17.2, 0, 1.9] }
  alarm:
    fitted: true
    fromWheelhouse: true
    fromWorkStations: true
    places:
      - { name: mess room, signalDba: 78, noiseDba: 62 }
      - { name: crane cab, signalDba: 88, noiseDba: 79 }

  # All that one condition lists acts together. A tank that is not listed may hold anything from nothing to full.
  operatingConditions:
    - name: lift over the side
      underWay: false
      acrossCurrent: true
      inertiaMatters: true
      loads:
        - { name: crane, kind: slewing, mass: 95, cog: [23, -1.4, 6.6] }
        - { name: hook load, kind: lifted, mass: 22, cog: [23, -16, 23.5] }
        - { name: sheet piles, kind: deck-load, mass: 40, cog: [13, 0, 3.1] }
        - &stores { name: crew and stores, kind: provisions, mass: 4, cog: [6, 0, 3.6] }
      windAreas: &boom-up
        - &hull { name: hull, area: 41.4, centreHeight: 2.03, shape: solid }
        - &house { name: deckhouse, area: 20, centreHeight: 3.9, shape: solid }
        - &cab { name: crane house, area: 28, centreHeight: 5.4, shape: solid }
        - { name: boom, area: 36, centreHeight: 16, shape: framework }
        - { name: load and deck load, area: 24, centreHeight: 9, shape: solid }
      moments:
        - { name: current on the moorings, kind: cross-current, heelingKnm: 60 }
        - &braking { name: braking of hoist and slew, kind: inertia, heelingKnm: 210, trimmingKnm: 210 }
      tanks: &little-ballast
        - { name: ballast port, leastPercent: 0, mostPercent: 50 }
        - { name: ballast starboard, leastPercent: 0, mostPercent: 50 }

    - name: lift over the bow
      underWay: false
      acrossCurrent: false
      inertiaMatters: true
      loads:
        - { name: crane, kind: slewing, mass: 95, cog: [25.2, 0, 6.2] }
        - { name: hook load, kind: lifted, mass: 24, cog: [43, 0, 20.5] }
        - *stores
      windAreas: *boom-up
      moments: [*braking]
      tanks: *little-ballast

    - name: in tow, unladen
      underWay: true
      acrossCurrent: false
      inertiaMatters: false
      loads:
        - { name: crane with the boom in its rest, kind: slewing, mass: 95, cog: [20, 0, 4.6] }
        - *stores
      windAreas:
        - *hull
        - *house
        - *cab
        - { name: boom, area: 36, centreHeight: 6, shape: framework }
      moments:
        - { name: pull of the tow line, kind: equipment, heelingKnm: 150 }

  # The load chart takes the condition below, and moves its lifted and slewing loads.
  crane:
    condition: lift over the side
    axisX: 23
    axisY: 0
    reaches:
      - {
          outreach: 8,
          headHeight: 27,
          slewingRadius: -0.2,
          slewingHeight: 7,
          ratedLoad: 50,
          displayedLoad: 50,
        }
      - {
          outreach: 12,
          headHeight: 25.6,
          slewingRadius: 0.6,
          slewingHeight: 6.8,
          ratedLoad: 42,
          displayedLoad: 36,
        }
      - {
          outreach: 16,
          headHeight: 23.5,
          slewingRadius: 1.4,
          slewingHeight: 6.6,
          ratedLoad: 31,
          displayedLoad: 24,
        }
      - {
          outreach: 20,
          headHeight: 20.5,
          slewingRadius: 2.2,
          slewingHeight: 6.2,
          ratedLoad: 24,
          displayedLoad: 17,
        }
      - {
          outreach: 24,
          headHeight: 15.5,
          slewingRadius: 3,
          slewingHeight: 5.6,
          ratedLoad: 18,
          displayedLoad: 12,
        }

fire:
  baseExtinguishers: 3
  extinguishers: 4

anchoring:
  bowAnchors:
    - {
        name: port bow,
        massKg: 400,
        material: steel,
        chainLength: 60,
        breakingLoadKn: 190,
        fittingsLoadKn: 240,
        liftedBy: windlass,
      }
    - {
        name: starboard bow,
        massKg: 400,
        material: steel,
        chainLength: 60,
        breakingLoadKn: 190,
        fittingsLoadKn: 240,
        liftedBy: windlass,
      }
  sternAnchors:
    - {
        name: stern,
        massKg: 240,
        material: steel,
        chainLength: 60,
        breakingLoadKn: 110,
        fittingsLoadKn: 140,
        liftedBy: winch,
      }
  stopsFacingDownstream: false
  pushesConvoys: false

mooring:
  lines:
    - { name: head line, length: 60, breakingLoadKn: 160 }
    - { name: stern line, length: 45, breakingLoadKn: 160 }
    - { name: spring, length: 25, breakingLoadKn: 160 }

systems:
  nationalLightRules: never
  sailingVessel: false
  radars: []

lights:
  - name: anchor light
    kind: all-round
    colour: white
    chromaticity: [0.42, 0.395]
    nominalRangeNm: 3
    intensityCd: 20
    horizontal: lights/anchor.csv
    vertical: [[-7.5, 15], [-5, 20.4], [-2.5, 20.6], [0, 20], [2.5, 20.8], [5, 20.2], [7.5, 14.4]]

attestations: crane-pontoon/attestations.csv
