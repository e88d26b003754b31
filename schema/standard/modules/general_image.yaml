# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Image
table: C.7-9
section: C.7.6.1
attributes:
  - keyword: InstanceNumber
    type: 2
  - keyword: PatientOrientation
    type: 2C
    required_if: absent(top.ImageOrientationPatient) and (not (module_present(image_plane) or module_present(multi_frame_functional_groups) or iod(nuclear_medicine_image, ophthalmic_optical_coherence_tomography_en_face_image, rt_dose)) or fact(no_orientation_cosines))
    otherwise: allowed
    sentence: 066c947846e8
    origin: reading
  - keyword: ContentDate
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
  - keyword: ContentTime
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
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
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
      - BOTH
  - keyword: BurnedInAnnotation
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: LossyImageCompression
    type: 3
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 3
  - keyword: LossyImageCompressionMethod
    type: 3
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 3
    enumerated:
      - IDENTITY
      - INVERSE
  - keyword: RealWorldValueMappingSequence
    type: 3
    items: 1-n
    attributes:
      - include: real_world_value_mapping_item
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
  - include: general_anatomy_optional
