# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Isotope
table: C.8-10
section: C.8.4.10
attributes:
  - keyword: EnergyWindowInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfEnergyWindows
        sentence: 86d3958dbf25
    paragraph: para_ca183ac2-3865-4186-83c9-6d9a317c0342
    attributes:
      - keyword: EnergyWindowName
        type: 3
        paragraph: para_72779068-3281-446e-8cd8-c2f17e7bbf46
      - keyword: EnergyWindowRangeSequence
        type: 3
        items: 1-n
        paragraph: para_27b7bf7e-4e7d-4112-b6b5-f767479202c7
        attributes:
          - keyword: EnergyWindowLowerLimit
            type: 3
            paragraph: para_fe48f737-cdce-4f22-abfb-83d459677ff0
          - keyword: EnergyWindowUpperLimit
            type: 3
            paragraph: para_7fc338f0-67db-4399-b2bc-a14331da44ef
  - keyword: RadiopharmaceuticalInformationSequence
    type: 2
    items: 0-n
    paragraph: para_495e5c09-14db-45a7-8fe4-226c0028acf5
    attributes:
      - keyword: RadionuclideCodeSequence
        type: 2
        items: 0-1
        paragraph: para_644ad1dd-e002-481e-8976-e2d5c72dd68e
        attributes:
          - include: code_sequence
            paragraph: para_bc49f682-629c-4820-a79c-57ff37fbc2fe
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
      - keyword: RadiopharmaceuticalRoute
        type: 3
        paragraph: para_44bb4667-150e-4c27-ad1a-02824ede7466
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        paragraph: para_cd3a2b2d-8634-4877-a1a8-96a15e49157f
        attributes:
          - include: code_sequence
            paragraph: para_c683c02a-e0aa-40f1-8006-b5d55ec6434d
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
      - keyword: RadiopharmaceuticalVolume
        type: 3
        paragraph: para_7ac452aa-9711-45a4-afd5-9977d11fe9a1
      - keyword: RadiopharmaceuticalStartTime
        type: 3
        paragraph: para_68f09d49-36d7-4f77-bef8-344532ad33be
      - keyword: RadiopharmaceuticalStopTime
        type: 3
        paragraph: para_8815797b-db11-4569-a0f9-221cc9bedcf9
      - keyword: RadionuclideTotalDose
        type: 3
        paragraph: para_96274314-64f7-47ff-9674-cffd777d8a9f
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
        paragraph: para_69a9f856-0884-4e6c-a355-e9e08a9b5b47
      - keyword: CalibrationDataSequence
        type: 3
        items: 1-n
        paragraph: para_55851dfa-b35a-4a72-8605-7056cac8880e
        attributes:
          - keyword: EnergyWindowNumber
            type: 1
            paragraph: para_4641311b-a411-4bc6-b6d0-638bc255c47f
          - keyword: SyringeCounts
            type: 3
            paragraph: para_b6d21e9e-a2bb-4490-b77e-d8d3b742d850
          - keyword: ResidualSyringeCounts
            type: 3
            paragraph: para_d1a4c2f6-adbe-44f4-a779-3d633a29d47a
      - keyword: Radiopharmaceutical
        type: 3
        paragraph: para_81430bed-09a0-42ad-ba72-e8744eac6b1d
      - keyword: RadiopharmaceuticalCodeSequence
        type: 3
        items: 1
        paragraph: para_f0437f75-d020-4076-bfa6-7e6483555738
        attributes:
          - include: code_sequence
            paragraph: para_49cfd9d3-fbae-458f-a591-3e3cd1f59910
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
  - keyword: InterventionDrugInformationSequence
    type: 3
    items: 1-n
    paragraph: para_c06f7483-0d0f-4df0-8d83-bf0d334e86d7
    attributes:
      - keyword: InterventionDrugName
        type: 3
        paragraph: para_51ff462b-b50b-484e-a443-c8084f79222a
      - keyword: InterventionDrugCodeSequence
        type: 3
        items: 1
        paragraph: para_e5651ed7-98d7-467b-9c49-3a46909b2fa4
        attributes:
          - include: code_sequence
            paragraph: para_99089afc-f420-48e7-9093-bbeba82f0642
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        paragraph: para_01e8d445-9ecc-454a-a43b-9ec51669c8bd
        attributes:
          - include: code_sequence
            paragraph: para_10e0e6ef-5447-4c97-bd62-69094a0e767e
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
      - keyword: InterventionDrugStartTime
        type: 3
        paragraph: para_62550cc1-6628-47ce-a23c-d562840a8468
      - keyword: InterventionDrugStopTime
        type: 3
        paragraph: para_2d05f066-5a84-4976-b639-e5425ff7cd7b
      - keyword: InterventionDrugDose
        type: 3
        paragraph: para_6a3e317e-49eb-4830-843d-87b02a8b86e1
