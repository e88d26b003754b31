# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame VOI LUT
table: C.7.6.16-11
section: C.7.6.16.2.10
attributes:
  - keyword: FrameVOILUTSequence
    type: 1
    items: 1
    paragraph: para_83e9c681-49e7-4ce6-8557-ff9472781235
    attributes:
      - keyword: WindowCenter
        type: 1
        paragraph: para_3a6846e7-76c3-4e1b-825b-6d9f68f0e294
      - keyword: WindowWidth
        type: 1
        paragraph: para_6007553a-49d0-4272-9806-b18581adf799
      - keyword: WindowCenterWidthExplanation
        type: 3
        value_sets:
          - defined:
              - BRAIN
              - SOFT_TISSUE
              - LUNG
              - BONE
            when: iod(enhanced_ct_image, legacy_converted_enhanced_ct_image)
            sentence: 3660a2f6e374
            origin: reading
        paragraph: para_a5212a77-9869-4914-811f-1296669ebfc9
      - keyword: VOILUTFunction
        type: 3
        defined:
          - LINEAR
          - LINEAR_EXACT
          - SIGMOID
        paragraph: para_23be0f5f-87ed-4a4b-942b-922fedd8086f
