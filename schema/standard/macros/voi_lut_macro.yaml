# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VOI LUT
table: C.11-2b
section: C.11.2
attributes:
  - keyword: VOILUTSequence
    type: 1C
    required_if: absent(WindowCenter)
    otherwise: allowed
    sentence: 7bf9511d4e3e
    items: 1-n
    paragraph: para_bec9ea36-dd19-4de8-84ef-55f5e23aac94
    attributes:
      - keyword: LUTDescriptor
        type: 1
        paragraph: para_8a2bfbb9-3274-4501-a2d5-94c62259463c
      - keyword: LUTExplanation
        type: 3
        paragraph: para_19017ebb-706f-4867-95a3-8e80326fa0c9
      - keyword: LUTData
        type: 1
        paragraph: para_b8bd4f5c-b956-4898-af4b-5a15e1686c7a
  - keyword: WindowCenter
    type: 1C
    required_if: absent(VOILUTSequence)
    otherwise: allowed
    sentence: cb2dafbee1f6
    paragraph: para_1c4f5fdf-8a57-4099-815b-a0e948a4847d
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
    paragraph: para_a010e7fe-73aa-4c7d-8699-9af7e685379a
  - keyword: WindowCenterWidthExplanation
    type: 3
    paragraph: para_35fcdca6-f277-426e-b323-aba0ce360fe9
  - keyword: VOILUTFunction
    type: 3
    defined:
      - LINEAR
      - LINEAR_EXACT
      - SIGMOID
    paragraph: para_adc6cae2-7c25-4e26-8da3-828c456a3163
