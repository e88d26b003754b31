# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Item
table: 10-2
attributes:
  - keyword: ValueType
    type: 1
    value_sets:
      - enumerated:
          - DATE
          - TIME
          - DATETIME
          - PNAME
          - UIDREF
          - TEXT
          - CODE
          - NUMERIC
          - COMPOSITE
          - IMAGE
          - WAVEFORM
        origin: grammar
  - keyword: ObservationDateTime
    type: 3
  - keyword: ObservationStartDateTime
    type: 3
  - keyword: ConceptNameCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: DateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3e3189b64544
  - keyword: Date
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c20af6c4aecb
  - keyword: Time
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 857baa44cbf3
  - keyword: PersonName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8f8f7fcbc3a7
  - keyword: UID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4213e91c40cf
  - keyword: TextValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7e6cf5378150
  - keyword: ConceptCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f4a5b111301e
    attributes:
      - include: code_sequence
  - keyword: NumericValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 15f63a21d609
  - keyword: FloatingPointValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f43b511904e2
  - keyword: RationalNumeratorValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b44a781dde16
  - keyword: RationalDenominatorValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6495bc5456e7
  - keyword: MeasurementUnitsCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bd48f6c7c749
    attributes:
      - include: code_sequence
  - keyword: ReferencedSOPSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 80aea365835d
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 21604ad29ad3
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 28af4cd454f8
      - keyword: ReferencedWaveformChannels
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6a695a6878b0
