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
    required_if: unread
    otherwise: unknown
    sentence: 1e1200938d81
    attributes:
      - include: sop_instance_reference
  - keyword: EquivalentConceptualVolumesSequence
    type: 3
    attributes:
      - keyword: ReferencedConceptualVolumeUID
        type: 1
      - keyword: EquivalentConceptualVolumeInstanceReferenceSequence
        type: 1
        attributes:
          - include: sop_instance_reference
  - keyword: DerivationConceptualVolumeSequence
    type: 3
    attributes:
      - keyword: DerivationDescription
        type: 3
      - keyword: SourceConceptualVolumeSequence
        type: 1
        attributes:
          - keyword: SourceConceptualVolumeUID
            type: 1
          - keyword: ConceptualVolumeConstituentIndex
            type: 1
          - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
            type: 2
            attributes:
              - keyword: ReferencedDirectSegmentInstanceSequence
                type: 1
                attributes:
                  - include: sop_instance_reference
              - keyword: ReferencedSegmentReferenceIndex
                type: 1
      - keyword: ConceptualVolumeDerivationAlgorithmSequence
        type: 3
        attributes:
          - include: algorithm_identification
