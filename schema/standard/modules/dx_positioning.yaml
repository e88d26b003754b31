# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Positioning
table: C.8-72
section: C.8.11.5
attributes:
  - keyword: ProjectionEponymousNameCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: PatientPosition
    type: 3
    defined:
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
  - keyword: ViewPosition
    type: 3
  - keyword: ViewCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: PatientOrientationCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
  - keyword: PositionerType
    type: 2
    defined:
      - CARM
      - COLUMN
      - MAMMOGRAPHIC
      - PANORAMIC
      - CEPHALOSTAT
      - RIGID
      - NONE
  - keyword: PositionerPrimaryAngle
    type: 3
  - keyword: PositionerSecondaryAngle
    type: 3
  - keyword: DetectorPrimaryAngle
    type: 3
  - keyword: DetectorSecondaryAngle
    type: 3
  - keyword: ColumnAngulation
    type: 3
  - keyword: TableType
    type: 3
    defined:
      - FIXED
      - TILTING
      - NONE
  - keyword: TableAngle
    type: 3
  - keyword: BodyPartThickness
    type: 3
  - keyword: CompressionForce
    type: 3
  - keyword: CompressionPressure
    type: 3
  - keyword: CompressionContactArea
    type: 3
  - keyword: PaddleDescription
    type: 3
