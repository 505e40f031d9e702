# An invented 110 m dry cargo vessel for the large rivers. Inland, its rules are those on anchors, lines,
# identification, lights and radar.
# x runs forward from the transom, y to port and z up from the baseline, in metres.
format: 1

vessel:
  name: Example Carrier
  type: motor-cargo
  eni: '02399905'
  length: 110
  lengthOverall: 110
  lengthWaterline: 109.76
  breadth: 11.4
  breadthOverall: 11.45
  breadthWaterline: 11.4
  depth: 3.65
  draught: 3.4
  deadweight: 3080
  displacementVolume: 3933
  maxSpeedKmh: 19
  hullMaterial: steel

navigation:
  zones: [2, 3]

identification:
  certificate:
    eni: '02399905'
    number: EX 1003
    issuingAuthority: Example inspection body
    expires: 2099-12-31
  earlierEnis: []
  source: Ship's certificate
  operator: Example Shipping

cargo:
  kinds: [general, bulk]
  onDeck: false

hull:
  # No implemented inland rule floats a cargo vessel: this serves `hydrostatic-table` and `cross-curves`.
  file: hulls/motor-cargo.csv
  aheadOfCollisionBulkhead:
    - { name: Windlass and chain locker, kind: anchor-gear }

loading:
  lightship: { mass: 853, cog: [50.5, 0, 2.3] }

anchoring:
  bowAnchors:
    - &bower
      name: Port bower
      massKg: 1550
      material: steel
      chainLength: 80
      breakingLoadKn: 450
      fittingsLoadKn: 560
      liftedBy: windlass
    - { <<: *bower, name: Starboard bower }
  sternAnchors:
    - { <<: *bower, name: Stern anchor, massKg: 1550 }
  stopsFacingDownstream: true
  pushesConvoys: false

mooring:
  lines:
    - { name: Head line, length: 100, breakingLoadKn: 260 }
    - { name: Stern line, length: 70, breakingLoadKn: 260 }
    - { name: Spring, length: 40, breakingLoadKn: 260 }

systems:
  mainPropulsion: propeller
  propulsionUnits: 1
  bowThruster: true
  sailingVessel: false
  nationalLightRules: never
  largeWaters: false
  radars: common/radar.csv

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

attestations: motor-cargo/attestations.csv
