# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Frame of Reference
table: C.8.24.2-1
section: C.8.24.2
attributes:
  - keyword: VolumeFrameOfReferenceUID
    type: 1
  - keyword: UltrasoundAcquisitionGeometry
    type: 1
    value_sets:
      - defined:
          - APEX
          - PATIENT
        origin: grammar
  - keyword: ApexPosition
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2ed9e42afe00
  - keyword: VolumeToTransducerRelationship
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 29c6462021ef
    value_sets:
      - enumerated:
          - FIXED
          - POSITION_VAR
          - ORIENTATION_VAR
          - VARIABLE
        origin: grammar
  - keyword: VolumeToTransducerMappingMatrix
    type: 1
  - keyword: PatientFrameOfReferenceSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f401fb88426c
    value_sets:
      - enumerated:
          - TABLE
          - ESTIMATED
          - REGISTRATION
        origin: grammar
  - keyword: TableFrameOfReferenceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7ee3126c8ec3
  - keyword: VolumeToTableMappingMatrix
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0302bbc3088c
