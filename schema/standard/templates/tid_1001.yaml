# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Observation Context
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    include: "1002"
    vm: 1-n
    requirement: MC
    required_if: unknown
    sentence: 003dd5617983
    origin: reading
    paragraph: para_ec9a2417-530c-4a63-8637-629af5930a35
  - row: "2"
    relationship: HAS OBS CONTEXT
    include: "1005"
    requirement: MC
    required_if: unknown
    sentence: 4189602f3150
    origin: reading
    paragraph: para_693663ca-827d-451b-987b-94cb3ea2f7ec
  - row: "3"
    relationship: HAS OBS CONTEXT
    include: "1006"
    requirement: MC
    required_if: unknown
    sentence: 8b1a956867bd
    origin: reading
    paragraph: para_bbb8decb-2c43-4729-96d6-49df8b3b285c
