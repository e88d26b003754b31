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
    required_if: unread
    otherwise: unknown
    sentence: 3f1144bb8014
    attributes:
      - include: referenced_request
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d3bb085263d2
    attributes:
      - include: hierarchical_sop_instance_reference
