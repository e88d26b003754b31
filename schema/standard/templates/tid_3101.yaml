# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Acquisition
extensible: true
ordered: true
rows:
  - row: "1"
    type: IMAGE
    concept: EV (121138, DCM, "Image Acquired")
    requirement: M
    paragraph: para_e44c60ca-ca3e-4509-96bf-f8448a5af3a5
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: UIDREF
        concept: EV (112002, DCM, "Series Instance UID")
        requirement: M
        paragraph: para_0fd4b794-6eba-4fed-836f-cc88a2f0d122
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (121139, DCM, "Modality")
        requirement: M
        values: DCID 29
        paragraph: para_4beed909-8b0d-4843-853c-c70a1bf93f02
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (121140, DCM, "Number of Frames")
        requirement: U
        paragraph: para_a1aa1436-512b-4734-a476-1fa4900436ab
      - row: "5"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121141, DCM, "Image Type")
        requirement: U
        paragraph: para_a1abb64d-5577-4926-8062-7e5537b5f62e
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112011, DCM, "Positioner Primary Angle")
        requirement: U
        units: EV (deg, UCUM, "deg")
        paragraph: para_c843559c-9d5e-4e83-81bf-e283a50d4001
      - row: "7"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112012, DCM, "Positioner Secondary Angle")
        requirement: U
        units: EV (deg, UCUM, "deg")
        paragraph: para_04095599-992f-42c9-833c-93f4d94038d1
      - row: "8"
        include: "3010"
        requirement: U
        paragraph: para_251d3de0-b95e-4e8c-aab0-200b8f548982
