# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Key Object Document
table: C.17.6-2
section: C.17.6.2
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: ReferencedRequestSequence
    type: 1C
    required_if: fact(procedure_requested)
    sentence: c354de40ccc8
    items: 1-n
    attributes:
      - include: referenced_request
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: count(top.CurrentRequestedProcedureEvidenceSequence) > 1 and unique(x.StudyInstanceUID for x in top.CurrentRequestedProcedureEvidenceSequence)
    otherwise: unknown
    sentence: b9e533811717
    origin: reading
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
