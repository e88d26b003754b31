# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Biometry Ratio Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125001, DCM, "Fetal Biometry Ratios")
    requirement: M
    paragraph: para_3f2a30ad-778b-4c1f-a15c-9c49b6cf6f46
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_4ffe3750-f92d-42c6-83ee-2f4e4f96b35b
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: DCID 12004
        vm: 1-n
        requirement: M
        paragraph: para_8eb0ce61-dba6-40ef-9d59-49511cc0a15a
        rows:
          - row: "4"
            relationship: INFERRED FROM
            by_reference: true
            type: NUM
            vm: "2"
            requirement: U
            paragraph: para_fc8f53e6-6cc5-432c-9870-4c1c2d36948d
          - row: "5"
            relationship: HAS PROPERTIES
            include: "312"
            requirement: U
            paragraph: para_b05fac4e-c734-46e9-84c3-7183ce1fdc95
