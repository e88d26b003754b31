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
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
          - keyword: ReferencedFiducialsUID
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
          - keyword: ReferencedROINumber
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
          - keyword: ReferencedSurfaceNumber
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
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
    required_if: fact(segments_in_several_frames_of_reference)
    otherwise: allowed
    sentence: 7143c13d0ad4
    origin: reading
    items: 1-n
    attributes:
      - include: sop_instance_reference
