# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structure Set
table: C.8-41
section: C.8.8.5
attributes:
  - keyword: StructureSetLabel
    type: 1
  - keyword: StructureSetName
    type: 3
  - keyword: StructureSetDescription
    type: 3
  - keyword: InstanceNumber
    type: 3
  - keyword: StructureSetDate
    type: 2
  - keyword: StructureSetTime
    type: 2
  - keyword: ReferencedFrameOfReferenceSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1
      - keyword: RTReferencedStudySequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: RTReferencedSeriesSequence
            type: 1
            items: 1-n
            attributes:
              - keyword: SeriesInstanceUID
                type: 1
              - keyword: ContourImageSequence
                type: 1
                items: 1-n
                attributes:
                  - include: image_sop_instance_reference
  - keyword: SourceSeriesInformationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: Modality
        type: 1
      - keyword: SeriesDate
        type: 1
      - keyword: SeriesTime
        type: 1
      - keyword: SeriesDescription
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: SeriesNumber
        type: 1
  - keyword: StructureSetROISequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ROINumber
        type: 1
      - keyword: ConceptualVolumeIdentificationSequence
        type: 3
        items: 1
        attributes:
          - include: conceptual_volume
      - keyword: ReferencedFrameOfReferenceUID
        type: 1
      - keyword: ROIName
        type: 2
      - keyword: ROIDescription
        type: 3
      - keyword: ROIVolume
        type: 3
      - keyword: ROIDateTime
        type: 3
      - keyword: ROIGenerationAlgorithm
        type: 2
        defined:
          - AUTOMATIC
          - SEMIAUTOMATIC
          - MANUAL
      - keyword: ROIGenerationDescription
        type: 3
      - keyword: RTProtocolCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: ROICreatorSequence
        type: 3
        items: 1
        attributes:
          - include: identified_person_or_device
      - keyword: ROIDerivationAlgorithmIdentificationSequence
        type: 3
        items: 1
        attributes:
          - include: algorithm_identification
      - keyword: DerivationCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedSegmentNumber
            type: 1C
            required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4"
            sentence: a875ac711053
          - keyword: ReferencedFiducialUID
            type: 1C
            required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
            sentence: 4c73234c2ab5
  - keyword: PredecessorStructureSetSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
