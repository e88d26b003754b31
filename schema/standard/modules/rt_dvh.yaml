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
            enumerated:
              - INCLUDED
              - EXCLUDED
      - keyword: DVHType
        type: 1
        enumerated:
          - DIFFERENTIAL
          - CUMULATIVE
          - NATURAL
      - keyword: DoseUnits
        type: 1
        enumerated:
          - GY
          - RELATIVE
      - keyword: DoseType
        type: 1
        defined:
          - PHYSICAL
          - EFFECTIVE
          - ERROR
      - keyword: DVHDoseScaling
        type: 1
      - keyword: DVHVolumeUnits
        type: 1
        defined:
          - CM3
          - PERCENT
          - PER_U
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
