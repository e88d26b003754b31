# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Contrast/Bolus
table: C.7-12b
section: C.7.6.4b
attributes:
  - keyword: ContrastBolusAgentSequence
    type: 1
    items: 1-n
    paragraph: para_61a04690-fe66-42b4-9659-4c1c28ccb7dd
    attributes:
      - include: code_sequence
        paragraph: para_2666097f-e214-45fb-b12d-e185d775a7cb
      - keyword: ContrastBolusAgentNumber
        type: 1
        paragraph: para_31580674-2da7-4e1d-98e5-ff11133b8b88
      - keyword: ContrastBolusAdministrationRouteSequence
        type: 1
        items: 1
        paragraph: para_4bdd01ee-ad21-4d63-bac6-a0e473364e5c
        attributes:
          - include: code_sequence
            paragraph: para_9c829f4d-ba0c-440c-bb19-d2ced43186b9
      - keyword: ContrastBolusIngredientCodeSequence
        type: 2
        items: 0-n
        paragraph: para_6ec916b6-a154-4706-840d-f5771f72295d
        attributes:
          - include: code_sequence
            paragraph: para_5aee901b-7f4a-4b64-9550-6fd24143cc3d
      - keyword: ContrastBolusVolume
        type: 2
        paragraph: para_59758fb4-ae0e-404b-9c66-5d515d558428
      - keyword: ContrastBolusIngredientConcentration
        type: 2
        paragraph: para_983f044b-d1ab-4821-a90c-daa0833b87fd
      - keyword: ContrastBolusIngredientPercentByVolume
        type: 3
        paragraph: para_99051f84-bea0-4b5d-a220-ebea7bdcda03
      - keyword: ContrastBolusIngredientOpaque
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_8597b8e0-bb94-4bc1-ba6a-7dbaf77e2e83
      - keyword: ContrastBolusT1Relaxivity
        type: 3
        paragraph: para_477d27e4-5838-462d-a122-166d8d0cbb5c
      - keyword: ContrastAdministrationProfileSequence
        type: 3
        items: 1-n
        paragraph: para_2ab73dd8-2528-4cd0-ab87-d92731bf9131
        attributes:
          - keyword: ContrastBolusVolume
            type: 2
            paragraph: para_0bd194b9-8811-462e-93a7-0f0231dbec3c
          - keyword: ContrastBolusStartTime
            type: 3
            paragraph: para_6a81d037-489e-42d2-8088-746f8af9e222
          - keyword: ContrastBolusStopTime
            type: 3
            paragraph: para_ba68cb83-c84a-4e67-bdcc-beb0fa74dd66
          - keyword: ContrastFlowRate
            type: 3
            checks:
              - require: count(this) == 1
                sentence: 8c8e069df2d3
            paragraph: para_6e0f2678-5f04-4af6-a94d-28e26cab19c0
          - keyword: ContrastFlowDuration
            type: 3
            checks:
              - require: count(this) == 1
                sentence: 8c8e069df2d3
            paragraph: para_4b1a70e7-d6a0-42c8-95c3-f6cb4ac7b804
