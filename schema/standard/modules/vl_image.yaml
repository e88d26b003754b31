# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Image
table: C.8-77
section: C.8.12.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
      - enumerated:
          - STEREO L
          - STEREO R
        position: 3
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_RCT
      - YBR_ICT
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
  - keyword: HighBit
    type: 1
    enumerated:
      - 7
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: PhotometricInterpretation == "MONOCHROME2"
        sentence: 3155804df385
      - enumerated:
          - 3
        when: PhotometricInterpretation in ("RGB", "YBR_FULL_422", "YBR_PARTIAL_420", "YBR_RCT", "YBR_ICT")
        sentence: 2ca5cefe37dc
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
  - keyword: ContentTime
    type: 1C
    required_if: fact(series_is_temporal)
    sentence: d4ca4cc7829e
  - keyword: LossyImageCompression
    type: 2
    enumerated:
      - "00"
      - "01"
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: ImageType[3] in ("STEREO L", "STEREO R")
    otherwise: allowed
    sentence: 5fb71ad6858a
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
  - keyword: WindowCenter
    type: 3
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
  - keyword: ViewCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: AnatomicRegionSequence
    type: 1C
    required_if: present(NumberOfFrames) and absent(SpecimenDescriptionSequence)
    otherwise: allowed
    sentence: 0de34cce71a6
    items: 1
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - include: primary_anatomic_structure
  - keyword: ChannelDescriptionCodeSequence
    type: 3
    checks:
      - require: count(this) == SamplesPerPixel
        sentence: 578571575f9b
    attributes:
      - include: code_sequence
  - keyword: PixelSpacing
    type: 3
  - keyword: ImagerPixelSpacing
    type: 3
