# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_628d377b-b33c-4610-993a-270a43f461fe
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
        paragraph: para_8100be81-0678-47cd-9b0b-b6d1d7cb28af
      - keyword: KVP
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_95eeda7b-345f-4bd6-b994-b44164e95e3c
      - keyword: FocalSpots
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_6d5904e4-6f25-4546-a87a-6ad1fa3e87d3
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
        paragraph: para_4502a7aa-1492-4464-a55b-831e34faa6f9
      - keyword: FilterMaterial
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and FilterType != "NONE"
        otherwise: allowed
        sentence: 7c8b9a307462
        defined:
          - ALUMINUM
          - COPPER
          - EUROPIUM
          - LEAD
          - MOLYBDENUM
          - NIOBIUM
          - RHODIUM
          - SILVER
          - TANTALUM
          - TIN
        paragraph: para_ab3b8c3d-6675-4656-a384-57b67eafc388
      - keyword: CalciumScoringMassFactorPatient
        type: 3
        paragraph: para_9cac27ef-3ae2-43df-978c-70295a35a80f
      - keyword: CalciumScoringMassFactorDevice
        type: 3
        paragraph: para_ba99ef14-f2e2-46a3-a6f5-a4011252a31e
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: frame.FrameType[4] == "ENERGY_PROP_WT" or ImageType[4] == "ENERGY_PROP_WT"
        otherwise: allowed
        sentence: e8cb3d4d84bc
        paragraph: para_2388ee6b-32da-4787-bba0-62922486fdff
