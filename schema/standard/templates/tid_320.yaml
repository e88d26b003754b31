# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image or Spatial Coordinates
extensible: true
ordered: true
parameters:
  - Purpose
rows:
  - row: "1"
    relationship: INFERRED FROM
    type: IMAGE
    concept: $Purpose
    requirement: MC
    required_if: absent(row("2", "3", "6"))
    forbidden_if: present(row("2", "3", "6"))
    sentence: 487899ceead9
    paragraph: para_caf417ca-507f-4096-9d79-46df005553ff
  - row: "2"
    relationship: INFERRED FROM
    by_reference: true
    type: IMAGE
    requirement: MC
    required_if: absent(row("1", "3", "6"))
    forbidden_if: present(row("1", "3", "6"))
    sentence: e665e9d59e82
    paragraph: para_3c44ea90-1048-444d-aa82-c74e1b481099
  - row: "3"
    relationship: INFERRED FROM
    type: SCOORD
    concept: $Purpose
    requirement: MC
    required_if: absent(row("1", "2", "6"))
    forbidden_if: present(row("1", "2", "6"))
    sentence: 40dbf84a52a5
    paragraph: para_1ed28e47-c8db-491f-a314-44175372a0d3
    rows:
      - row: "4"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        paragraph: para_2a78fd17-12e5-4947-92a8-5cb96644e39b
      - row: "5"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: absent(row("4"))
        forbidden_if: present(row("4"))
        sentence: f98832f13782
        paragraph: para_bf6ebe1b-356a-4df1-a064-5d562238bc2f
  - row: "6"
    relationship: INFERRED FROM
    type: SCOORD3D
    concept: $Purpose
    requirement: MC
    required_if: absent(row("1", "2", "3"))
    forbidden_if: present(row("1", "2", "3"))
    sentence: 8e973ff93cce
    paragraph: para_6ab19ac5-bd94-4f99-8020-3b5b3b7c25a4
