# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Annotation
table: C.10-11
section: C.10.10
attributes:
  - keyword: WaveformAnnotationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: UnformattedTextValue
        type: 1C
        required_if: absent(ConceptNameCodeSequence)
        sentence: cb7d75c869ac
        origin: reading
      - keyword: ConceptNameCodeSequence
        type: 1C
        required_if: false
        otherwise: allowed
        sentence: f5995c4ad308
        origin: reading
        items: 1
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: fact(concept_needs_modifier)
            sentence: 8211f0441957
            origin: reading
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: ConceptCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: fact(concept_needs_modifier)
            sentence: 2fa3469966be
            origin: reading
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: NumericValue
        type: 3
      - keyword: MeasurementUnitsCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedWaveformChannels
        type: 1
      - keyword: TemporalRangeType
        type: 1C
        required_if: fact(annotation_for_part_of_duration)
        otherwise: unknown
        forbidden_if: fact(annotation_for_whole_duration)
        sentence: 5d954f63c9f5
        origin: reading
        enumerated:
          - POINT
          - MULTIPOINT
          - SEGMENT
          - MULTISEGMENT
          - BEGIN
          - END
      - keyword: ReferencedSamplePositions
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
        sentence: 33fe9dd09c62
      - keyword: ReferencedTimeOffsets
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
        sentence: ba893061e6e4
      - keyword: ReferencedDateTime
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
        sentence: eccc751e80d6
      - keyword: AnnotationGroupNumber
        type: 3
