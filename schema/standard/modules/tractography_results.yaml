# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tractography Results
table: C.8.33-2
section: C.8.33.2
attributes:
  - include: content_identification
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: TrackSetSequence
    type: 1
    attributes:
      - keyword: TrackSetNumber
        type: 1
      - keyword: TrackSetLabel
        type: 1
      - keyword: TrackSetDescription
        type: 3
      - keyword: TrackSetAnatomicalTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 3
            attributes:
              - include: code_sequence
      - keyword: TrackSequence
        type: 1
        attributes:
          - keyword: PointCoordinatesData
            type: 1
          - keyword: RecommendedDisplayCIELabValueList
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3c05839cac19
          - keyword: RecommendedDisplayCIELabValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ab492548000e
      - keyword: RecommendedDisplayCIELabValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f3d15baffae
      - keyword: RecommendedLineThickness
        type: 3
      - keyword: MeasurementsSequence
        type: 3
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementValuesSequence
            type: 1
            attributes:
              - keyword: FloatingPointValues
                type: 1
              - keyword: TrackPointIndexList
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 41c7ecc0be87
      - keyword: TrackStatisticsSequence
        type: 3
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: FloatingPointValues
            type: 1
      - keyword: TrackSetStatisticsSequence
        type: 3
        attributes:
          - include: table_summary_statistics
      - keyword: DiffusionAcquisitionCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: DiffusionModelCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: TrackingAlgorithmIdentificationSequence
        type: 1
        attributes:
          - include: algorithm_identification
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6d4267e759b5
    attributes:
      - include: image_sop_instance_reference
