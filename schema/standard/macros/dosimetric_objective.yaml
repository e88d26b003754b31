# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Dosimetric Objective
table: C.36.2.1.4-1
section: C.36.2.1.4
attributes:
  - keyword: DosimetricObjectiveUID
    type: 1
  - keyword: OriginatingSOPInstanceReferenceSequence
    type: 1C
    required_if: fact(uid_issued_elsewhere)
    sentence: ff8c01089f85
    origin: reading
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: DosimetricObjectiveTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DosimetricObjectiveParameterSequence
    type: 2
    items: 0-n
    attributes:
      - include: content_item
      - keyword: RadiobiologicalDoseEffectSequence
        type: 1C
        required_if: fact(parameter_is_dose)
        sentence: 7859415a8dda
        origin: reading
        items: 1
        attributes:
          - include: radiobiological_dose_effect_description
  - keyword: AbsoluteDosimetricObjectiveFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: DosimetricObjectivePurpose
    type: 2
    enumerated:
      - OPTIMIZATION
      - EVALUATION
      - BOTH
