# Spacings and directions. A tolerance of 0.02 lets cosines be rounded to two decimals.
version: 1
rules:
  - id: pixel-spacing
    summary: A spacing between pixels is not positive
    message: &positive a spacing must be above 0, unless there is only one row or column
    section: PS3.3 10.7.1.3
    keyword: PixelSpacing
    tables:
      - basic_pixel_spacing_calibration
      - image_plane
      - nm_image_pixel
      - ophthalmic_photography_image
      - vl_image
    require: &spaced >-
      not (PixelSpacing < 0 or (PixelSpacing[1] == 0 and top.Rows != 1)
           or (PixelSpacing[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    summary: A spacing between pixels is not positive
    message: *positive
    section: PS3.3 10.7.1.3
    keyword: PixelSpacing
    tables: pixel_measures
    within: PixelMeasuresSequence
    require: *spaced

  - id: pixel-spacing
    summary: A spacing between pixels is not positive
    message: *positive
    section: PS3.3 10.7.1.3
    keyword: ImagerPixelSpacing
    tables: [cr_image, dx_detector, vl_image, x_ray_acquisition]
    require: >-
      not (ImagerPixelSpacing < 0 or (ImagerPixelSpacing[1] == 0 and top.Rows != 1)
           or (ImagerPixelSpacing[2] == 0 and top.Columns != 1))

  - id: direction-cosines
    summary: Direction cosines are not unit vectors, or not at right angles
    message: &orthonormal ImageOrientationPatient must be two unit vectors at right angles
    section: PS3.3 C.7.6.2.1.1
    keyword: ImageOrientationPatient
    tables: image_plane
    let: &cosines
      rx: ImageOrientationPatient[1]
      ry: ImageOrientationPatient[2]
      rz: ImageOrientationPatient[3]
      cx: ImageOrientationPatient[4]
      cy: ImageOrientationPatient[5]
      cz: ImageOrientationPatient[6]
    when: count(ImageOrientationPatient) == 6
    require: &is_orthonormal >-
      abs(rx * rx + ry * ry + rz * rz - 1) <= 0.02 and abs(cx * cx + cy * cy + cz * cz - 1) <= 0.02
      and abs(rx * cx + ry * cy + rz * cz) <= 0.02

  - id: direction-cosines
    summary: Direction cosines are not unit vectors, or not at right angles
    message: *orthonormal
    section: PS3.3 C.7.6.2.1.1
    keyword: ImageOrientationPatient
    tables: plane_orientation_patient
    within: PlaneOrientationSequence
    let: *cosines
    when: count(ImageOrientationPatient) == 6
    require: *is_orthonormal

  - id: direction-cosines
    summary: Direction cosines are not unit vectors, or not at right angles
    message: VelocityEncodingDirection must be a unit vector
    section: PS3.3 Table C.8-87
    keyword: VelocityEncodingDirection
    tables: mr_pulse_sequence
    within: VelocityEncodingAcquisitionSequence
    when: count(VelocityEncodingDirection) == 3
    require: abs(sum(v * v for v in values(VelocityEncodingDirection)) - 1) <= 0.02

  - id: direction-cosines
    summary: Direction cosines are not unit vectors, or not at right angles
    message: VelocityEncodingDirection must be a unit vector
    section: PS3.3 C.7.6.2.1.1
    note: Where earlier editions had it.
    keyword: VelocityEncodingDirection
    tables: mr_pulse_sequence
    when: count(item.VelocityEncodingDirection) == 3
    require: abs(sum(v * v for v in values(item.VelocityEncodingDirection)) - 1) <= 0.02
