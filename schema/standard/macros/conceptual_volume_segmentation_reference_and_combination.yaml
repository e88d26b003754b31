# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Conceptual Volume Segmentation Reference And Combination
table: 10.34-1
section: "10.34"
attributes:
  - include: conceptual_volume
  - keyword: ConceptualVolumeCombinationFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ConceptualVolumeConstituentSequence
    type: 1C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
    items: 1-n
    attributes:
      - keyword: ConceptualVolumeConstituentIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ConstituentConceptualVolumeUID
        type: 1
      - keyword: OriginatingSOPInstanceReferenceSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
        type: 1C
        required_if: ConceptualVolumeSegmentationDefinedFlag == "YES" and fact(volume_not_combined)
        sentence: e4e4304fa323
        items: 1
        attributes:
          - keyword: ReferencedDirectSegmentInstanceSequence
            type: 1
            items: 1
            attributes:
              - include: sop_instance_reference
          - keyword: ReferencedSegmentReferenceIndex
            type: 1
  - keyword: ConceptualVolumeCombinationExpression
    type: 1C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
  - keyword: ConceptualVolumeCombinationDescription
    type: 2C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
  - keyword: ConceptualVolumeSegmentationDefinedFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ConceptualVolumeSegmentationReferenceSequence
    type: 1C
    required_if: ConceptualVolumeSegmentationDefinedFlag == "YES" and ConceptualVolumeCombinationFlag == "NO"
    sentence: 5f99c528a288
    items: 1
    attributes:
      - keyword: ReferencedDirectSegmentInstanceSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedSegmentReferenceIndex
        type: 1
