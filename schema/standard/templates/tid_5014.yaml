# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Follicle Measurement Group
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125007, DCM, "Measurement Group")
    requirement: M
    paragraph: para_40a7a5e1-0d29-4ca3-9aad-b1b268965041
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (125010, DCM, "Identifier")
        requirement: U
        paragraph: para_a1c799e4-3da8-4a4d-9075-ee2000abb456
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (118565006, SCT, "Volume")
          Units: EV (ml, UCUM, "ml")
          Method:
            - DCID 7230
            - DCID 12025
        paragraph: para_4ac8ad25-edcf-4dcd-b4a0-89e824054264
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (11793-7, LN, "Follicle Diameter")
          Units: EV (cm, UCUM, "cm")
          Method:
            - DCID 7230
            - DCID 12025
          Derivation: DCID 3627
        paragraph: para_1734ba57-0d2b-42ad-a735-52ef7da8554f
