# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Blood Velocity Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122124, DCM, "Blood velocity measurements")
    requirement: M
    paragraph: para_b295eb22-9f6a-4876-a114-456f757a7879
    rows:
      - row: "2"
        include: "3530"
        requirement: M
        arguments:
          LocationName: EV (363704007, SCT, "Procedure site")
          LocationValue: BCID 3606
        paragraph: para_680c4c37-c92a-4c0b-860b-2531d99fe8e2
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: DCID 3612
          Units: EV (mm/s, UCUM, "mm/s")
        paragraph: para_6439353c-e20c-4e35-b715-7f4f5cf148b0
      - row: "4"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_c55a00d8-46df-4971-8c62-bb999e531c3c
