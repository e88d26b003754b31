# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map
table: C.8.28.2-1
section: C.8.28.2
attributes:
  - keyword: OphthalmicMappingDeviceType
    type: 1
    defined:
      - OCT
      - POLARIMETRY
      - SLO_TOMO
  - keyword: AcquisitionMethodCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AcquisitionMethodAlgorithmSequence
    type: 1C
    required_if: has_code(AcquisitionMethodCodeSequence, "111923", "DCM")
    otherwise: allowed
    sentence: 5cb4fd49db9d
    items: 1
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
    value_sets:
      - defined:
          - ONH
          - RETINAL_THICK
        position: 3
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: PixelSpacing
    type: 1
  - keyword: PixelAspectRatio
    type: 1
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - COLOR_REF
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: PixelPresentation == "COLOR_REF"
    sentence: ec653cfe186c
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "NO"
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
  - keyword: OphthalmicThicknessMapTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - include: real_world_value_mapping_macro
    required_if: missing
    otherwise: unknown
    sentence: e58202b2fc91
    gap: true
  - keyword: PixelValueMappingToCodedConceptSequence
    type: 1C
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111931", "DCM")
    otherwise: allowed
    sentence: 1300b10b1a4c
    items: 1-n
    attributes:
      - keyword: MappedPixelValue
        type: 1
      - keyword: PixelValueMappingCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: PixelValueMappingExplanation
        type: 3
  - keyword: OphthalmicThicknessMappingNormalsSequence
    type: 1C
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111931", "DCM") or has_code(OphthalmicThicknessMapTypeCodeSequence, "111932", "DCM")
    otherwise: allowed
    sentence: a9e273c7e64a
    origin: reading
    items: 1
    attributes:
      - include: externally_sourced_data_set_identification
  - keyword: RelevantOPTAttributesSequence
    type: 1C
    required_if: OphthalmicMappingDeviceType == "OCT"
    sentence: 08c92da69949
    items: 1
    attributes:
      - keyword: DepthSpatialResolution
        type: 1
      - keyword: MaximumDepthDistortion
        type: 1
  - keyword: SourceImageSequence
    type: 1C
    required_if: OphthalmicMappingDeviceType == "OCT"
    otherwise: allowed
    sentence: 54c0798b2d95
    items: 1
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(fundus_photograph_available)
    otherwise: allowed
    sentence: 8474dffe21c9
    items: 0-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: RegistrationToLocalizerSequence
    type: 3
    attributes:
      - keyword: RegisteredLocalizerUnits
        type: 1
        enumerated:
          - PIXEL
      - keyword: RegisteredLocalizerTopLeftHandCorner
        type: 1
      - keyword: RegisteredLocalizerBottomRightHandCorner
        type: 1
  - include: general_anatomy_mandatory
  - keyword: RelativeImagePositionCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AnatomicStructureReferencePoint
    type: 1C
    required_if: has_code(PrimaryAnatomicStructureSequence, "67046006", "SCT") or has_code(PrimaryAnatomicStructureSequence, "81016008", "SCT") or has_code(PrimaryAnatomicStructureSequence, "49755003", "SCT") or has_code(PrimaryAnatomicStructureSequence, "111934", "DCM")
    otherwise: allowed
    sentence: 5ea4698e543d
  - keyword: RetinalThicknessDefinitionCodeSequence
    type: 1C
    required_if: ImageType[3] == "RETINAL_THICK"
    sentence: 30e4c8a24b47
    items: 1
    attributes:
      - include: code_sequence
