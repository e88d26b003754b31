# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Document Content
table: C.17-5
section: C.17.3.3
attributes:
  - keyword: ValueType
    type: 1
    value_sets:
      - enumerated:
          - TEXT
          - NUM
          - CODE
          - DATE
          - TIME
          - DATETIME
          - UIDREF
          - PNAME
          - COMPOSITE
          - IMAGE
          - WAVEFORM
          - SCOORD
          - SCOORD3D
          - TCOORD
          - CONTAINER
          - TABLE
        origin: grammar
  - keyword: ConceptNameCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d91d49d25ade
    attributes:
      - include: code_sequence
  - keyword: TextValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e8f826546df7
  - keyword: DateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 947f6ee1cf28
  - keyword: Date
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2f51744af0e2
  - keyword: Time
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4dffc3588fce
  - keyword: PersonName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11824af6204e
  - keyword: UID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: aad741d65ad3
  - include: numeric_measurement
    required_if: unread
    otherwise: unknown
    sentence: b4d40638bc9a
  - include: code
    required_if: unread
    otherwise: unknown
    sentence: a2ce9a4544f6
  - include: composite_object_reference
    required_if: unread
    otherwise: unknown
    sentence: 61f144715bc2
  - include: image_reference
    required_if: unread
    otherwise: unknown
    sentence: 08c4c7c24e78
  - include: waveform_reference
    required_if: unread
    otherwise: unknown
    sentence: 08552eabec1e
  - include: spatial_coordinates
    required_if: unread
    otherwise: unknown
    sentence: 80daf7d7679c
  - include: three_d_spatial_coordinates
    required_if: unread
    otherwise: unknown
    sentence: 3cfefc9311d7
  - include: temporal_coordinates
    required_if: unread
    otherwise: unknown
    sentence: 2dd22d27aed1
  - include: container
    required_if: unread
    otherwise: unknown
    sentence: 0f7a081e7c30
  - include: table_content_item
    required_if: unread
    otherwise: unknown
    sentence: 0ab12122d7ba
