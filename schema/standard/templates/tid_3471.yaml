# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: PET Covariates Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: DT (14749-6, LN, "Glucose")
    requirement: U
    units: EV (mmol/l, UCUM, "mmol/l")
    paragraph: para_d0c0b4a7-898f-4c58-a850-5247611b0315
  - row: "2"
    type: DATE
    concept: DT (127857, DCM, "Glucose Measurement Date")
    requirement: MC
    required_if: present(row("1")) and absent(row("1").ObservationDateTime)
    forbidden_if: not (present(row("1")) and absent(row("1").ObservationDateTime))
    sentence: df43b90217f5
    paragraph: para_262cf410-b155-4a3f-81ce-8d35d9a58124
  - row: "3"
    type: TIME
    concept: DT (127858, DCM, "Glucose Measurement Time")
    requirement: MC
    required_if: present(row("1")) and absent(row("1").ObservationDateTime)
    forbidden_if: not (present(row("1")) and absent(row("1").ObservationDateTime))
    sentence: df43b90217f5
    paragraph: para_7dffe449-9f1a-49d4-89dc-b52fd2fbc010
