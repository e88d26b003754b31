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
    required_if: unread
    otherwise: unknown
    sentence: ff8c01089f85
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
        required_if: unread
        otherwise: unknown
        sentence: 7859415a8dda
        items: 1
        attributes:
          - include: radiobiological_dose_effect_description
  - keyword: AbsoluteDosimetricObjectiveFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: DosimetricObjectivePurpose
    type: 2
    value_sets:
      - enumerated:
          - OPTIMIZATION
          - EVALUATION
          - BOTH
        origin: grammar
