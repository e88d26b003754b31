# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Common Base
table: C.36.2.1.6-1
section: C.36.2.1.6
attributes:
  - keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    type: 1
    value_sets:
      - enumerated:
          - FULL
          - IDENT_ONLY
          - GEOMETRY_ONLY
        origin: grammar
  - keyword: RTRecordFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RTTreatmentTechniqueCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 168aa4bb03ee
    attributes:
      - include: code_sequence
  - include: rt_treatment_position
  - keyword: RTToleranceSetSequence
    type: 3
    attributes:
      - include: rt_tolerance_set
  - keyword: TreatmentMachineSpecialModeCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d00e9377bbf2
    attributes:
      - include: code_sequence
  - keyword: DefinitionSourceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamNumber
        type: 1
