# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_c8e96542-730e-472e-85b5-0802fd81808e
  - keyword: ConceptNameCodeSequence
    type: 1C
    required_if: ValueType in ("TEXT", "NUM", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "TABLE", "PNAME") or (ValueType == "CONTAINER" and (present(item.SOPClassUID) or fact(container_has_heading))) or (ValueType in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD") and fact(purpose_in_concept_name))
    otherwise: absent(ValueType)
    sentence: 5c8472c37fba
    origin: reading
    items: 1
    paragraph: para_8f9190c5-0e7a-4af3-b15a-5e217ac86795
    attributes:
      - include: code_sequence
        paragraph: para_04016b34-6bec-4ba4-a73d-38d8599353aa
  - keyword: TextValue
    type: 1C
    required_if: ValueType == "TEXT"
    sentence: 4ad1475b9739
    paragraph: para_ad7d1d73-fe78-4088-a2c8-7b6a69b57bfc
  - keyword: DateTime
    type: 1C
    required_if: ValueType == "DATETIME"
    sentence: 5d262b85df57
    paragraph: para_daf22d82-b512-4c65-a761-2f8abdfd5916
  - keyword: Date
    type: 1C
    required_if: ValueType == "DATE"
    sentence: 1372cfab4a0a
    paragraph: para_4999b28b-4e76-4f49-9748-b9a9ddb82984
  - keyword: Time
    type: 1C
    required_if: ValueType == "TIME"
    sentence: cf24f67f131d
    paragraph: para_7a8c1c3f-828a-4acb-be57-2600d14da0d1
  - keyword: PersonName
    type: 1C
    required_if: ValueType == "PNAME"
    sentence: eeebc4b2fb04
    paragraph: para_84e58dd3-5a2f-4e82-a1b1-e5dfa1522599
  - keyword: UID
    type: 1C
    required_if: ValueType == "UIDREF"
    sentence: ae13541381d7
    paragraph: para_f806ed48-c418-4699-93d8-3f09eb60d414
  - include: numeric_measurement
    required_if: ValueType == "NUM"
    sentence: d8f343edad2b
    paragraph: para_e0ee740d-0785-4759-a79e-cfab782796f3
  - include: code
    required_if: ValueType == "CODE"
    sentence: 18896a16ea86
    paragraph: para_325a38d8-400f-4234-ab50-a9849d30ba1d
  - include: composite_object_reference
    required_if: ValueType == "COMPOSITE"
    sentence: 7748295ad9e9
    paragraph: para_2ec8a4f1-2671-4dbf-a41f-7e93b1397496
  - include: image_reference
    required_if: ValueType == "IMAGE"
    sentence: 9e05627dfac2
    paragraph: para_515b935a-5ae8-41b1-bdd9-e81cd13444c7
  - include: waveform_reference
    required_if: ValueType == "WAVEFORM"
    sentence: 8ff14483cdac
    paragraph: para_6c2f1af6-22c3-4e6d-8cb4-6e0563a900bc
  - include: spatial_coordinates
    required_if: ValueType == "SCOORD"
    sentence: 6a727a0b6517
    paragraph: para_b5dce062-29df-4e55-91e2-cd8f092a9f37
  - include: three_d_spatial_coordinates
    required_if: ValueType == "SCOORD3D"
    sentence: c4ced92edc38
    paragraph: para_c022b6f8-10db-4096-a927-b4d9d231a77f
  - include: temporal_coordinates
    required_if: ValueType == "TCOORD"
    sentence: e6c0840bae03
    paragraph: para_5dcfa2be-3282-4c5c-b8e2-26087f6ea27e
  - include: container
    required_if: ValueType == "CONTAINER"
    sentence: "179213320433"
    paragraph: para_e8bffa9d-6ae2-47ac-b099-2add8ecd6f99
  - include: table_content_item
    required_if: ValueType == "TABLE"
    sentence: 0f11a6685f7d
    paragraph: para_ab176622-e481-4ce1-97b6-10df36cd0d24
