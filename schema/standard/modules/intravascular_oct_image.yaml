# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Image
table: C.8.27.2-1
section: C.8.27.2
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - AXIAL
          - LONGITUDINAL
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
    paragraph: para_0b747f18-d612-4748-9efa-bb64491fa620
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - DISTORTED
    paragraph: para_c5cc4cc1-16ec-4262-ab5f-d1728c3635bb
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - COLOR_REF
      - MONOCHROME
    paragraph: para_f3ddcd16-2fcf-4a60-9d66-25ffb1217095
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_4ccc876e-960c-4023-bb23-a37dda0d32ae
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_4bf32006-2306-4fdc-a261-2d8624fdb152
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_19da231a-fc6a-40f7-9123-246f0f6a75c4
  - keyword: AcquisitionNumber
    type: 1
    paragraph: para_91ee445a-cd90-4f06-a533-3e9382f697dc
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_7954f802-f62d-41c3-95b0-1820151869f1
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_c2d91830-bfed-4da3-9062-e3055de136fe
  - keyword: BitsAllocated
    type: 1
    paragraph: para_428bbf43-6483-4f81-abe3-885a355da84a
  - keyword: BitsStored
    type: 1
    paragraph: para_ad41af5c-2182-4e12-935e-9fb91f11a066
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_97e95f57-95e2-4008-a076-ab54d5afcf97
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: 4741c28fa83d
    enumerated:
      - IDENTITY
    paragraph: para_c555071f-6687-43a1-83a8-a0830a31e32e
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_748416a7-3f4a-4ac1-95f3-789f7602d63d
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_688e2657-a743-4d81-825b-97d9862cbe09
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_734c9ac8-b02a-48c3-81a4-ccad548a91c4
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_e3df5447-2d61-4bf9-afcc-187281ea99d0
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "NO"
    paragraph: para_fab98267-9a7e-4b89-8b57-3b609a8925ed
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_cf913b91-2515-41f9-910d-61bc8517db1a
    attributes:
      - include: sop_instance_reference
        paragraph: para_3cc33025-a37e-4230-a1fe-c119108d2f62
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_9a383919-ff75-4a2b-b297-63ee8c4c7f46
        attributes:
          - include: code_sequence
            paragraph: para_cf64b410-fc4e-46f4-8ff8-a6bdadd2da76
  - keyword: ImageComments
    type: 3
    paragraph: para_65d96e9e-b842-40c4-8679-1c34f5efde4f
  - keyword: RecommendedDisplayFrameRate
    type: 3
    paragraph: para_dcad4948-736e-42b6-ac2d-88b65ec5226f
  - keyword: InterpolationType
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: 4741c28fa83d
    defined:
      - REPLICATE
      - BILINEAR
      - CUBIC
    paragraph: para_df8ffd3b-3e48-470d-a9f0-c16476d96489
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: PixelPresentation == "COLOR_REF"
    sentence: ec653cfe186c
    paragraph: para_608d739c-97c7-4cfb-ae9b-a460d77d50fe
