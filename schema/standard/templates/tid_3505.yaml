# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Atrial Pressure Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122121, DCM, "Atrial pressure measurements")
    requirement: M
    paragraph: para_06db1d2e-9a51-4147-9a00-df92ff7c7669
    rows:
      - row: "2"
        include: "3530"
        requirement: M
        arguments:
          LocationName: EV (363698007, SCT, "Finding Site")
          LocationValue: DCID 3608
        paragraph: para_6f888dc1-d07a-4010-b06b-6625da6ad317
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (109016, DCM, "A-wave peak pressure")
          Units: DCID 3500
        paragraph: para_d600d944-edfb-48eb-aba8-4ad64fc24267
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (109034, DCM, "V-wave peak pressure")
          Units: DCID 3500
        paragraph: para_0633d1c4-e810-452a-bde0-c8a44e2426bd
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (6797001, SCT, "Mean blood pressure")
          Units: DCID 3500
        paragraph: para_92ebef5b-80de-4a1a-9163-e93b9f29eef6
      - row: "6"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_7cd0d1e9-ad50-4136-8671-d9c983d978ae
