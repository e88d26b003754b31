# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Biometry Group
extensible: true
ordered: true
parameters:
  - BiometryType
  - TargetSite
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125005, DCM, "Biometry Group")
    requirement: M
    paragraph: para_f9f89a35-9b94-458d-91a8-3414f5c3716b
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: MC
        required_if: absent(row("3"))
        sentence: 085ac2ed68c0
        arguments:
          Measurement: $BiometryType
          TargetSite: $TargetSite
          Derivation: DCID 3627
        paragraph: para_9fcdde4e-f5d1-444f-968d-830ee67df275
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (18185-9, LN, "Gestational Age")
        requirement: MC
        required_if: absent(row("2"))
        sentence: 085ac2ed68c0
        units: EV (d, UCUM, "days")
        paragraph: para_6fb3bf1b-9e88-473c-910d-e15bc87f92f6
        rows:
          - row: "4"
            relationship: INFERRED FROM
            type: CODE
            concept: DCID 228
            requirement: U
            values: DCID 12013
            paragraph: para_049b3d1e-9b47-49b8-9c41-3b66ac8daf96
          - row: "5"
            relationship: INFERRED FROM
            by_reference: true
            type: NUM
            vm: 1-n
            requirement: U
            paragraph: para_ab3df00f-96b5-4494-b862-0c4c71f9cdb1
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 226
            vm: 1-n
            requirement: U
            paragraph: para_1669ca0c-1151-4ca0-9771-1a7edc07d6cc
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: DCID 12017
        requirement: U
        paragraph: para_be881087-2f12-41b7-b90b-ed07c228215f
        rows:
          - row: "8"
            relationship: INFERRED FROM
            type: CODE
            concept: DCID 228
            requirement: U
            values: DCID 12015
            paragraph: para_502fdb48-69b8-4f4f-b2aa-b29ffb1ed7b6
