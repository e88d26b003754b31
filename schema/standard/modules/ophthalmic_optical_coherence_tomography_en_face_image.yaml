# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image
table: C.8.17.14-1
section: C.8.17.14
attributes:
  - keyword: ImageType
    type: 1
  - keyword: InstanceNumber
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: PixelSpacing
    type: 1
  - keyword: ImageOrientationPatient
    type: 1
  - keyword: OphthalmicFrameLocationSequence
    type: 1
    attributes:
      - include: image_sop_instance_reference
      - keyword: ReferenceCoordinates
        type: 1
  - keyword: ContentTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: SourceImageSequence
    type: 1
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: DerivationAlgorithmSequence
    type: 1
    attributes:
      - include: algorithm_identification
  - keyword: OphthalmicImageTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: OphthalmicImageTypeDescription
    type: 3
  - keyword: WindowCenter
    type: 1
  - keyword: WindowWidth
    type: 1
  - keyword: OphthalmicFOV
    type: 3
  - keyword: OphthalmicEnFaceVolumeDescriptorSequence
    type: 1
    attributes:
      - keyword: OphthalmicEnFaceVolumeDescriptorScope
        type: 1
        value_sets:
          - enumerated:
              - ANTERIOR
              - POSTERIOR
              - ENTIRE
            origin: grammar
      - keyword: ReferencedSegmentationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4e8af1da2b5e
        attributes:
          - include: image_sop_instance_reference
            required_if: unread
            otherwise: unknown
            sentence: 5558f7f6f210
          - keyword: SegmentedPropertyTypeCodeSequence
            type: 1
            attributes:
              - include: code_sequence
              - keyword: SegmentedPropertyTypeModifierCodeSequence
                type: 3
                attributes:
                  - include: code_sequence
      - keyword: SurfaceOffset
        type: 1
      - keyword: SurfaceProcessingDescription
        type: 3
  - keyword: OphthalmicAxialLength
    type: 3
  - keyword: OphthalmicAxialLengthMethod
    type: 3
    value_sets:
      - enumerated:
          - MEASURED
          - ESTIMATED
          - POPULATION
        origin: grammar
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
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11dab8b53456
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: CalibrationImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
