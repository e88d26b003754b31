# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Isotope
table: C.8.22-9
section: C.8.22.4
attributes:
  - keyword: RadiopharmaceuticalInformationSequence
    type: 1
    items: 1-n
    paragraph: para_5b0e8c87-8d75-4d83-bc54-df0e857c60c3
    attributes:
      - keyword: RadiopharmaceuticalAgentNumber
        type: 1
        paragraph: para_22381326-069c-4df4-ab86-2c110ea9dd79
      - keyword: RadionuclideCodeSequence
        type: 1
        items: 1
        paragraph: para_3fa076a1-a95e-431c-a3ae-103674e8fa6c
        attributes:
          - include: code_sequence
            paragraph: para_662ef954-1a50-4111-b002-fc93469b75f2
      - keyword: AdministrationRouteCodeSequence
        type: 1
        items: 1
        paragraph: para_98233434-3f73-4fe7-9876-d42e74f8fb70
        attributes:
          - include: code_sequence
            paragraph: para_2601c809-2979-4649-92e6-798d9bb59bba
      - keyword: RadiopharmaceuticalVolume
        type: 3
        paragraph: para_f86f40c5-9333-4c1d-95cf-b2586e9680b7
      - keyword: RadiopharmaceuticalStartDateTime
        type: 1
        paragraph: para_219abe16-8f9d-4f56-9670-1a3977efb9c0
      - keyword: RadiopharmaceuticalStopDateTime
        type: 3
        paragraph: para_37f701f0-b9c8-4a47-a662-3d62ee60b525
      - keyword: RadionuclideTotalDose
        type: 2
        paragraph: para_968ade6e-0fb0-40dd-873a-aa5135602481
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
        paragraph: para_075920e4-4881-42c3-97c6-24c0b0dff451
      - keyword: RadionuclideHalfLife
        type: 1
        paragraph: para_02460324-adb1-44fe-bd61-0c1ab9d04d65
      - keyword: RadionuclidePositronFraction
        type: 1
        paragraph: para_772c489d-263c-4bd3-af00-186843717b58
      - keyword: RadiopharmaceuticalSpecificActivity
        type: 3
        paragraph: para_6923f907-8100-4598-a7a8-7a430f43d632
      - keyword: RadiopharmaceuticalCodeSequence
        type: 1
        items: 1
        paragraph: para_c1a1fcfe-1cff-4631-8887-8ef54fac7d5e
        attributes:
          - include: code_sequence
            paragraph: para_61f420af-c19e-4733-944c-5fcb0d7508d3
