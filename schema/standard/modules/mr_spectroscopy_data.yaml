# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy Data
table: C.8-106
section: C.8.14.4
attributes:
  - keyword: Rows
    type: 1
    paragraph: para_70bd4b73-4367-4b9d-b72f-19a003576a46
  - keyword: Columns
    type: 1
    paragraph: para_22be1176-573d-457b-8b53-a94cde737747
  - keyword: DataPointRows
    type: 1
    paragraph: para_5f6780ad-2958-48a0-8e1e-784dbc3f86d5
  - keyword: DataPointColumns
    type: 1
    paragraph: para_3f9fc737-8ba4-4980-ad2d-b84f7bca12fd
  - keyword: DataRepresentation
    type: 1
    enumerated:
      - COMPLEX
      - REAL
      - IMAGINARY
      - MAGNITUDE
    paragraph: para_d132a085-55f9-4807-a54f-db533bc3ca72
  - keyword: SignalDomainColumns
    type: 1
    enumerated:
      - FREQUENCY
      - TIME
    paragraph: para_b3a5f572-ae9a-4331-bb53-f52414601fa2
  - keyword: SignalDomainRows
    type: 1C
    required_if: DataPointRows > 1
    sentence: 830a0ebc3dfd
    enumerated:
      - FREQUENCY
      - TIME
    paragraph: para_38a7ca87-3461-4cff-b8ae-2a612bfce096
  - keyword: FirstOrderPhaseCorrectionAngle
    type: 1C
    required_if: FirstOrderPhaseCorrection == "YES"
    sentence: ef3ec251d804
    paragraph: para_9ef87103-a4c5-4eee-a79e-58968e4ee48a
  - keyword: SpectroscopyData
    type: 1
    paragraph: para_ff1c601c-87e3-40ea-9adb-859980d3659f
