# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pre-coordinated Echo Measurement
extensible: false
ordered: true
parameters:
  - Measurement
  - Preferred
rows:
  - row: "1"
    type: NUM
    concept: $Measurement
    requirement: M
    paragraph: para_4880d690-e285-41fe-91d8-2c07b2c5e280
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121404, DCM, "Selection Status")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: ba6a954ede2f
        origin: reading
        values: DCID 12301
        paragraph: para_44643117-bca9-40ae-8f2f-a7e69e61440b
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: cf0462b7e7f5
        origin: reading
        values: EV (373098007, SCT, "Mean")
        paragraph: para_88495aef-ae78-4ec7-9508-2d0c301e1f08
      - row: "4"
        include: "320"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_ab9be74f-0305-4eb4-8fe2-779df2519de0
      - row: "5"
        include: "321"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_819d255b-0dc7-47e8-966b-c3dffa7e2e74
      - row: "6"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: U
        paragraph: para_fa80ddbe-e2f8-4866-81e6-724ff357be1b
