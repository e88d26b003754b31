# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hierarchical Evidence Reference
table: 10.42-1
section: "10.42"
attributes:
  - keyword: ReferencedRawDataSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedWaveformSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cf37c0423534
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c54c237d130d
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedPresentationStateSequence
    type: 1C
    required_if: fact(presentation_state_made_with_images)
    otherwise: unknown
    sentence: 8ebf02b95ecf
    gap: true
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
