# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Conceptual Volume
table: 10.33-1
section: "10.33"
attributes:
  - keyword: ConceptualVolumeUID
    type: 1
  - keyword: OriginatingSOPInstanceReferenceSequence
    type: 1C
    required_if: fact(uid_issued_elsewhere)
    sentence: 0f123fa64714
    origin: reading
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: EquivalentConceptualVolumesSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedConceptualVolumeUID
        type: 1
      - keyword: EquivalentConceptualVolumeInstanceReferenceSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: DerivationConceptualVolumeSequence
    type: 3
    items: 1
    attributes:
      - keyword: DerivationDescription
        type: 3
      - keyword: SourceConceptualVolumeSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: SourceConceptualVolumeUID
            type: 1
          - keyword: ConceptualVolumeConstituentIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
            type: 2
            items: 0-1
            attributes:
              - keyword: ReferencedDirectSegmentInstanceSequence
                type: 1
                items: 1
                attributes:
                  - include: sop_instance_reference
              - keyword: ReferencedSegmentReferenceIndex
                type: 1
      - keyword: ConceptualVolumeDerivationAlgorithmSequence
        type: 3
        items: 1-n
        attributes:
          - include: algorithm_identification
