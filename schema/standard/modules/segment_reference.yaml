# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Segment Reference
table: C.36.9-1
section: C.36.9
attributes:
  - keyword: SegmentReferenceSequence
    type: 1
    items: 1-n
    paragraph: para_f0c47088-be47-4086-a166-cdbb998eb552
    attributes:
      - keyword: SegmentReferenceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_0286684a-e384-4574-9c8f-810b39579637
      - keyword: DirectSegmentReferenceSequence
        type: 1C
        required_if: absent(CombinationSegmentReferenceSequence)
        sentence: 20ee19bc5336
        items: 1
        paragraph: para_a89ce0bc-5677-4b43-9a97-6fab9ab14d8c
        attributes:
          - include: conceptual_volume
            paragraph: para_6e3b5293-bbc6-4f67-bc3a-f8681f7fdb54
          - keyword: ReferencedSOPSequence
            type: 1
            items: 1
            paragraph: para_ebb8bb81-17d1-4c4f-b9d8-3c51d0eb4959
            attributes:
              - include: sop_instance_reference
                paragraph: para_f08936dd-9a0c-467e-85bc-4b99bc6de490
          - keyword: ReferencedSegmentNumber
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
            paragraph: para_cdded6ac-f808-4233-a8c0-1ad54f64a66e
          - keyword: ReferencedFiducialsUID
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
            paragraph: para_41f2617e-a5dd-4f56-a4a0-ad925050435a
          - keyword: ReferencedROINumber
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
            paragraph: para_93df32ce-3d98-47a8-b7ae-2e98c29faf81
          - keyword: ReferencedSurfaceNumber
            type: 1C
            required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
            otherwise: unknown
            sentence: c232c54e75ef
            origin: reading
            paragraph: para_0790ea23-8bba-4c3b-a30b-e39783d43c35
      - keyword: CombinationSegmentReferenceSequence
        type: 1C
        required_if: absent(DirectSegmentReferenceSequence)
        sentence: da7b5c9df49d
        items: 1
        paragraph: para_15a6b5f9-7a80-470a-acb6-1cd5010f2b40
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_9ce781da-e7a2-4865-bcf4-9f8f282fed97
          - keyword: SegmentedPropertyCategoryCodeSequence
            type: 2
            items: 0-1
            paragraph: para_84b05d6f-6de8-47f3-badc-67d7265e5c7f
            attributes:
              - include: code_sequence
                paragraph: para_c34a0c9c-bd01-4b59-9e74-b47fbbea1514
          - keyword: SegmentedPropertyTypeCodeSequence
            type: 1C
            required_if: has_value(SegmentedPropertyCategoryCodeSequence)
            sentence: 488dc6debb90
            items: 1
            paragraph: para_1ac7d8d1-4119-44a6-8a0f-d1dd2286cc4e
            attributes:
              - include: code_sequence
                paragraph: para_c358c384-bf81-479b-b83f-ccbf6a495436
  - keyword: ReferencedSpatialRegistrationSequence
    type: 1C
    required_if: fact(segments_in_several_frames_of_reference)
    otherwise: allowed
    sentence: 7143c13d0ad4
    origin: reading
    items: 1-n
    paragraph: para_6f2812e8-7730-4c6b-828f-685ee601d052
    attributes:
      - include: sop_instance_reference
        paragraph: para_29e981d3-4623-47f7-a2b5-7d6fb5ec8279
