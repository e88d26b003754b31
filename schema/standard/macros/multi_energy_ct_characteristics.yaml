# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT Characteristics
table: C.8.15.3.12-1
section: C.8.15.3.12
attributes:
  - keyword: MultienergyCTCharacteristicsSequence
    type: 1C
    required_if: (iod(ct_image) and top.ImageType[4] == "VMI") or (iod(enhanced_ct_image) and (top.ImageType[5] == "VMI" or frame.FrameType[5] == "VMI"))
    otherwise: allowed
    sentence: 5f77aa22cca1
    origin: reading
    items: 1
    attributes:
      - keyword: MonoenergeticEnergyEquivalent
        type: 1C
        required_if: (iod(ct_image) and top.ImageType[4] == "VMI") or (iod(enhanced_ct_image) and (top.ImageType[5] == "VMI" or frame.FrameType[5] == "VMI"))
        otherwise: allowed
        sentence: ddbbecc13e02
        origin: reading
      - keyword: DerivationAlgorithmSequence
        type: 3
        items: 1-n
        attributes:
          - include: algorithm_identification
      - keyword: PerformedProcessingParametersSequence
        type: 3
        items: 1-n
        attributes:
          - include: content_item_with_modifiers
