# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segment Reference
table: C.36.9-1
section: C.36.9
attributes:
  - keyword: SegmentReferenceSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SegmentReferenceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: DirectSegmentReferenceSequence
        type: 1C
        required_if: absent(CombinationSegmentReferenceSequence)
        sentence: 20ee19bc5336
        items: 1
        attributes:
          - include: conceptual_volume
          - keyword: ReferencedSOPSequence
            type: 1
            items: 1
            attributes:
              - include: sop_instance_reference
          - keyword: ReferencedSegmentNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c232c54e75ef
          - keyword: ReferencedFiducialsUID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c232c54e75ef
          - keyword: ReferencedROINumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c232c54e75ef
          - keyword: ReferencedSurfaceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c232c54e75ef
      - keyword: CombinationSegmentReferenceSequence
        type: 1C
        required_if: absent(DirectSegmentReferenceSequence)
        sentence: da7b5c9df49d
        items: 1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
          - keyword: SegmentedPropertyCategoryCodeSequence
            type: 2
            items: 0-1
            attributes:
              - include: code_sequence
          - keyword: SegmentedPropertyTypeCodeSequence
            type: 1C
            required_if: has_value(SegmentedPropertyCategoryCodeSequence)
            sentence: 488dc6debb90
            items: 1
            attributes:
              - include: code_sequence
  - keyword: ReferencedSpatialRegistrationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7143c13d0ad4
    items: 1-n
    attributes:
      - include: sop_instance_reference
