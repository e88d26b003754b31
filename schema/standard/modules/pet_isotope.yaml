# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Isotope
table: C.8-61
section: C.8.9.2
attributes:
  - keyword: RadiopharmaceuticalInformationSequence
    type: 2
    items: 0-n
    paragraph: para_eb626e5d-cec5-4fcf-be48-132677839f50
    attributes:
      - keyword: RadionuclideCodeSequence
        type: 2
        items: 0-1
        paragraph: para_6993cc88-b78f-4e99-a8dc-017710274594
        attributes:
          - include: code_sequence
            paragraph: para_9163423b-8a7d-4dab-a85e-38cf01b8229a
      - keyword: RadiopharmaceuticalRoute
        type: 3
        paragraph: para_6939e643-26fe-4d1c-85d1-b2884bac721c
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        paragraph: para_c737b650-2e7a-45c4-8119-c6835d7ba4a6
        attributes:
          - include: code_sequence
            paragraph: para_5123b936-64dc-4252-baf9-272b1395c294
      - keyword: RadiopharmaceuticalVolume
        type: 3
        paragraph: para_48e6152a-a0f8-4d8b-a18c-cd5034d52404
      - keyword: RadiopharmaceuticalStartTime
        type: 3
        paragraph: para_624a8117-e6bf-402a-936b-285ce5f72bb2
      - keyword: RadiopharmaceuticalStartDateTime
        type: 3
        paragraph: para_282ef1d0-3f1e-413c-ab4e-7c63fb6f3aa4
      - keyword: RadiopharmaceuticalStopTime
        type: 3
        paragraph: para_b72f9891-cfcf-4a85-88c2-5c5e059b9d07
      - keyword: RadiopharmaceuticalStopDateTime
        type: 3
        paragraph: para_ef023989-818a-42d2-99e7-d1851959c06c
      - keyword: RadionuclideTotalDose
        type: 3
        paragraph: para_4a359f6d-1778-4cd8-a6f9-530d6ee3e098
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
        paragraph: para_9e4335f8-6141-4c51-8dac-bb8da1b57dd0
      - keyword: RadionuclideHalfLife
        type: 3
        paragraph: para_c83d3837-ca8d-4b96-ad7a-05a4bd80bd63
      - keyword: RadionuclidePositronFraction
        type: 3
        paragraph: para_e808f117-63a2-4709-8358-5ce76db2c023
      - keyword: RadiopharmaceuticalSpecificActivity
        type: 3
        paragraph: para_5dbb331f-9ff9-4f1d-951d-e2a725d1437f
      - keyword: Radiopharmaceutical
        type: 3
        paragraph: para_c2cc481d-3433-46b1-abe0-4296508f178f
      - keyword: RadiopharmaceuticalCodeSequence
        type: 3
        items: 1
        paragraph: para_46f06327-f63b-407b-9bb2-68a1fa0c5624
        attributes:
          - include: code_sequence
            paragraph: para_ebf8ff08-5661-426e-9b39-173574b2fd2d
  - keyword: InterventionDrugInformationSequence
    type: 3
    items: 1-n
    paragraph: para_b2638f5c-357f-4b00-8127-a308560247ab
    attributes:
      - keyword: InterventionDrugName
        type: 3
        paragraph: para_5cb4819a-376d-4f75-b375-45aaf2315579
      - keyword: InterventionDrugCodeSequence
        type: 3
        items: 1
        paragraph: para_65de91d6-0504-4495-a59b-58ed06c1aefd
        attributes:
          - include: code_sequence
            paragraph: para_f18c5a69-08df-4a80-9d2d-69a2518a1361
      - keyword: InterventionDrugStartTime
        type: 3
        paragraph: para_d5afbc9b-7115-42b8-a0e6-02c3f1c1ee49
      - keyword: InterventionDrugStopTime
        type: 3
        paragraph: para_83da4239-d938-4dbc-8552-e13550969e81
      - keyword: InterventionDrugDose
        type: 3
        paragraph: para_a7a0163d-3930-44fc-b35b-5e8d312e2b40
