# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT X-Ray Details
table: C.8-125
section: C.8.15.3.9
attributes:
  - keyword: CTXRayDetailsSequence
    type: 1
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f5ee0f59447
      - keyword: KVP
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6143f36b8d9d
      - keyword: FocalSpots
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7dba320c7055
      - keyword: FilterType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: abf49a9ff287
        value_sets:
          - defined:
              - WEDGE
              - BUTTERFLY
              - MULTIPLE
              - FLAT
              - SHAPED
              - NONE
            origin: grammar
      - keyword: FilterMaterial
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ffef34a718f8
        value_sets:
          - defined:
              - MOLYBDENUM
              - ALUMINUM
              - COPPER
              - RHODIUM
              - NIOBIUM
              - EUROPIUM
              - LEAD
              - MIXED
            origin: grammar
      - keyword: CalciumScoringMassFactorPatient
        type: 3
      - keyword: CalciumScoringMassFactorDevice
        type: 3
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ac276717514f
