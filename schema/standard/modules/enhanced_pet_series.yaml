# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Series
table: C.8.22-1
section: C.8.22.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - PT
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: RelatedSeriesSequence
    type: 1C
    required_if: fact(attenuation_from_other_series) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: be235601fcf7
    items: 1-n
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
