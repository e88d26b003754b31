# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Modality LUT
table: C.11-1b
section: C.11.1
attributes:
  - keyword: ModalityLUTSequence
    type: 1C
    required_if: false
    otherwise: allowed
    forbidden_if: present(RescaleIntercept)
    sentence: dec6425b45b9
    origin: reading
    items: 1
    paragraph: para_0e6bec2a-6a54-4458-8212-260b9e66050e
    attributes:
      - keyword: LUTDescriptor
        type: 1
        paragraph: para_36947fbd-05d9-4a6b-a253-278779b0c9a9
      - keyword: LUTExplanation
        type: 3
        paragraph: para_d6e7037a-e5e8-47a6-84a0-a046cba3e18d
      - keyword: ModalityLUTType
        type: 1
        paragraph: para_c3322adb-c0d1-46fb-9d9d-b1163292c47e
      - keyword: LUTData
        type: 1
        paragraph: para_1b2203b1-d01c-4c87-bdfc-1afe88ea8dec
  - keyword: RescaleIntercept
    type: 1C
    required_if: absent(ModalityLUTSequence)
    sentence: f71f6016cc90
    paragraph: para_f8cd92c6-938e-4013-915b-f0eb2ef9688e
  - keyword: RescaleSlope
    type: 1C
    required_if: present(RescaleIntercept)
    sentence: b2cada4572f8
    paragraph: para_3e91ba90-8fb3-40a0-93f6-a5d35f0d8aae
  - keyword: RescaleType
    type: 1C
    required_if: present(RescaleIntercept)
    sentence: b2cada4572f8
    defined:
      - OD
      - HU
      - US
      - MGML
      - Z_EFF
      - ED
      - EDW
      - HU_MOD
      - PCT
    paragraph: para_0d51722a-ff7c-443f-9527-7a7dd82b65b3
