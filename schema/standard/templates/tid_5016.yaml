# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: LWH Volume Group
extensible: true
ordered: true
parameters:
  - GroupName
  - Volume
  - Length
  - Width
  - Height
  - DistanceUnits
  - VolumeUnits
  - FunctionalCondition
  - Method
  - FindingType
rows:
  - row: "1"
    type: CONTAINER
    concept: $GroupName
    requirement: M
    paragraph: para_b2538ffe-6b45-4561-943a-6ee0aa913881
    rows:
      - row: 1b
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (125010, DCM, "Identifier")
        requirement: U
        paragraph: para_068d0d44-a8cb-4ff7-b248-3c75ab66b637
      - row: 1c
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        vm: 1-n
        requirement: U
        values: $Method
        paragraph: para_a7773d94-8b49-4721-b959-d2d1b6ab00e7
      - row: "2"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: absent(row("3", "4", "5"))
        sentence: 0e40946464ef
        arguments:
          Measurement: $Volume
          TargetSite: $GroupName
          Units: $VolumeUnits
        paragraph: para_40a8fd97-812f-44f5-a716-6b0181681a4b
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: MC
        required_if: absent(row("2", "4", "5"))
        sentence: 0e40946464ef
        arguments:
          Measurement: $Length
          TargetSite: $GroupName
          Derivation: DCID 3627
          Units: $DistanceUnits
        paragraph: para_38ce6611-ed99-4f9f-83bb-83baaa133b0e
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: MC
        required_if: absent(row("2", "3", "5"))
        sentence: 0e40946464ef
        arguments:
          Measurement: $Width
          TargetSite: $GroupName
          Derivation: DCID 3627
          Units: $DistanceUnits
        paragraph: para_2ce2aee7-4ef2-4bb7-98bf-df12686c571e
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: MC
        required_if: absent(row("2", "3", "4"))
        sentence: 0e40946464ef
        arguments:
          Measurement: $Height
          TargetSite: $GroupName
          Derivation: DCID 3627
          Units: $DistanceUnits
        paragraph: para_d8a35679-e21c-4c51-b2ec-847243b2ea4c
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (130324, DCM, "Functional condition present during acquisition")
        requirement: U
        values: $FunctionalCondition
        paragraph: para_5fef69ed-f088-4355-8e2d-193cc46f3a54
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: $FindingType
        paragraph: para_e815c274-54aa-4c27-a75a-8b14eb089679
