# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template Description
table: C.29.1.1-1
section: C.29.1.1
attributes:
  - keyword: Manufacturer
    type: 1
  - keyword: FrameOfReferenceUID
    type: 1
  - keyword: ImplantName
    type: 1
  - keyword: ImplantSize
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9f53c8ff1184
  - keyword: ImplantPartNumber
    type: 1
  - keyword: ImplantTemplateVersion
    type: 1
  - keyword: ReplacedImplantTemplateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a363dcab95fb
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        origin: grammar
  - keyword: OriginalImplantTemplateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2aad756264ca
    attributes:
      - include: sop_instance_reference
  - keyword: DerivationImplantTemplateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ca5d7844286a
    attributes:
      - include: sop_instance_reference
  - keyword: EffectiveDateTime
    type: 1
  - keyword: ImplantTargetAnatomySequence
    type: 3
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: NotificationFromManufacturerSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bf3cf222ac69
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
      - keyword: InformationSummary
        type: 1
      - keyword: EncapsulatedDocument
        type: 3
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: effc7e46ca9e
        value_sets:
          - enumerated:
              - application/pdf
            origin: grammar
  - keyword: InformationFromManufacturerSequence
    type: 3
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
      - keyword: InformationSummary
        type: 1
      - keyword: EncapsulatedDocument
        type: 3
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: effc7e46ca9e
        value_sets:
          - enumerated:
              - application/pdf
            origin: grammar
  - keyword: ImplantRegulatoryDisapprovalCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5eabef41a270
    attributes:
      - include: code_sequence
  - keyword: OverallTemplateSpatialTolerance
    type: 2
  - keyword: MaterialsCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: CoatingMaterialsCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2567ffe8fe46
    attributes:
      - include: code_sequence
  - keyword: ImplantTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: FixationMethodCodeSequence
    type: 1
    attributes:
      - include: code_sequence
