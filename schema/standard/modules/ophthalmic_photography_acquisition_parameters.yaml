# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography Acquisition Parameters
table: C.8.17.4-1
section: C.8.17.4
attributes:
  - keyword: PatientEyeMovementCommanded
    type: 2
    enumerated:
      - "YES"
      - "NO"
  - keyword: PatientEyeMovementCommandCodeSequence
    type: 1C
    required_if: PatientEyeMovementCommanded == "YES"
    sentence: 859c034287c7
    items: 1
    attributes:
      - include: code_sequence
  - keyword: HorizontalFieldOfView
    type: 2
  - include: ophthalmic_acquisition_parameters
