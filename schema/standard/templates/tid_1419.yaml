# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ROI Measurements
extensible: true
ordered: false
parameters:
  - Measurement
  - Units
  - ModType
  - ModValue
  - Method
  - Derivation
  - TargetSite
  - TargetSiteMod
  - Equation
  - RefAuthority
  - RangeAuthority
  - DerivationParameter
  - DerivationParameterUnits
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (370129005, SCT, "Measurement Method")
    requirement: U
    values: $Method
    paragraph: para_ae7b9269-2ca6-4552-99b4-f2f15c58e179
  - row: "2"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (363698007, SCT, "Finding Site")
    vm: 1-n
    requirement: U
    values: $TargetSite
    paragraph: para_4bc5fd33-d0ae-4efc-aa0b-b5fec64992b6
    rows:
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 244
        paragraph: para_093528c8-e998-4869-a9a0-53a289bab84a
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: DT (106233006, SCT, "Topographical modifier")
        requirement: U
        values: $TargetSiteMod
        paragraph: para_629818bd-201d-42a1-9a89-22ff48e20fc5
  - row: 4b
    relationship: HAS CONCEPT MOD
    include: "4019"
    requirement: U
    paragraph: para_53440796-9791-4ccd-9162-06d446f2ed45
  - row: "5"
    type: NUM
    concept: $Measurement
    vm: 1-n
    requirement: M
    units: $Units
    paragraph: para_42dae226-407f-46d6-990e-4a3856d5dc2c
    rows:
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: $ModType
        vm: 1-n
        requirement: U
        values: $ModValue
        paragraph: para_7b85e119-679b-4716-b873-b3938706de2e
      - row: "7"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: U
        values: $Method
        paragraph: para_2b3fb12f-7614-4cc6-a599-27aaa3d72372
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: U
        values: $Derivation
        paragraph: para_545cfcfa-e38e-4fd1-bead-ddbb884fee6e
      - row: "9"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        vm: 1-n
        requirement: U
        values: $TargetSite
        paragraph: para_0a846a6d-404f-4301-b21a-4fffee56f234
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_dec009ac-d9b9-4e31-aa7d-9e5627f3f56d
          - row: "11"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (106233006, SCT, "Topographical modifier")
            requirement: U
            values: $TargetSiteMod
            paragraph: para_1d9eedb2-6336-4f41-9e37-0dcf0ce741ad
      - row: "12"
        relationship: HAS PROPERTIES
        include: "310"
        requirement: U
        arguments:
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
        paragraph: para_2f06ec4f-00e3-42b7-abfd-679f469a5165
      - row: "13"
        relationship: INFERRED FROM
        type: NUM
        concept: $DerivationParameter
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("14"))
        sentence: 8db8492657b9
        units: $DerivationParameterUnits
        paragraph: para_e6c1f29d-81ac-4870-92b8-db01871b0246
      - row: "14"
        relationship: INFERRED FROM
        by_reference: true
        type: NUM
        concept: $DerivationParameter
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("13"))
        sentence: 53fd94158210
        units: $DerivationParameterUnits
        paragraph: para_ae21b7e9-8a3a-452d-9531-330b7ad1eca3
      - row: 14b
        relationship: INFERRED FROM
        type: CODE
        concept: $DerivationParameter
        vm: 1-n
        requirement: U
        paragraph: para_c2368451-573b-4f88-a9d2-8f1fc77c90db
      - row: 14c
        relationship: INFERRED FROM
        type: TEXT
        concept: $DerivationParameter
        vm: 1-n
        requirement: U
        paragraph: para_117abce3-38fc-4825-86cd-144b5818ce5a
      - row: "15"
        relationship: INFERRED FROM
        include: "315"
        requirement: UC
        forbidden_if: present(row("16"))
        sentence: 74a5ca719465
        arguments:
          Equation: $Equation
        paragraph: para_9e3fb6b4-1211-460d-b721-1fd9b68c65c8
      - row: "16"
        relationship: INFERRED FROM
        type: TEXT
        concept: DCID 228
        requirement: UC
        forbidden_if: present(row("15"))
        sentence: 1414fca3b10e
        paragraph: para_e658ed24-63c9-429e-bb2f-b5c00c4de5d7
      - row: "17"
        include: "1000"
        requirement: U
        paragraph: para_92227394-d937-44b2-81ac-17bbb08e171c
      - row: "18"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
        requirement: U
        paragraph: para_789e110b-3b52-416c-a681-c59c1ad0d8b6
      - row: "19"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (126100, DCM, "Real World Value Map used for measurement")
        requirement: U
        checks:
          - require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.67"
            sentence: 253c71125bae
        paragraph: para_43243a72-7ca5-493b-b1b8-525778c80f6f
      - row: "20"
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_82baac86-e021-4e9e-9542-90304973e540
