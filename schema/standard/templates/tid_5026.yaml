# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Pelvic Vascular Ultrasound Measurement Group
extensible: true
ordered: true
parameters:
  - AnatomyGroup
rows:
  - row: "1"
    type: CONTAINER
    concept: $AnatomyGroup
    requirement: M
    paragraph: para_16c03a4f-20f6-4eaa-b20c-2e5174112a87
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 35805c7fa3c4
        values: DCID 244
        paragraph: para_24d33ae3-d557-409d-88f9-f1db481e0aec
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (112050, DCM, "Anatomic Identifier")
        requirement: U
        paragraph: para_3c20c886-dc8c-46eb-aa8e-7015bf133957
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          MeasType: DCID 12119
          Derivation: DCID 3627
        paragraph: para_1f49f9c6-323e-4e2a-9e3d-94dd1585d8d6
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (125105, DCM, "Measurement Orientation")
            requirement: U
            values: DCID 12118
            paragraph: para_fd929225-19f3-4ddd-a75e-fff654e837b9
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (125106, DCM, "Doppler Angle")
            requirement: U
            units: EV (deg, UCUM, "deg")
            paragraph: para_5df44dcf-ac03-4aac-9775-745bf0cfef9f
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (125107, DCM, "Sample Volume Depth")
            requirement: U
            units: EV (cm, UCUM, "cm")
            paragraph: para_50bd5533-66eb-429a-b766-48dea43fb83e
