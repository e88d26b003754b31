# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Image
table: C.8-77
section: C.8.12.1
attributes:
  - keyword: ImageType
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c38a10cadbce
  - keyword: ContentTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3c3be8862e09
  - keyword: LossyImageCompression
    type: 2
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fd710ce0b79e
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        attributes:
          - include: code_sequence
  - keyword: WindowCenter
    type: 3
  - keyword: WindowWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6e4283a76472
  - keyword: ImageLaterality
    type: 3
    value_sets:
      - enumerated:
          - R
          - L
          - U
          - B
        origin: grammar
  - keyword: ViewCodeSequence
    type: 3
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: AnatomicRegionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2b14e9afe750
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        attributes:
          - include: code_sequence
  - include: primary_anatomic_structure
  - keyword: ChannelDescriptionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: PixelSpacing
    type: 3
  - keyword: ImagerPixelSpacing
    type: 3
