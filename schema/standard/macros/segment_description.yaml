# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segment Description
table: C.8.20-4
section: C.8.20.4.1
attributes:
  - keyword: SegmentNumber
    type: 1
  - keyword: SegmentLabel
    type: 1
  - keyword: SegmentDescription
    type: 3
  - keyword: SegmentAlgorithmType
    type: 1
    value_sets:
      - enumerated:
          - AUTOMATIC
          - SEMIAUTOMATIC
          - MANUAL
        origin: grammar
  - include: multiple_site_general_anatomy_optional
    required_if: unread
    otherwise: unknown
    sentence: 4e411cf57ec8
  - keyword: SegmentedPropertyCategoryCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: SegmentedPropertyTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: SegmentedPropertyTypeModifierCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: TrackingID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 24a5d798a8c3
  - keyword: TrackingUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 50032b1212ca
  - keyword: DefinitionSourceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedROINumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b10f811127d2
  - include: content_creator
