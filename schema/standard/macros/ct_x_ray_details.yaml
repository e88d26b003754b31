# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT X-Ray Details
table: C.8-125
section: C.8.15.3.9
attributes:
  - keyword: CTXRayDetailsSequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
      - keyword: KVP
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: FocalSpots
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: FilterType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        defined:
          - WEDGE
          - BUTTERFLY
          - MULTIPLE
          - FLAT
          - SHAPED
          - NONE
      - keyword: FilterMaterial
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and FilterType != "NONE"
        otherwise: allowed
        sentence: 7c8b9a307462
        defined:
          - MOLYBDENUM
          - ALUMINUM
          - COPPER
          - RHODIUM
          - NIOBIUM
          - EUROPIUM
          - LEAD
          - MIXED
      - keyword: CalciumScoringMassFactorPatient
        type: 3
      - keyword: CalciumScoringMassFactorDevice
        type: 3
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: frame.FrameType[4] == "ENERGY_PROP_WT" or ImageType[4] == "ENERGY_PROP_WT"
        otherwise: allowed
        sentence: e8cb3d4d84bc
