# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Slide Imaging Parameters
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (112706, DCM, "Illumination Method")
    vm: 1-n
    requirement: U
    values: DCID 8123
    paragraph: para_086287fa-16bd-431a-ad1e-9c3ac008b443
  - row: "2"
    type: NUMERIC
    concept: EV (112707, DCM, "Number of focal planes")
    requirement: UC
    forbidden_if: present(row("3"))
    sentence: f0766197c6e3
    units: EV ({planes}, UCUM, "planes")
    paragraph: para_95c1b267-8961-4567-b647-b1d2fdd1a178
  - row: "3"
    type: CODE
    concept: EV (112707, DCM, "Number of focal planes")
    requirement: UC
    forbidden_if: present(row("2"))
    sentence: aca666d936eb
    values: DT (112714, DCM, "Multiple planes")
    paragraph: para_022e4e7a-5a37-47bd-a82b-3f3d1277be49
  - row: "4"
    type: NUMERIC
    concept: EV (112708, DCM, "Focal plane Z offset")
    vm: 1-n
    requirement: U
    units: EV (um, UCUM, "um")
    paragraph: para_6f23c264-3077-415a-96a9-043e2bd8d126
  - row: "5"
    type: CODE
    concept: EV (112709, DCM, "Magnification selection")
    requirement: U
    values: DCID 8132
    paragraph: para_dd910e5b-628d-48f5-8593-f862e86db041
  - row: "6"
    type: NUMERIC
    concept: EV (112710, DCM, "Illumination wavelength")
    vm: 1-n
    requirement: U
    units: EV (nm, UCUM, "nm")
    paragraph: para_3df7acdd-ec1d-41b5-afc3-3538b373227b
  - row: "7"
    type: CODE
    concept: EV (112711, DCM, "Illumination spectral band")
    vm: 1-n
    requirement: U
    values: DCID 8122
    paragraph: para_32c7fc63-4336-4132-8117-5802b68f6ec0
  - row: "8"
    type: CODE
    concept: EV (112712, DCM, "Optical filter type")
    vm: 1-n
    requirement: U
    values: DCID 8124
    paragraph: para_7c9864cd-601c-4e5f-a357-e2b338d1c689
  - row: "9"
    type: CODE
    concept: EV (112713, DCM, "Tissue selection method")
    requirement: U
    values: DCID 8133
    paragraph: para_2ed071d0-2c93-41a9-ba0f-31f7557d43c3
