# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Event X-Ray Detector Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUM
    concept: EV (113845, DCM, "Exposure Index")
    requirement: MC
    required_if: unknown
    sentence: fe6efdf262db
    origin: reading
    units: EV (1, UCUM, "no units")
    paragraph: para_2327acc8-3a01-4fda-bc5f-7b165b0aa780
  - row: "2"
    type: NUM
    concept: EV (113846, DCM, "Target Exposure Index")
    requirement: MC
    required_if: unknown
    sentence: fe6efdf262db
    origin: reading
    units: EV (1, UCUM, "no units")
    paragraph: para_1abe22e7-2eca-4bbc-ba6c-5da21242ba9d
  - row: "3"
    type: NUM
    concept: EV (113847, DCM, "Deviation Index")
    requirement: MC
    required_if: unknown
    sentence: fe6efdf262db
    origin: reading
    units: EV (1, UCUM, "no units")
    paragraph: para_44005dd5-5ef8-47aa-b0cc-360228052860
  - row: "4"
    include: "1021"
    requirement: U
    arguments:
      DeviceProcedureRole: EV (113942, DCM, "X-Ray Reading Device")
    paragraph: para_abee5658-9d7a-4d55-b2d1-6e5e39ead9b0
  - row: "5"
    type: IMAGE
    concept: EV (113795, DCM, "Acquired Image")
    vm: 1-n
    requirement: MC
    required_if: unknown
    forbidden_if: unknown
    sentence: cde67d79141d
    origin: reading
    paragraph: para_98435c79-63fc-4899-be1e-9f9f4864ae43
