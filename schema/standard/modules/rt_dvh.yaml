# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT DVH
table: C.8-40
section: C.8.8.4
attributes:
  - keyword: ReferencedStructureSetSequence
    type: 1
    items: 1
    paragraph: para_864fbe79-34c3-4197-953a-07c4129faa81
    attributes:
      - include: sop_instance_reference
        paragraph: para_204a80f5-cf45-43e0-8a0b-11d24a15d3d8
  - keyword: DVHNormalizationPoint
    type: 3
    paragraph: para_dd8962f3-436e-40f1-898d-5759022ecb7b
  - keyword: DVHNormalizationDoseValue
    type: 3
    paragraph: para_78013fce-0d41-4316-9a7f-6b99acde3aa2
  - keyword: DVHSequence
    type: 1
    items: 1-n
    paragraph: para_75031dd3-6168-418d-b2b5-f4be38857d82
    attributes:
      - keyword: DVHReferencedROISequence
        type: 1
        items: 1-n
        paragraph: para_3e9c67b6-e690-4ae1-b30e-c68171df1b1a
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_ef131833-912e-4902-a7eb-d38cbeb24eca
          - keyword: DVHROIContributionType
            type: 1
            enumerated:
              - INCLUDED
              - EXCLUDED
            paragraph: para_014c1ab1-7211-4066-b895-c673ee79b955
      - keyword: DVHType
        type: 1
        enumerated:
          - DIFFERENTIAL
          - CUMULATIVE
          - NATURAL
        paragraph: para_9a422eef-aae2-4a8f-ac57-6111714f71d3
      - keyword: DoseUnits
        type: 1
        enumerated:
          - GY
          - RELATIVE
        paragraph: para_6037fac6-fd38-4f02-8098-732011fb7659
      - keyword: DoseType
        type: 1
        defined:
          - PHYSICAL
          - EFFECTIVE
          - ERROR
        paragraph: para_35fe58e4-4b03-4722-b951-8aedf3d4acaa
      - keyword: DVHDoseScaling
        type: 1
        paragraph: para_e699e3df-fccf-48a2-8a9d-8a5435fc2736
      - keyword: DVHVolumeUnits
        type: 1
        defined:
          - CM3
          - PERCENT
          - PER_U
        paragraph: para_7a1045b4-42d2-4d50-86c0-e7d7ccc3bfaa
      - keyword: DVHNumberOfBins
        type: 1
        paragraph: para_7323fafe-ff3a-44bf-9932-83830dc7bdc1
      - keyword: DVHData
        type: 1
        paragraph: para_23eb7953-0159-46af-b54e-5beeb6bab45e
      - keyword: DVHMinimumDose
        type: 3
        paragraph: para_62afe19e-7919-4d83-b781-e6fc1fcbdc65
      - keyword: DVHMaximumDose
        type: 3
        paragraph: para_35a2f1f1-51c6-4df1-9812-242600cfeef9
      - keyword: DVHMeanDose
        type: 3
        paragraph: para_0db60ef3-1ec7-4c2f-8afd-1eb7d65e369c
