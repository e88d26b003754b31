# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT DVH
table: C.8-40
section: C.8.8.4
attributes:
  - keyword: ReferencedStructureSetSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: DVHNormalizationPoint
    type: 3
  - keyword: DVHNormalizationDoseValue
    type: 3
  - keyword: DVHSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: DVHReferencedROISequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: DVHROIContributionType
            type: 1
            value_sets:
              - enumerated:
                  - INCLUDED
                  - EXCLUDED
                origin: grammar
      - keyword: DVHType
        type: 1
        value_sets:
          - enumerated:
              - DIFFERENTIAL
              - CUMULATIVE
              - NATURAL
            origin: grammar
      - keyword: DoseUnits
        type: 1
        value_sets:
          - enumerated:
              - GY
              - RELATIVE
            origin: grammar
      - keyword: DoseType
        type: 1
        value_sets:
          - defined:
              - PHYSICAL
              - EFFECTIVE
              - ERROR
            origin: grammar
      - keyword: DVHDoseScaling
        type: 1
      - keyword: DVHVolumeUnits
        type: 1
        value_sets:
          - defined:
              - CM3
              - PERCENT
              - PER_U
            origin: grammar
      - keyword: DVHNumberOfBins
        type: 1
      - keyword: DVHData
        type: 1
      - keyword: DVHMinimumDose
        type: 3
      - keyword: DVHMaximumDose
        type: 3
      - keyword: DVHMeanDose
        type: 3
