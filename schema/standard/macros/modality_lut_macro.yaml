# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Modality LUT
table: C.11-1b
section: C.11
attributes:
  - keyword: ModalityLUTSequence
    type: 1C
    required_if: false
    otherwise: allowed
    forbidden_if: present(RescaleIntercept)
    sentence: dec6425b45b9
    origin: reading
    items: 1
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: ModalityLUTType
        type: 1
      - keyword: LUTData
        type: 1
  - keyword: RescaleIntercept
    type: 1C
    required_if: absent(ModalityLUTSequence)
    sentence: f71f6016cc90
  - keyword: RescaleSlope
    type: 1C
    required_if: present(RescaleIntercept)
    sentence: b2cada4572f8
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
