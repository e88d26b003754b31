# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Skin Imaging Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (443635002, SCT, "Fitzpatrick Skin Type")
    requirement: U
    values: DCID 4401
    paragraph: para_0d7b07ad-d44d-425c-816f-e39af01b7241
  - row: "2"
    type: CODE
    concept: EV (415229000, SCT, "Racial group")
    requirement: U
    values: BCID 6099
    paragraph: para_fec4c0f4-3905-4dd4-b132-19e9bfeedd1d
  - row: "3"
    type: CODE
    concept: EV (161432005, SCT, "History of malignant melanoma")
    vm: 1-n
    requirement: U
    values: DCID 4402
    paragraph: para_8e454bc9-185b-4fe7-a5b6-75148803d37c
  - row: "4"
    type: NUMERIC
    concept: DT (130483, DCM, "Number of malignant melanomas")
    requirement: UC
    forbidden_if: absent(row("3"))
    sentence: d2f4343fed03
    paragraph: para_e25b2953-e183-4e76-8633-99b5bfbe7cf0
  - row: "5"
    type: CODE
    concept: EV (1251000119106, SCT, "History of melanoma in situ of skin")
    vm: 1-n
    requirement: U
    values: DCID 4403
    paragraph: para_e6a1d020-a5c4-46b2-8bd2-e3d65efed8a4
  - row: "6"
    type: NUMERIC
    concept: DT (130484, DCM, "Number of melanomas in situ")
    requirement: UC
    forbidden_if: absent(row("5"))
    sentence: ab83dd8f511e
    paragraph: para_25933098-356f-4988-afe3-8ce75265ae67
  - row: "7"
    type: CODE
    concept: EV (130482, DCM, "History of non-melanoma skin cancer")
    vm: 1-n
    requirement: U
    values: DCID 4404
    paragraph: para_1e71ac35-d1d3-494a-b699-9aef5edae8a3
  - row: "8"
    type: CODE
    concept: EV (64572001, SCT, "Disease")
    vm: 1-n
    requirement: U
    values: DCID 4405
    paragraph: para_18359e68-b155-437d-8343-cf523766762c
  - row: "9"
    type: CODE
    concept: EV (427858005, SCT, "Family history of malignant melanoma")
    vm: 1-n
    requirement: U
    values: DCID 4402
    paragraph: para_7e1c391d-8aa2-44b6-8416-4b22fbda44d3
  - row: "10"
    type: NUMERIC
    concept: DT (130487, DCM, "Number of first-degree relatives affected by malignant melanoma")
    requirement: UC
    forbidden_if: absent(row("9"))
    sentence: 2c13ca6e989a
    paragraph: para_8093c856-89c1-4665-a77a-24dcf178e9ae
  - row: "11"
    type: CODE
    concept: EV (130481, DCM, "Family history of melanoma in situ")
    vm: 1-n
    requirement: U
    values: DCID 4403
    paragraph: para_4b8f3d9d-2394-4d0e-b951-ff8fa35d50d3
  - row: "12"
    type: CODE
    concept: EV (130480, DCM, "Family history of non-melanoma skin cancer")
    vm: 1-n
    requirement: U
    values: DCID 4403
    paragraph: para_8e0e0f66-702c-4109-944a-4ed85f52987e
  - row: "13"
    type: CODE
    concept: EV (418799008, SCT, "Findings reported by patient/informant")
    vm: 1-n
    requirement: U
    values: DCID 4406
    paragraph: para_ce5b00dd-9187-433e-bc26-a921ac03a2c1
  - row: "14"
    type: CODE
    concept: EV (118242002, SCT, "Finding by palpation")
    vm: 1-n
    requirement: U
    values: DCID 4407
    paragraph: para_f80a0d3e-d6ea-497f-879c-6ad5dc4a61e8
  - row: "15"
    type: CODE
    concept: EV (118243007, SCT, "Finding by inspection")
    vm: 1-n
    requirement: U
    values: DCID 4408
    paragraph: para_60240123-373c-4dd3-b736-2a6fa5636879
  - row: "16"
    type: CODE
    concept: EV (416940007, SCT, "Past history of procedure")
    vm: 1-n
    requirement: U
    values: DCID 4409
    paragraph: para_e7e59507-6b53-4689-8997-e3400a708937
  - row: "17"
    type: CODE
    concept: EV (130832, DCM, "Skin lesion color")
    vm: 1-n
    requirement: U
    values: DCID 4411
    paragraph: para_dc892009-faa0-43fd-823b-47186073d9a3
  - row: "18"
    type: CODE
    concept: EV (386439008, SCT, "Skin care topical treatments")
    vm: 1-n
    requirement: U
    values: DCID 4410
    paragraph: para_7a2f692d-d9a1-4478-8a3c-a90ec5c9907f
  - row: "19"
    type: CODE
    concept: EV (C4684549, NCIt, "New Lesion Indicator")
    requirement: U
    values: DCID 230
    paragraph: para_59a9fa9d-2456-4351-a086-5f42fb7771ac
