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
    items: 1-n
    attributes:
      - keyword: TrackSetNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
      - keyword: TrackSetLabel
        type: 1
      - keyword: TrackSetDescription
        type: 3
      - keyword: TrackSetAnatomicalTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 3
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: TrackSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: PointCoordinatesData
            type: 1
          - keyword: RecommendedDisplayCIELabValueList
            type: 1C
            required_if: absent(item.RecommendedDisplayCIELabValue) and absent(parent.RecommendedDisplayCIELabValue)
            sentence: 934828b77d5d
          - keyword: RecommendedDisplayCIELabValue
            type: 1C
            required_if: absent(item.RecommendedDisplayCIELabValueList) and absent(parent.RecommendedDisplayCIELabValue)
            sentence: ac7d45cf269e
      - keyword: RecommendedDisplayCIELabValue
        type: 1C
        required_if: any(absent(x.RecommendedDisplayCIELabValue) and absent(x.RecommendedDisplayCIELabValueList) for x in TrackSequence)
        sentence: 1172c11f123d
        origin: reading
      - keyword: RecommendedLineThickness
        type: 3
      - keyword: MeasurementsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementValuesSequence
            type: 1
            checks:
              - require: not has_value(TrackSequence) or count(this) == count(TrackSequence)
                sentence: 577e75344e33
            attributes:
              - keyword: FloatingPointValues
                type: 1
              - keyword: TrackPointIndexList
                type: 1C
                required_if: fact(measured_for_subset)
                sentence: 8b09d27616a1
                origin: reading
      - keyword: TrackStatisticsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: FloatingPointValues
            type: 1
            checks:
              - require: not has_value(TrackSequence) or length(this) // 4 == count(TrackSequence)
                sentence: a96172008cc7
      - keyword: TrackSetStatisticsSequence
        type: 3
        items: 1-n
        attributes:
          - include: table_summary_statistics
      - keyword: DiffusionAcquisitionCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: DiffusionModelCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: TrackingAlgorithmIdentificationSequence
        type: 1
        items: 1-n
        attributes:
          - include: algorithm_identification
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: b35f9bf0b1fb
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
