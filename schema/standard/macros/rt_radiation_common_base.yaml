# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Common Base
table: C.36.2.1.6-1
section: C.36.2.1.6
attributes:
  - keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    type: 1
    enumerated:
      - FULL
      - IDENT_ONLY
      - GEOMETRY_ONLY
  - keyword: RTRecordFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RTTreatmentTechniqueCodeSequence
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: allowed
    sentence: 7bb1b69ca1bc
    items: 1
    attributes:
      - include: code_sequence
  - include: rt_treatment_position
  - keyword: RTToleranceSetSequence
    type: 3
    items: 1
    attributes:
      - include: rt_tolerance_set
  - keyword: TreatmentMachineSpecialModeCodeSequence
    type: 1C
    required_if: fact(special_delivery_mode) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: allowed
    sentence: 08172a528503
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamNumber
        type: 1
