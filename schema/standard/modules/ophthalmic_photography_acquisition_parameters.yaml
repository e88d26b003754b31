# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography Acquisition Parameters
table: C.8.17.4-1
section: C.8.17.4
attributes:
  - keyword: PatientEyeMovementCommanded
    type: 2
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PatientEyeMovementCommandCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3a4217f9fd9a
    attributes:
      - include: code_sequence
  - keyword: HorizontalFieldOfView
    type: 2
  - include: ophthalmic_acquisition_parameters
