# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Neurophysiologic Stimulation Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (130491, DCM, "Stimulation Mode")
    requirement: M
    values: BCID 3041
    paragraph: para_47196854-bef5-4acf-9692-b8fb0e48dfa7
    rows:
      - row: "2"
        type: NUMERIC
        concept: EV (130492, DCM, "Stimulus Sample Position")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_22e3d736-3dd1-460c-b789-0f2a7cfcd478
      - row: "3"
        type: NUMERIC
        concept: EV (130493, DCM, "Stimulus Time Offset")
        requirement: U
        units: DT (ms, UCUM, "ms")
        paragraph: para_6943d7c9-e22c-4ec8-b37e-3e3f78e3068d
      - row: "4"
        type: NUMERIC
        concept: EV (130494, DCM, "Number of Stimulus Events")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_8bc1df82-15db-40d7-820a-f3bfef634d45
      - row: "5"
        type: NUMERIC
        concept: EV (130495, DCM, "Frequency of Stimulus Events")
        requirement: MC
        required_if: present(row("4")) and row("4").NumericValue > 1
        forbidden_if: not (present(row("4")) and row("4").NumericValue > 1)
        sentence: f79ae6f9d393
        units: DT (Hz, UCUM, "Hz")
        paragraph: para_4ad9d65c-f73b-4171-8f74-4ad61293019e
