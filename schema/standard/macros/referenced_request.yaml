# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Request
table: C.17-3c
section: C.17.2.8
attributes:
  - keyword: StudyInstanceUID
    type: 1
  - keyword: ReferencedStudySequence
    type: 2
    items: 0-1
    attributes:
      - include: sop_instance_reference
  - keyword: AccessionNumber
    type: 2
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: PlacerOrderNumberImagingServiceRequest
    type: 2
  - keyword: OrderPlacerIdentifierSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: FillerOrderNumberImagingServiceRequest
    type: 2
  - keyword: OrderFillerIdentifierSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: RequestedProcedureID
    type: 2
  - keyword: RequestedProcedureDescription
    type: 2
  - keyword: RequestedProcedureCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: ReasonForTheRequestedProcedure
    type: 3
  - keyword: ReasonForRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
