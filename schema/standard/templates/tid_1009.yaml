# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Subject Context, Specimen
extensible: true
ordered: true
rows:
  - row: "1"
    type: UIDREF
    concept: EV (121039, DCM, "Specimen UID")
    requirement: U
    paragraph: para_61809b7e-421c-4469-b1cd-93d6e4b776de
  - row: "2"
    include: "1007"
    requirement: UC
    forbidden_if: unknown
    sentence: 5d33597762f5
    origin: reading
    paragraph: para_48855b9e-9889-4215-81c4-bbe89094131c
  - row: "3"
    type: TEXT
    concept: EV (121041, DCM, "Specimen Identifier")
    requirement: U
    paragraph: para_96fc0245-5194-4aa6-afd9-26321e7efd62
  - row: "4"
    type: TEXT
    concept: EV (111724, DCM, "Issuer of Specimen Identifier")
    requirement: U
    paragraph: para_6b8bff61-9357-4911-a671-8d2a93054c3e
  - row: "5"
    type: CODE
    concept: EV (371439000, SCT, "Specimen Type")
    requirement: U
    values: DCID 8103
    paragraph: para_6b088870-e345-402f-a339-8a369ba1e672
  - row: "6"
    type: TEXT
    concept: EV (111700, DCM, "Specimen Container Identifier")
    requirement: U
    paragraph: para_72aec620-d817-432e-9a65-6618cbb697c6
