# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hierarchical Evidence Reference
table: 10.42-1
section: "10.42"
attributes:
  - keyword: ReferencedRawDataSequence
    type: 3
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedWaveformSequence
    type: 3
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6cafce9417ee
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 21df884806a9
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedPresentationStateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 42f119d9833d
    attributes:
      - include: hierarchical_sop_instance_reference
