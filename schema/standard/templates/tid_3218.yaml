# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Position in Arterial Segment
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122528, DCM, "Position of Proximal Border")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_6c63d0dd-1798-4b87-85c3-e640f82bc39f
  - row: "2"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122529, DCM, "Position of Distal Border")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_7b4c99f0-a799-4422-b9c0-ad8e701d4478
  - row: "3"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122382, DCM, "Site of Luminal Minimum")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_d719fcfa-b9e0-4cc0-8902-4eab67bbec99
  - row: "4"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122516, DCM, "Site of Luminal Maximum")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_f0912c6f-3de8-408f-a58c-5bd5dd3d6c12
  - row: "5"
    relationship: CONTAINS
    type: NUM
    concept: EV (122528, DCM, "Position of Proximal Border")
    requirement: UC
    forbidden_if: absent(row_of("3214", "14"))
    sentence: 3301cb735921
    units: DT ({pixels}, UCUM, "pixels")
    paragraph: para_b38e28df-61bf-431e-a7ca-66a077eb783b
  - row: "6"
    relationship: CONTAINS
    type: NUM
    concept: EV (122529, DCM, "Position of Distal Border")
    requirement: UC
    forbidden_if: absent(row_of("3214", "14"))
    sentence: 3301cb735921
    units: DT ({pixels}, UCUM, "pixels")
    paragraph: para_c68ca1a7-c6ae-4d5a-b126-0946c72a26ec
  - row: "7"
    relationship: CONTAINS
    type: NUM
    concept: EV (122382, DCM, "Site of Luminal Minimum")
    requirement: UC
    forbidden_if: absent(row_of("3214", "14"))
    sentence: 3301cb735921
    units: DT ({pixels}, UCUM, "pixels")
    paragraph: para_6ab5affe-17e6-4981-b124-fcaafc7b795b
  - row: "8"
    relationship: CONTAINS
    type: NUM
    concept: EV (122516, DCM, "Site of Luminal Maximum")
    requirement: UC
    forbidden_if: absent(row_of("3214", "14"))
    sentence: 3301cb735921
    units: DT ({pixels}, UCUM, "pixels")
    paragraph: para_59ea0c60-c687-4fe7-9386-2a9bb701b0f4
