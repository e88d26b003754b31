# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Qualitative Assessments
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (122133, DCM, "Lesion Morphology")
    vm: 1-n
    requirement: U
    values: DCID 3491
    paragraph: para_496c36b7-20f6-4a37-b66c-1e18e043734d
  - row: "2"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    vm: 1-n
    requirement: U
    values: DCID 3494
    paragraph: para_576972be-322f-4379-8244-0306b1ed6d91
    rows:
      - row: "3"
        include: "1350"
        requirement: U
        paragraph: para_5c176e4b-ff72-4395-8b1c-6d5a1f133133
  - row: "4"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: EV (710864009, SCT, "Arterial Dissection")
    paragraph: para_0ec38588-7e50-44ed-a17b-64f8c391291a
    rows:
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122387, DCM, "Dissection Classification")
        requirement: U
        values: DCID 3492
        paragraph: para_51bf7e96-7f2c-4e90-a91d-b50cd97aae40
      - row: "6"
        include: "1350"
        requirement: U
        paragraph: para_4514866d-a017-4987-b64b-dd10320da816
  - row: "7"
    type: CODE
    concept: EV (122391, DCM, "Relative Stenosis Severity")
    requirement: U
    values: DCID 3493
    paragraph: para_1df203b7-8f06-4c02-acd9-71bc7894b503
  - row: "8"
    type: CODE
    concept: EV (108, NCDR, "Previously Dilated Lesion")
    requirement: U
    values: DCID 3750
    paragraph: para_0f48a418-54d1-48da-9d1e-3dedc5d67375
  - row: "9"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: EV (122393, DCM, "Restenotic Lesion")
    paragraph: para_f05f1ad9-fb40-467f-8506-c7642f1441a6
    rows:
      - row: "10"
        include: "1350"
        requirement: U
        paragraph: para_c7a9763f-61f8-4588-9565-5411fb52406c
  - row: "11"
    type: CODE
    concept: EV (111009, DCM, "Calcification Type")
    requirement: U
    values: DCID 3489
    paragraph: para_62b2ed7e-d106-4efc-94f2-6c6cb9c970fe
