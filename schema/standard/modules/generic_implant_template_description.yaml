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
    required_if: fact(implant_size_unnamed)
    otherwise: allowed
    sentence: 1822f8a7538c
  - keyword: ImplantPartNumber
    type: 1
  - keyword: ImplantTemplateVersion
    type: 1
  - keyword: ReplacedImplantTemplateSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: a99083fad6eb
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantType
    type: 1
    enumerated:
      - ORIGINAL
      - DERIVED
  - keyword: OriginalImplantTemplateSequence
    type: 1C
    required_if: ImplantType == "DERIVED"
    sentence: 61a9cd86cb9d
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: DerivationImplantTemplateSequence
    type: 1C
    required_if: ImplantType == "DERIVED"
    sentence: 61a9cd86cb9d
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: EffectiveDateTime
    type: 1
  - keyword: ImplantTargetAnatomySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: NotificationFromManufacturerSequence
    type: 1C
    required_if: fact(manufacturer_notice_issued)
    sentence: c5182bfa1bbc
    items: 1-n
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
      - keyword: InformationSummary
        type: 1
      - keyword: EncapsulatedDocument
        type: 3
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: present(item.EncapsulatedDocument)
        sentence: 45c35559ed0f
        enumerated:
          - application/pdf
  - keyword: InformationFromManufacturerSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
      - keyword: InformationSummary
        type: 1
      - keyword: EncapsulatedDocument
        type: 3
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: present(item.EncapsulatedDocument)
        sentence: 45c35559ed0f
        enumerated:
          - application/pdf
  - keyword: ImplantRegulatoryDisapprovalCodeSequence
    type: 1C
    required_if: fact(implant_disapproved)
    sentence: 9897b1e6e591
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: OverallTemplateSpatialTolerance
    type: 2
  - keyword: MaterialsCodeSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: CoatingMaterialsCodeSequence
    type: 1C
    required_if: fact(implant_coated)
    sentence: e7bbfbb54a4a
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ImplantTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: FixationMethodCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
