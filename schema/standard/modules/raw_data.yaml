# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Raw Data
table: C.19-1
section: C.19.1
attributes:
  - keyword: InstanceNumber
    type: 2
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AcquisitionDateTime
    type: 3
  - keyword: ContentLabel
    type: 3
  - keyword: ContentDescription
    type: 3
  - keyword: ConceptNameCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
  - keyword: CreatorVersionUID
    type: 1
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - wildcard: any
