# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Library
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130877, DCM, "Waveform Library")
    requirement: M
    paragraph: para_9d059a6e-308d-482a-9407-304eacca150d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130878, DCM, "Waveform Library Group")
        vm: 1-n
        requirement: U
        paragraph: para_dd5291ea-e20c-4ec3-93db-74f7986b0bf4
        rows:
          - row: "3"
            relationship: HAS ACQ CONTEXT
            include: "3756"
            requirement: U
            paragraph: para_1a2fb108-179a-4a21-9f20-08785e94ca64
          - row: "4"
            relationship: CONTAINS
            include: "3755"
            vm: 1-n
            requirement: U
            paragraph: para_f3ef7f16-60e5-46c3-b6c8-ecbea605af78
