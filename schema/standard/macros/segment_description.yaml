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
    enumerated:
      - AUTOMATIC
      - SEMIAUTOMATIC
      - MANUAL
  - include: multiple_site_general_anatomy_optional
  - keyword: SegmentedPropertyCategoryCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: SegmentedPropertyTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: SegmentedPropertyTypeModifierCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedROINumber
        type: 1C
        required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"
        sentence: 7f4ae9d87e1b
  - include: content_creator
