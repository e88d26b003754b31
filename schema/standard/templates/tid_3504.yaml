# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Arterial Pressure Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (73002000, SCT, "Arterial pressure measurements")
    requirement: M
    paragraph: para_5542e754-e0be-43a4-94b7-d187877e713c
    rows:
      - row: "2"
        include: "3530"
        requirement: M
        arguments:
          LocationName: EV (363698007, SCT, "Finding Site")
          LocationValue: DCID 3606
        paragraph: para_62abde24-5ca2-497b-96b6-e6d34fa137d5
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (8480-6, LN, "Intravascular arterial Systolic pressure")
          Units: DCID 3500
        paragraph: para_d7d22714-524e-4d66-94c8-268fe1d0936a
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (8462-4, LN, "Intravascular arterial Diastolic pressure")
          Units: DCID 3500
        paragraph: para_68a4c01b-e815-46d4-b593-fe25b9916614
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (8478-0, LN, "Intravascular arterial mean pressure")
          Units: DCID 3500
        paragraph: para_c8f06a2c-9041-4d10-b1ef-f3ad5596cbac
      - row: "6"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_18132af9-9ff4-45fa-8bcb-b6a3cf32511c
