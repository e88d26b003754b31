# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Mammography Image
table: C.8.31-1
section: C.8.31.1
attributes:
  - keyword: PositionerMotion
    type: 1
    defined:
      - STATIONARY
      - ROTATION_STEP
      - ROTATION_CONT
      - TRANSLATION_STEP
      - TRANSLATION_CONT
      - COMPLEX_STEP
      - COMPLEX_CONT
    paragraph: para_e40a9596-dfa2-463e-8684-5168d3d7366b
  - keyword: PositionerType
    type: 1
    enumerated:
      - MAMMOGRAPHIC
    paragraph: para_61c14415-ea11-4ac6-9395-aac5e6a7b673
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_3199f240-68c6-4f3d-8e14-1389a9cd7d2a
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_e93cb00e-0df2-4515-a5e5-99c67533248f
  - keyword: AcquisitionDuration
    type: 1
    paragraph: para_ea2aecf4-1719-4383-996e-b0cfc8ea0517
  - include: digital_x_ray_detector
    paragraph: para_aa7f7a76-c043-4e4a-b87d-6261fce3d77f
  - keyword: KVP
    type: 1
    paragraph: para_3a132ea6-f72a-410a-a970-1ad99d8ce7cd
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
    paragraph: para_58bf38f9-194f-4fc4-aa86-3d76c28714af
  - keyword: ExposureTimeInms
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
    paragraph: para_3d6aed17-b0dc-48e1-9b51-3e98d7df7a48
  - keyword: ExposureInmAs
    type: 1C
    required_if: absent(ExposureTimeInms) or absent(XRayTubeCurrentInmA)
    otherwise: allowed
    sentence: d40b57ed1ba6
    paragraph: para_4f6f9531-16af-4289-8125-f9b7361af868
  - keyword: FocalSpots
    type: 1
    paragraph: para_f2010359-ede2-49cb-9265-29d053fff7d2
  - keyword: AnodeTargetMaterial
    type: 1
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
    paragraph: para_fd195fed-8b49-4747-8c49-706806e72f64
  - keyword: BodyPartThickness
    type: 1
    paragraph: para_965a68c2-cf9c-4c28-9388-9deda9c6f617
  - keyword: CompressionForce
    type: 1
    paragraph: para_782164f5-4ec2-4b9b-82c8-26de6536eb1e
  - keyword: CompressionPressure
    type: 3
    paragraph: para_ab57d106-2ee6-462e-bcd6-da297f180339
  - keyword: CompressionContactArea
    type: 3
    paragraph: para_b2096a2d-b72b-4379-a0a5-9f697cae391c
  - keyword: PaddleDescription
    type: 1
    paragraph: para_38090aa6-d020-4cba-9f9c-e02e86a7a44a
  - keyword: ExposureControlMode
    type: 1
    defined:
      - AUTOMATIC
      - MANUAL
    paragraph: para_b53e332b-59f4-4c94-8b5b-ba668a044a68
  - keyword: ExposureControlModeDescription
    type: 1
    paragraph: para_6be29fed-8ff7-458c-8c66-8f03499d6618
  - keyword: PatientOrientation
    type: 1C
    required_if: has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT")
    otherwise: allowed
    sentence: 2db0809dcefe
    origin: reading
    paragraph: para_fc4f8f40-3e3a-4f56-91b6-c0500d36757e
  - keyword: ImageComments
    type: 3
    paragraph: para_f299b64a-da91-4047-9179-2023c3bc1f41
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_af1e7446-838e-4403-be30-22fcdf7494c7
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_087a172e-5565-4ecb-ba86-7a0ac1931c0c
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_584518ff-f49b-4e51-a8df-151e299492da
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
    paragraph: para_32e40588-774c-4c65-9583-0bbcbfa0c32e
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 2ba6d2063c18
    paragraph: para_5d9fce4c-9f62-4cd2-8c4a-952475fa17e4
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_2cca71ba-c22e-4a70-a9d5-56755426e638
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a8aa9ab1-9136-4b4e-bde2-28edf583ae1d
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_3bfab003-c478-4a23-bc8c-e0d30edad183
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_93cffb62-7b3c-46a4-90aa-e45d81d1de7f
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_48c01e22-f640-483a-b2af-073343d8b58d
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
    paragraph: para_7306bb9c-745d-4ac5-b493-b1fafe7d9984
  - keyword: OrganDose
    type: 1
    paragraph: para_63d5e2e3-0e8f-4c69-8c77-c1d8dea05a44
  - keyword: EntranceDoseInmGy
    type: 1
    paragraph: para_42359639-1986-4b5f-9a9d-6b1fd4784279
  - keyword: EntranceDoseDerivation
    type: 3
    enumerated:
      - IAK
      - ESAK
      - ESDBS
      - ESDNOBS
    paragraph: para_37867322-4945-4b88-8b35-4b47a6fa824d
  - keyword: TypeOfDetectorMotion
    type: 1
    defined:
      - STATIONARY
      - ROTATION_STEP
      - ROTATION_CONT
      - TRANSLATION_STEP
      - TRANSLATION_CONT
      - COMPLEX_STEP
      - COMPLEX_CONT
    paragraph: para_485f9788-772f-4510-aac4-914d392e1ae4
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_05cf1fd7-42e4-4495-90f7-7d4ff5a20f1b
    attributes:
      - include: image_pixel_macro
        paragraph: para_6672e298-430c-4d31-99c8-36bf5dc7f2df
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_3c3b76fc-33d6-453e-8b76-56fea6b0420a
