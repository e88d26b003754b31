# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Right Ventriculography Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_b338a37c-ce84-4b8a-b195-37c51cd85750
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (265483003, SCT, "Right Ventriculography")
        paragraph: para_fefa9c71-392b-4c74-9e54-97a3d8f402c6
      - row: "3"
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (10231-9, LN, "RV Ejection Fraction")
          Units: EV (%, UCUM, "%")
          Method: DCID 3748
          Derivation: DCID 3745
        paragraph: para_55523696-e4cc-47f6-8886-d965309d2384
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (250964004, SCT, "Right Ventricular Cavity Size")
        requirement: U
        values: DCID 3705
        paragraph: para_7aca4dbf-a31d-4d2c-ad4d-bd28b0842b42
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (250949004, SCT, "Right Ventricular Contractility")
        requirement: U
        values: DCID 3706
        paragraph: para_ac538f5c-1e4e-4551-9b8c-4cbb46f5ba98
      - row: "6"
        relationship: CONTAINS
        include: "3816"
        requirement: U
        paragraph: para_cfe818ec-f978-458a-9b44-ddc4cfb0a8a6
