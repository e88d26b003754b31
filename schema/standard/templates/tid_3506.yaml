# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Venous Pressure Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (31724009, SCT, "Venous pressure measurements")
    requirement: M
    paragraph: para_0b083bcb-f7cf-4b1d-a15e-56dab8db4723
    rows:
      - row: "2"
        include: "3530"
        requirement: M
        arguments:
          LocationName: EV (363698007, SCT, "Finding Site")
          LocationValue: DCID 3607
        paragraph: para_7f450751-b17d-4d0c-a346-19cc966f6a6b
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (6797001, SCT, "Mean blood pressure")
          Units: DCID 3500
        paragraph: para_147afc4b-d730-47d3-bb33-a3620290144c
      - row: "4"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_2b3e5965-2e05-4bbe-a0cd-27b4c2241a6b
