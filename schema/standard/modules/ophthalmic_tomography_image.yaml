# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography Image
table: C.8.17.7-1
section: C.8.17.7
attributes:
  - keyword: OphthalmicVolumetricPropertiesFlag
    type: 1C
    required_if: fact(fit_for_volume_processing)
    otherwise: allowed
    sentence: 7aeedcec4cac
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_2bfbdc3f-60e7-448a-91d8-6b77f00ae41e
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
    paragraph: para_a3eb591f-2e29-40a6-bb07-7dc680a2eb96
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_a32d23cf-8840-4c35-8486-9d69b5470777
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_958cc783-d7d6-4272-b63e-acde4ad5d479
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_16c8dee5-2361-4d11-8a54-1cc02c30db15
  - keyword: AcquisitionNumber
    type: 1
    paragraph: para_7ae632ea-4f13-467e-8da5-f62a664a434c
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_c086ed89-242a-4b6c-97b2-d372d857f58b
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_be96f3c7-bce4-4079-a8ce-33267118008d
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_08e711da-89af-4bd9-8ff1-7e6f8b0874f7
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 12
      - 16
    paragraph: para_1ab6368d-556b-41ce-ac75-bedf520b52fa
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: da98551f4bbb
    paragraph: para_2e5d8e68-9f1e-4998-b23d-a3fc5253694f
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_6238a7ce-7fd3-43f4-bf4e-86e89665b1fc
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_2d1b73b2-c19a-4a1b-8ad8-7594fe680d34
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_a6d8c81e-1522-4991-aeac-48e322f5fc55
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
    paragraph: para_aa031bfc-c1d4-4021-ba02-9c056ea730c2
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_3f36f5be-c716-4035-99ad-37fa954701ed
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_7af63f78-1be1-475c-8aa9-cd3b11f06fde
  - keyword: ConcatenationFrameOffsetNumber
    type: 1
    enumerated:
      - 0
    paragraph: para_506cec70-d38d-4e7b-838e-f8edc2805fe5
  - keyword: InConcatenationNumber
    type: 1
    enumerated:
      - 1
    paragraph: para_d5c9e53d-def0-442e-8930-3b02d4efbe4e
  - keyword: InConcatenationTotalNumber
    type: 1
    enumerated:
      - 1
    paragraph: para_62a98be2-873d-4a9b-899a-9bd086b8decb
  - keyword: ImageComments
    type: 3
    paragraph: para_ce8e6388-5f64-4970-ae2e-561bfa518a00
