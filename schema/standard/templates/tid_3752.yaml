# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Measurement
extensible: false
ordered: true
parameters:
  - Measurement
rows:
  - row: "1"
    type: NUM
    concept: $Measurement
    requirement: M
    paragraph: para_c6c79998-3420-4217-8e60-831df4fa856f
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (130875, DCM, "Waveform Annotation Modifier")
        vm: 1-n
        requirement: U
        paragraph: para_d7634f0d-31ce-4b92-8183-0b93e2176cde
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: U
        paragraph: para_a0085a0b-f99b-4a0b-91b5-272edc7af3bc
      - row: "4"
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_dab9e406-4f46-4cbb-9064-9d82b2a27b89
      - row: "5"
        include: "321"
        vm: 1-n
        requirement: M
        arguments:
          Purpose: EV (121112, DCM, "Source of Measurement")
        paragraph: para_b4b5e533-0e11-47ee-b305-6c03ffb2f9a9
      - row: "6"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: U
        paragraph: para_a13733ce-3bd3-472f-abf2-d7536f972da8
