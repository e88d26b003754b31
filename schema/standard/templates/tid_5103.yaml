# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Ultrasound Section
extensible: true
ordered: true
parameters:
  - SectionScope
  - SectionLaterality
  - Anatomy
  - AnatomyRatio
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_b08adf26-63c9-427b-8439-8d3eccceb51e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: $SectionScope
        paragraph: para_03a59886-9ab3-437a-a5a8-d11e034a2cae
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: M
        values: $SectionLaterality
        paragraph: para_c1736cf0-44b3-4f20-bef8-6fcf59d82dfa
      - row: "4"
        relationship: CONTAINS
        include: "5104"
        vm: 1-n
        requirement: M
        arguments:
          AnatomyGroup: $Anatomy
        paragraph: para_a7329086-d26b-4a09-8064-5e849b1c8b8a
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: $AnatomyRatio
        paragraph: para_93106084-5274-405c-abdb-ca73d722ea9a
