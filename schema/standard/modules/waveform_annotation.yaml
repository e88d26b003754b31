# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Annotation
table: C.10-11
section: C.10.10
attributes:
  - keyword: WaveformAnnotationSequence
    type: 1
    attributes:
      - keyword: UnformattedTextValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1dd54dbcb754
      - keyword: ConceptNameCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5def07af7b4a
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1d31421bae08
            attributes:
              - include: code_sequence
      - keyword: ConceptCodeSequence
        type: 3
        attributes:
          - include: code_sequence
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9d0251f7da38
            attributes:
              - include: code_sequence
      - keyword: NumericValue
        type: 3
      - keyword: MeasurementUnitsCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ReferencedWaveformChannels
        type: 1
      - keyword: TemporalRangeType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: "0ba3ca6b398e"
      - keyword: ReferencedSamplePositions
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6f8de6699b13
      - keyword: ReferencedTimeOffsets
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ef8d39bca418
      - keyword: ReferencedDateTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bf292a90d27d
      - keyword: AnnotationGroupNumber
        type: 3
