# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Document Content
table: C.17-5
section: C.17.3.3
attributes:
  - keyword: ValueType
    type: 1
    enumerated:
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
  - keyword: ConceptNameCodeSequence
    type: 1C
    required_if: ValueType in ("TEXT", "NUM", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "TABLE", "PNAME") or (ValueType == "CONTAINER" and (present(item.SOPClassUID) or fact(container_has_heading))) or (ValueType in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD") and fact(purpose_in_concept_name))
    otherwise: absent(ValueType)
    sentence: 5c8472c37fba
    origin: reading
    items: 1
    attributes:
      - include: code_sequence
  - keyword: TextValue
    type: 1C
    required_if: ValueType == "TEXT"
    sentence: 4ad1475b9739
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
  - include: numeric_measurement
    required_if: ValueType == "NUM"
    sentence: d8f343edad2b
  - include: code
    required_if: ValueType == "CODE"
    sentence: 18896a16ea86
  - include: composite_object_reference
    required_if: ValueType == "COMPOSITE"
    sentence: 7748295ad9e9
  - include: image_reference
    required_if: ValueType == "IMAGE"
    sentence: 9e05627dfac2
  - include: waveform_reference
    required_if: ValueType == "WAVEFORM"
    sentence: 8ff14483cdac
  - include: spatial_coordinates
    required_if: ValueType == "SCOORD"
    sentence: 6a727a0b6517
  - include: three_d_spatial_coordinates
    required_if: ValueType == "SCOORD3D"
    sentence: c4ced92edc38
  - include: temporal_coordinates
    required_if: ValueType == "TCOORD"
    sentence: e6c0840bae03
  - include: container
    required_if: ValueType == "CONTAINER"
    sentence: "179213320433"
  - include: table_content_item
    required_if: ValueType == "TABLE"
    sentence: 0f11a6685f7d
