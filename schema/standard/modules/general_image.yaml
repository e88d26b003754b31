# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Image
table: C.7-9
section: C.7.6.1
attributes:
  - keyword: InstanceNumber
    type: 2
    paragraph: para_bcd1b0e0-3a37-45bc-b41a-7f49d7633ffd
  - keyword: PatientOrientation
    type: 2C
    required_if: absent(top.ImageOrientationPatient) and (not (module_present(image_plane) or module_present(multi_frame_functional_groups) or iod(nuclear_medicine_image, ophthalmic_optical_coherence_tomography_en_face_image, rt_dose)) or fact(no_orientation_cosines))
    otherwise: allowed
    sentence: 066c947846e8
    origin: reading
    paragraph: para_3cc05471-69c1-44fe-94ae-264330f3ca85
  - keyword: ContentDate
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
    paragraph: para_1b894f6b-af5a-4236-b1ad-3ca343df1f94
  - keyword: ContentTime
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
    paragraph: para_d7aac73c-5399-44a7-9ab2-a2844865bc1c
  - keyword: ImageType
    type: 3
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
    paragraph: para_7b20e0cf-279a-4784-9c29-613c083b0627
  - keyword: ImageComments
    type: 3
    paragraph: para_2f40a08a-dcd6-437d-a9d9-973085d62cda
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
      - BOTH
    paragraph: para_7fc7c7df-9005-463e-bd10-2e8af1c2fdf9
  - keyword: BurnedInAnnotation
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_95841229-ecd6-4788-b685-1f9d2ab59ee1
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_f421f24b-63ca-48cd-952c-2dcd74bf7b46
  - keyword: LossyImageCompression
    type: 3
    enumerated:
      - "00"
      - "01"
    paragraph: para_dbd042b1-cd7d-4037-ac8d-a86d1e8df254
  - keyword: LossyImageCompressionRatio
    type: 3
    paragraph: para_c69106ea-0415-4f61-94b8-dbdf6059d7c9
  - keyword: LossyImageCompressionMethod
    type: 3
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_a16c25fa-0c00-41a2-ac80-cc28141d5759
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_2b977717-c9ea-40ee-85f5-9124e9016e8a
    attributes:
      - include: image_pixel_macro
        paragraph: para_7984797a-02aa-4114-a8e2-0b5a33aa528e
  - keyword: PresentationLUTShape
    type: 3
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_17f308ce-b505-4886-8f12-227bd7d35c90
  - keyword: RealWorldValueMappingSequence
    type: 3
    items: 1-n
    paragraph: para_28a87061-fead-4e67-aec3-bdca9b02aa54
    attributes:
      - include: real_world_value_mapping_item
        paragraph: para_351871b5-e3d0-4a22-91a6-8b0fc7218795
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_d10d22d7-a176-4b68-a10e-0e601a08e071
  - include: general_anatomy_optional
    paragraph: para_de917bfa-cab7-45b3-8c3c-c05a25abba1e
