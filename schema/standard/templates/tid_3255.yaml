# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Volume Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    include: "300"
    requirement: M
    arguments:
      Measurement: DCID 3485
      Units: EV (mm3, UCUM, "mm3")
      TargetSite: BCID 3487
    paragraph: para_af7f4907-46d7-41ea-a2b6-a252d7d9848d
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (122336, DCM, "Vascular Volume measurement length")
        requirement: U
        units: DT (mm, UCUM, "mm")
        paragraph: para_7e8e28c6-e1e0-4d37-919c-b05864711893
      - row: "3"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (122337, DCM, "Relative position")
        requirement: U
        units: DT (mm, UCUM, "mm")
        paragraph: para_b9c1157e-c5ff-4711-8d36-79d8d2a8320e
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122340, DCM, "Fiducial feature")
            requirement: M
            values: DCID 3496
            paragraph: para_26601a8a-c861-4819-96e4-38f008d6cf89
