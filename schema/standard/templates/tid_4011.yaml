# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Density
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111035, DCM, "Lesion Density")
    requirement: MC
    required_if: absent(row("2", "3", "4", "5"))
    sentence: 6c9d7aafde7e
    values: DCID 6008
    paragraph: para_851bd587-8a77-436b-9d9b-6e927b398a90
  - row: "2"
    type: CODE
    concept: EV (107644003, SCT, "Shape")
    requirement: MC
    required_if: absent(row("1", "3", "4", "5"))
    sentence: 6c9d7aafde7e
    values: DCID 6004
    paragraph: para_abc86562-ac75-4ac4-9575-e77ec7b1035d
  - row: "3"
    type: CODE
    concept: EV (111037, DCM, "Margins")
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2", "4", "5"))
    sentence: 6c9d7aafde7e
    values: DCID 6006
    paragraph: para_987ea695-7e3b-49f4-b058-ca6fd88542ff
  - row: "4"
    include: "1400"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2", "3", "5"))
    sentence: 6c9d7aafde7e
    paragraph: para_873dd0b7-a769-459d-8d95-21d17ed3766d
  - row: "5"
    include: "1401"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2", "3", "4"))
    sentence: 6c9d7aafde7e
    paragraph: para_01402edf-c5b9-4a03-80ed-69a2a0b17e04
  - row: "6"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_16eff6b2-61ef-4e9c-aa9f-6e2dabed6394
