# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Early Gestation Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125009, DCM, "Early Gestation")
    requirement: M
    paragraph: para_d4a8767b-a053-46e7-a23d-2da34f23f88a
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_1ce57b17-a8d8-4912-a0f8-1301ef950759
      - row: "3"
        relationship: CONTAINS
        include: "5008"
        vm: 1-n
        requirement: M
        arguments:
          BiometryType: DCID 12009
        paragraph: para_8475b8b5-6a02-4674-b09e-c5268955192f
