# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image
table: C.8.17.14-1
section: C.8.17.14
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - MONTAGE
        position: 3
  - keyword: InstanceNumber
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - PALETTE COLOR
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: PixelSpacing
    type: 1
  - keyword: ImageOrientationPatient
    type: 1
  - keyword: OphthalmicFrameLocationSequence
    type: 1
    items: 1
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
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: DerivationAlgorithmSequence
    type: 1
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: OphthalmicImageTypeCodeSequence
    type: 1
    items: 1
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
    items: 1-2
    attributes:
      - keyword: OphthalmicEnFaceVolumeDescriptorScope
        type: 1
        enumerated:
          - ANTERIOR
          - POSTERIOR
          - ENTIRE
      - keyword: ReferencedSegmentationSequence
        type: 1C
        required_if: fact(en_face_segmented)
        sentence: 9046534b2965
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
          - keyword: SegmentedPropertyTypeCodeSequence
            type: 1
            checks:
              - require: not has_value(ReferencedSegmentNumber) or count(this) == count(ReferencedSegmentNumber)
                sentence: 2324e2a21740
            attributes:
              - include: code_sequence
              - keyword: SegmentedPropertyTypeModifierCodeSequence
                type: 3
                items: 1-n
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
    enumerated:
      - MEASURED
      - ESTIMATED
      - POPULATION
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
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
