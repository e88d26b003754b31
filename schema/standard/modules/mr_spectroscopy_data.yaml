# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Data
table: C.8-106
section: C.8.14.4
attributes:
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: DataPointRows
    type: 1
  - keyword: DataPointColumns
    type: 1
  - keyword: DataRepresentation
    type: 1
    enumerated:
      - COMPLEX
      - REAL
      - IMAGINARY
      - MAGNITUDE
  - keyword: SignalDomainColumns
    type: 1
    enumerated:
      - FREQUENCY
      - TIME
  - keyword: SignalDomainRows
    type: 1C
    required_if: DataPointRows > 1
    sentence: 830a0ebc3dfd
    enumerated:
      - FREQUENCY
      - TIME
  - keyword: FirstOrderPhaseCorrectionAngle
    type: 1C
    required_if: FirstOrderPhaseCorrection == "YES"
    sentence: ef3ec251d804
  - keyword: SpectroscopyData
    type: 1
