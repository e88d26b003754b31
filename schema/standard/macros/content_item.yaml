# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Item
table: 10-2
attributes:
  - keyword: ValueType
    type: 1
    enumerated:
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
  - keyword: ObservationDateTime
    type: 3
  - keyword: ObservationStartDateTime
    type: 3
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DateTime
    type: 1C
    required_if: ValueType == "DATETIME"
    sentence: 5d262b85df57
  - keyword: Date
    type: 1C
    required_if: ValueType == "DATE"
    sentence: 1372cfab4a0a
  - keyword: Time
    type: 1C
    required_if: ValueType == "TIME"
    sentence: cf24f67f131d
  - keyword: PersonName
    type: 1C
    required_if: ValueType == "PNAME"
    sentence: eeebc4b2fb04
  - keyword: UID
    type: 1C
    required_if: ValueType == "UIDREF"
    sentence: ae13541381d7
  - keyword: TextValue
    type: 1C
    required_if: ValueType == "TEXT"
    sentence: 4ad1475b9739
  - keyword: ConceptCodeSequence
    type: 1C
    required_if: ValueType == "CODE"
    sentence: 4ec7765ad9d3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: NumericValue
    type: 1C
    required_if: ValueType == "NUMERIC"
    sentence: 393e263f9921
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
  - keyword: FloatingPointValue
    type: 1C
    required_if: fact(number_needs_precision)
    otherwise: allowed
    sentence: e080fe54b8de
    origin: reading
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
  - keyword: RationalNumeratorValue
    type: 1C
    required_if: fact(rational_needs_precision)
    otherwise: allowed
    sentence: d52120f558cd
    origin: reading
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
  - keyword: RationalDenominatorValue
    type: 1C
    required_if: present(RationalNumeratorValue)
    sentence: 294931a9dc8b
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
  - keyword: MeasurementUnitsCodeSequence
    type: 1C
    required_if: ValueType == "NUMERIC"
    sentence: 393e263f9921
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReferencedSOPSequence
    type: 1C
    required_if: ValueType in ("COMPOSITE", "IMAGE", "WAVEFORM")
    sentence: 53c82eb10d5d
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128") and fact(some_frames_referenced)
        sentence: 2abee447e7b7
        origin: reading
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
        otherwise: absent(item.ReferencedSOPClassUID)
        sentence: 029bf583a9b1
        origin: reading
      - keyword: ReferencedWaveformChannels
        type: 1C
        required_if: fact(some_channels_referenced)
        sentence: 466ec1916116
        origin: reading
