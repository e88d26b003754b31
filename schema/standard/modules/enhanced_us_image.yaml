# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced US Image
table: C.8.24.3-1
section: C.8.24.3
attributes:
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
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
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: DimensionOrganizationType
    type: 1
    enumerated:
      - 3D
      - 3D_TEMPORAL
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 1
  - keyword: PositionMeasuringDeviceUsed
    type: 1C
    required_if: VolumetricProperties == "VOLUME" and VolumeBasedCalculationTechnique == "NONE"
    otherwise: allowed
    sentence: 80eee5da5ba2
    enumerated:
      - RIGID
      - FREEHAND
      - TRACKED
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
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
  - keyword: RescaleIntercept
    type: 1
    enumerated:
      - 0
  - keyword: RescaleSlope
    type: 1
    enumerated:
      - 1
  - keyword: SourceImageSequence
    type: 1C
    required_if: ImageType[1] == "DERIVED"
    sentence: 24b502132a86
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedRawDataSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(waveform_with_images)
    otherwise: allowed
    sentence: 1dbf4252b5cd
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: NumberOfStages
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
  - keyword: StageNumber
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
  - keyword: StageCodeSequence
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
    items: 1
    attributes:
      - include: code_sequence
  - include: mandatory_view_and_slice_progression_direction
  - keyword: EventTimerSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: EventTimeOffset
        type: 1
      - keyword: EventCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: EventTimerNames
        type: 3
        checks:
          - require: count(this) == 1
            sentence: bc697bf35dc6
  - include: general_anatomy_mandatory
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: TransducerData
    type: 3
  - keyword: TransducerIdentificationSequence
    type: 3
    items: 1
    attributes:
      - include: device_identification
  - keyword: TransducerScanPatternCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: TransducerGeometryCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: TransducerBeamSteeringCodeSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: TransducerApplicationCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ProcessingFunction
    type: 3
  - keyword: MechanicalIndex
    type: 1
  - keyword: BoneThermalIndex
    type: 1
  - keyword: CranialThermalIndex
    type: 1
  - keyword: SoftTissueThermalIndex
    type: 1
  - keyword: DepthsOfFocus
    type: 1
  - keyword: DepthOfScanField
    type: 1
