# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurement and Qualitative Evaluation Group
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
  - ImagePurpose
  - WavePurpose
  - RefAuthority
  - RangeAuthority
  - DerivationParameter
  - DerivationParameterUnits
  - QualType
  - QualValue
  - QualModType
  - QualModValue
  - FindingCategory
  - FindingType
  - TrackingID
  - TrackingUID
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (125007, DCM, "Measurement Group")
    requirement: M
    paragraph: para_1e553294-3b91-4308-9dd5-cab5993fc271
    rows:
      - row: 1b
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (C67447, NCIt, "Activity Session")
        requirement: U
        paragraph: para_ff2f07db-7c32-467f-bb12-fe971b409b38
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: U
        values: $TrackingID
        paragraph: para_6ddaac84-49f0-4baa-a14d-52bc193361aa
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: U
        values: $TrackingUID
        paragraph: para_c95f2e03-ddbc-422c-a9cb-5b0e4fc1c254
      - row: 3a
        relationship: CONTAINS
        type: CODE
        concept: EV (276214006, SCT, "Finding category")
        requirement: U
        values: $FindingCategory
        paragraph: para_fab955ac-b691-4a37-9ac9-2bcd02624547
      - row: 3b
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: $FindingType
        paragraph: para_9763279f-53e8-43d1-93fb-258bb884ecd4
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1502"
        requirement: U
        paragraph: para_22e44b23-abc9-45af-9498-597a62ef13cf
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: U
        values: $Method
        paragraph: para_5c44a0c8-9258-4995-91e1-3f46aa24d770
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        vm: 1-n
        requirement: U
        values: $TargetSite
        paragraph: para_6a8ae8df-8db1-4297-afe0-87492c317968
        rows:
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_7f860cc6-416d-46c8-836a-5e80abca618f
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (106233006, SCT, "Topographical modifier")
            requirement: U
            values: $TargetSiteMod
            paragraph: para_dde61ad1-a0c9-4dc6-9069-4c768d4171ea
      - row: "9"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (126100, DCM, "Real World Value Map used for measurement")
        requirement: U
        checks:
          - require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.67"
            sentence: 253c71125bae
        paragraph: para_c4a1aa89-117f-46de-830e-0ab9a75615bb
      - row: 9b
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_b33a05be-68c7-42f7-bd86-6d6470e81521
      - row: 9c
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121200, DCM, "Illustration of ROI")
        requirement: U
        paragraph: para_b0070816-76b0-470d-9de3-570be46bb466
      - row: 9d
        relationship: CONTAINS
        type: IMAGE
        concept: EV (130401, DCM, "Visual explanation")
        vm: 1-n
        requirement: U
        paragraph: para_8e488327-ccf3-46ab-a700-fb2b68c49f6f
      - row: "10"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: $Measurement
          Units: $Units
          ModType: $ModType
          ModValue: $ModValue
          Method: $Method
          Derivation: $Derivation
          TargetSite: $TargetSite
          TargetSiteMod: $TargetSiteMod
          Equation: $Equation
          ImagePurpose: $ImagePurpose
          WavePurpose: $WavePurpose
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
          DerivationParameter: $DerivationParameter
          DerivationParameterUnits: $DerivationParameterUnits
        paragraph: para_9d5a36cf-23f5-4c7d-a5d7-7ee4322f1b03
      - row: 10b
        relationship: CONTAINS
        type: IMAGE
        concept: $ImagePurpose
        vm: 1-n
        requirement: U
        paragraph: para_fe31cfd0-0ce4-4780-aaa7-eaec116a88fd
      - row: 10c
        relationship: CONTAINS
        type: SCOORD
        concept: $ImagePurpose
        vm: 1-n
        requirement: U
        paragraph: para_3ce81373-33d3-4a81-a8ce-f1ffc89e05c0
        rows:
          - row: 10d
            relationship: SELECTED FROM
            type: IMAGE
            requirement: M
            paragraph: para_abbb5fcd-365c-4f29-babc-515564fc2414
      - row: 10e
        relationship: CONTAINS
        type: SCOORD3D
        concept: $ImagePurpose
        vm: 1-n
        requirement: U
        paragraph: para_90ef13d9-8db0-429c-be95-592ff171a73c
      - row: 10f
        relationship: CONTAINS
        type: WAVEFORM
        concept: $WavePurpose
        vm: 1-n
        requirement: U
        paragraph: para_9645b24e-0d44-4ba1-9919-a443cf3242fb
      - row: 10g
        relationship: CONTAINS
        type: TCOORD
        concept: $WavePurpose
        vm: 1-n
        requirement: U
        paragraph: para_a44180b0-8356-441e-9ea2-3a04c0bf4ac0
        rows:
          - row: 10h
            relationship: SELECTED FROM
            type: WAVEFORM
            requirement: M
            paragraph: para_539521ec-2dc4-4ed2-bffd-5c6b7c1e322a
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: $QualType
        vm: 1-n
        requirement: U
        values: $QualValue
        paragraph: para_561fe520-579d-41cd-be3a-81f9167425a3
        rows:
          - row: 11b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: $QualModType
            vm: 1-n
            requirement: U
            values: $QualModValue
            paragraph: para_72ef9da7-e5d8-4c75-a09f-a1a908ff10f2
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: $QualType
        vm: 1-n
        requirement: U
        paragraph: para_1288f892-e9dd-4b87-a348-511374eebcb4
