# Image Type and Frame Type.
version: 1
rules:
  - id: image-type-values
    summary: &image_type_values Image Type does not have the Values that the IOD needs
    message: ImageType must have four Values at least, and the third may not be empty
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables:
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - intravascular_oct_image
      - mr_spectroscopy
      - parametric_map_image
      - x_ray_3d_image
    when: has_value(ImageType)
    require: count(ImageType) >= 4 and present(ImageType[3])

  - id: image-type-values
    summary: *image_type_values
    message: ImageType must have four Values
    section: PS3.3 C.8.12.4.1.1
    keyword: ImageType
    tables: whole_slide_microscopy_image
    when: has_value(ImageType)
    require: count(ImageType) == 4

  - id: image-type-values
    summary: *image_type_values
    message: ImageType must have a Value 3
    section: PS3.3 C.8.4.9.1.1
    keyword: ImageType
    tables: nm_image
    when: has_value(ImageType)
    require: present(ImageType[3])

  - id: image-type-values
    summary: *image_type_values
    message: ImageType must have a Value 3
    section: PS3.3 C.8.7.1.1.1
    keyword: ImageType
    tables: x_ray_image
    when: has_value(ImageType)
    require: present(ImageType[3])

  - id: image-type-values
    summary: *image_type_values
    message: ImageType must have a Value 4 in a multi-energy image
    section: PS3.3 C.8.2.1.1.1
    keyword: ImageType
    tables: ct_image
    when: has_value(ImageType) and top.MultienergyCTAcquisition == "YES"
    require: present(ImageType[4])

  - id: frame-type-mixed
    summary: &frame_type_mixed The type of a single frame is MIXED
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8-117
    keyword: FrameType
    tables: ct_image_frame_type
    within: CTImageFrameTypeSequence
    when: not iod(legacy_converted_enhanced_ct_image)
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8-88
    keyword: FrameType
    tables: mr_image_frame_type
    within: MRImageFrameTypeSequence
    when: not iod(legacy_converted_enhanced_mr_image)
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.22-10
    keyword: FrameType
    tables: pet_frame_type
    within: PETFrameTypeSequence
    when: not iod(legacy_converted_enhanced_pet_image)
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.21.5.1-1
    keyword: FrameType
    tables: x_ray_3d_frame_type
    within: XRay3DFrameTypeSequence
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.32-3
    keyword: FrameType
    tables: parametric_map_frame_type
    within: ParametricMapFrameTypeSequence
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.24.6.1-1
    keyword: FrameType
    tables: us_image_description
    within: USImageDescriptionSequence
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.27.6.1-1
    keyword: FrameType
    tables: intravascular_oct_frame_type
    within: IntravascularOCTFrameTypeSequence
    require: not item.FrameType == "MIXED"

  - id: frame-type-mixed
    summary: *frame_type_mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 Table C.8.34.5.2-1
    keyword: FrameType
    tables: photoacoustic_image_frame_type
    within: PhotoacousticImageFrameTypeSequence
    require: not item.FrameType == "MIXED"
