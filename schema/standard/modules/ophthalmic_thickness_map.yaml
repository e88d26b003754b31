# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map
table: C.8.28.2-1
section: C.8.28.2
attributes:
  - keyword: OphthalmicMappingDeviceType
    type: 1
    value_sets:
      - defined:
          - OCT
          - POLARIMETRY
          - SLO_TOMO
        origin: grammar
  - keyword: AcquisitionMethodCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: AcquisitionMethodAlgorithmSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5fbdf16c9bf0
    attributes:
      - include: algorithm_identification
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: PixelSpacing
    type: 1
  - keyword: PixelAspectRatio
    type: 1
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelPresentation
    type: 1
    value_sets:
      - enumerated:
          - COLOR
          - COLOR_REF
        origin: grammar
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2da1001ab456
  - keyword: LossyImageCompression
    type: 1
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9cf23572a02c
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: ImageLaterality
    type: 1
    value_sets:
      - enumerated:
          - R
          - L
        origin: grammar
  - keyword: OphthalmicThicknessMapTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - include: real_world_value_mapping_macro
    required_if: unread
    otherwise: unknown
    sentence: 8edebe75c9c5
  - keyword: PixelValueMappingToCodedConceptSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e7df2ee3b2b4
    attributes:
      - keyword: MappedPixelValue
        type: 1
      - keyword: PixelValueMappingCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: PixelValueMappingExplanation
        type: 3
  - keyword: OphthalmicThicknessMappingNormalsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c0b73b3e9bf2
    attributes:
      - include: externally_sourced_data_set_identification
  - keyword: RelevantOPTAttributesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6869996bc640
    attributes:
      - keyword: DepthSpatialResolution
        type: 1
      - keyword: MaximumDepthDistortion
        type: 1
  - keyword: SourceImageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 05f15709412d
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2bdd993fc3f6
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: RegistrationToLocalizerSequence
    type: 3
    attributes:
      - keyword: RegisteredLocalizerUnits
        type: 1
        value_sets:
          - enumerated:
              - PIXEL
            origin: grammar
      - keyword: RegisteredLocalizerTopLeftHandCorner
        type: 1
      - keyword: RegisteredLocalizerBottomRightHandCorner
        type: 1
  - include: general_anatomy_mandatory
  - keyword: RelativeImagePositionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: AnatomicStructureReferencePoint
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 875f8246bbe4
  - keyword: RetinalThicknessDefinitionCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9c0794160000
    attributes:
      - include: code_sequence
