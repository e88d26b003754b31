# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame VOI LUT
table: C.7.6.16-11
section: C.7.6.16.2.10
attributes:
  - keyword: FrameVOILUTSequence
    type: 1
    items: 1
    attributes:
      - keyword: WindowCenter
        type: 1
      - keyword: WindowWidth
        type: 1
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
      - keyword: VOILUTFunction
        type: 3
        defined:
          - LINEAR
          - LINEAR_EXACT
          - SIGMOID
