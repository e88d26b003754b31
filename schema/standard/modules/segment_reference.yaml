# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segment Reference
table: C.36.9-1
section: C.36.9
attributes:
  - keyword: SegmentReferenceSequence
    type: 1
    attributes:
      - keyword: SegmentReferenceIndex
        type: 1
      - keyword: DirectSegmentReferenceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 99e9ac1bcbcd
        attributes:
          - include: conceptual_volume
          - keyword: ReferencedSOPSequence
            type: 1
            attributes:
              - include: sop_instance_reference
          - keyword: ReferencedSegmentNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3e22ec3ff5f0
          - keyword: ReferencedFiducialsUID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e5b310377517
          - keyword: ReferencedROINumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 59c241a55203
          - keyword: ReferencedSurfaceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f36a47e91833
      - keyword: CombinationSegmentReferenceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a9f5db0b3cd7
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
          - keyword: SegmentedPropertyCategoryCodeSequence
            type: 2
            attributes:
              - include: code_sequence
          - keyword: SegmentedPropertyTypeCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 5cd2da27937a
            attributes:
              - include: code_sequence
  - keyword: ReferencedSpatialRegistrationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 36967cef3e5c
    attributes:
      - include: sop_instance_reference
