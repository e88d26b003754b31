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
    required_if: has_value(frame.ReferencedImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
    sentence: cf37c0423534
    origin: reading
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: has_value(frame.SourceImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
    sentence: c54c237d130d
    origin: reading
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
