# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_83a8bfd8-b882-421d-a6c0-b9c24d1641a5
    attributes:
      - keyword: MonoenergeticEnergyEquivalent
        type: 1C
        required_if: (iod(ct_image) and top.ImageType[4] == "VMI") or (iod(enhanced_ct_image) and (top.ImageType[5] == "VMI" or frame.FrameType[5] == "VMI"))
        otherwise: allowed
        sentence: ddbbecc13e02
        origin: reading
        paragraph: para_d7acca88-49c9-4e9e-ac5d-622718643c24
      - keyword: DerivationAlgorithmSequence
        type: 3
        items: 1-n
        paragraph: para_679f15a1-87f4-4f60-a99b-90e65519c2d4
        attributes:
          - include: algorithm_identification
            paragraph: para_4a44ba9e-a687-4145-bd99-53e9a26057f1
      - keyword: PerformedProcessingParametersSequence
        type: 3
        items: 1-n
        paragraph: para_6994d856-7af3-474a-9e8b-6258628f2d33
        attributes:
          - include: content_item_with_modifiers
            paragraph: para_47a20940-8462-4eef-8656-68f89b1d63db
