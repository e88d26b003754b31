# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Conceptual Volume Segmentation Reference And Combination
table: 10.34-1
section: "10.34"
attributes:
  - include: conceptual_volume
  - keyword: ConceptualVolumeCombinationFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ConceptualVolumeConstituentSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 534c92a9e664
    attributes:
      - keyword: ConceptualVolumeConstituentIndex
        type: 1
      - keyword: ConstituentConceptualVolumeUID
        type: 1
      - keyword: OriginatingSOPInstanceReferenceSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 30fcd798d7b3
        attributes:
          - keyword: ReferencedDirectSegmentInstanceSequence
            type: 1
            attributes:
              - include: sop_instance_reference
          - keyword: ReferencedSegmentReferenceIndex
            type: 1
  - keyword: ConceptualVolumeCombinationExpression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 00ee91f9ab86
  - keyword: ConceptualVolumeCombinationDescription
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: d7f95e6a13d9
  - keyword: ConceptualVolumeSegmentationDefinedFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ConceptualVolumeSegmentationReferenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: acf4394ac44b
    attributes:
      - keyword: ReferencedDirectSegmentInstanceSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedSegmentReferenceIndex
        type: 1
