# The common image modules (PS3.3 C.7.6.1 to C.7.6.15).
version: 1
rules:
  - id: values-disagree
    message: PresentationLUTShape must be IDENTITY unless the image is MONOCHROME1
    section: PS3.3 Table C.7-9
    note: The DX Image Module has its own rule.
    keyword: PresentationLUTShape
    tables: general_image
    when: >-
      this == "INVERSE" and has_value(top.PhotometricInterpretation) and not
      module_present(dx_image)
    require: top.PhotometricInterpretation == "MONOCHROME1"

  - id: values-disagree
    message: PresentationLUTShape must be INVERSE for MONOCHROME1
    section: PS3.3 Table C.7-9
    keyword: PresentationLUTShape
    tables: general_image
    when: this == "IDENTITY" and not module_present(dx_image)
    require: not top.PhotometricInterpretation == "MONOCHROME1"

  - id: values-disagree
    message: ImageLaterality contradicts Laterality
    section: PS3.3 Table C.7-9
    note: The modules left out say the same, and have their own rules.
    keyword: ImageLaterality
    tables: general_image
    when: >-
      this in ("R", "L", "B") and top.Laterality in ("R", "L") and not module_present(vl_image) and
      not module_present(mammography_image) and not module_present(intra_oral_image)
    require: this == top.Laterality

  - id: implied-value
    message: ImageLaterality says unpaired, but Laterality gives a side
    section: PS3.3 Table C.7-9
    note: A warning, as a note in 10.5 also equates U with unilateral.
    severity: warning
    keyword: ImageLaterality
    tables: general_image
    when: >-
      this == "U" and not module_present(vl_image) and not module_present(mammography_image) and not
      module_present(intra_oral_image)
    require: not top.Laterality in ("R", "L")

  - id: values-disagree
    message: ImageLaterality contradicts the side in PrimaryAnatomicStructureModifierSequence
    section: PS3.3 Table C.7-9
    keyword: ImageLaterality
    tables: general_image
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
    when: >-
      this in ("R", "L") and has_value(item.PrimaryAnatomicStructureSequence) and not
      module_present(vl_image) and not module_present(dx_anatomy_imaged) and not
      module_present(ocular_region_imaged) and not module_present(ophthalmic_thickness_map) and not
      module_present(corneal_topography_map_image)
    require: not (both or (this == "R" and left) or (this == "L" and right))

  - id: implied-value
    message: ImageLaterality is B, but PrimaryAnatomicStructureModifierSequence names one side only
    section: PS3.3 Table C.7-9
    note: A warning, as the structure of interest may be on one side of the region.
    severity: warning
    keyword: ImageLaterality
    tables: general_image
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
    when: >-
      this == "B" and has_value(item.PrimaryAnatomicStructureSequence) and not
      module_present(vl_image) and not module_present(dx_anatomy_imaged) and not
      module_present(ocular_region_imaged)
    require: both or (left and right) or not (left or right)

  - id: value-form
    message: each Value must be one to three of A, P, R, L, H and F, on different axes
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: [general_image, enhanced_mammography_image]
    when: >-
      has_value(this) and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType ==
      "BIPED")
    require: >-
      all(matches(v, r"(?!.*[AP].*[AP]|.*[RL].*[RL]|.*[HF].*[HF])[APRLHF]{0,3}") for v in
      values(this))

  - id: value-form
    message: each Value must be one to three of LE, RT, D, V, CR, CD, R, M, L, PR, DI, PA and PL
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: [general_image, enhanced_mammography_image]
    when: has_value(this) and top.AnatomicalOrientationType == "QUADRUPED"
    require: all(matches(v, r"(LE|RT|CR|CD|PR|DI|PA|PL|[DVRML]){0,3}") for v in values(this))

  - id: value-count
    message: PatientOrientation needs a direction in both Values
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: [general_image, enhanced_mammography_image]
    when: count(this) == 2 and (present(this[1]) or present(this[2]))
    require: present(this[1]) and present(this[2])

  - id: implied-geometry
    message: the rows and the columns run along the same axis
    section: PS3.3 C.7.6.1.1.1
    note: A warning, as both may lie at 45 degrees to that axis.
    severity: warning
    keyword: PatientOrientation
    tables: [general_image, enhanced_mammography_image]
    when: >-
      count(this) == 2 and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType
      == "BIPED") and absent(top.ImageOrientationPatient)
    require: >-
      not ((matches(this[1], r"[AP]") and matches(this[2], r"[AP]")) or (matches(this[1], r"[RL]")
      and matches(this[2], r"[RL]")) or (matches(this[1], r"[HF]") and matches(this[2], r"[HF]")))

  - id: value-form
    message: each Value must be one to three of A, P, R, L, H and F, on different axes
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    when: >-
      has_value(this) and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType ==
      "BIPED")
    require: >-
      all(matches(v, r"(?!.*[AP].*[AP]|.*[RL].*[RL]|.*[HF].*[HF])[APRLHF]{0,3}") for v in
      values(this))

  - id: value-form
    message: each Value must be one to three of LE, RT, D, V, CR, CD, R, M, L, PR, DI, PA and PL
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    when: has_value(this) and top.AnatomicalOrientationType == "QUADRUPED"
    require: all(matches(v, r"(LE|RT|CR|CD|PR|DI|PA|PL|[DVRML]){0,3}") for v in values(this))

  - id: value-count
    message: PatientOrientation needs a direction in both Values
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    when: count(this) == 2 and (present(this[1]) or present(this[2]))
    require: present(this[1]) and present(this[2])

  - id: implied-geometry
    message: the rows and the columns run along the same axis
    section: PS3.3 C.7.6.1.1.1
    note: A warning, as both may lie at 45 degrees to that axis.
    severity: warning
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    when: >-
      count(this) == 2 and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType
      == "BIPED")
    require: >-
      not ((matches(this[1], r"[AP]") and matches(this[2], r"[AP]")) or (matches(this[1], r"[RL]")
      and matches(this[2], r"[RL]")) or (matches(this[1], r"[HF]") and matches(this[2], r"[HF]")))

  - id: value-form
    message: each Value must be one to three of A, P, R, L, H and F, on different axes
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: general_reference
    within: SourceImageSequence
    when: >-
      has_value(this) and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType ==
      "BIPED")
    require: >-
      all(matches(v, r"(?!.*[AP].*[AP]|.*[RL].*[RL]|.*[HF].*[HF])[APRLHF]{0,3}") for v in
      values(this))

  - id: value-form
    message: each Value must be one to three of LE, RT, D, V, CR, CD, R, M, L, PR, DI, PA and PL
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: general_reference
    within: SourceImageSequence
    when: has_value(this) and top.AnatomicalOrientationType == "QUADRUPED"
    require: all(matches(v, r"(LE|RT|CR|CD|PR|DI|PA|PL|[DVRML]){0,3}") for v in values(this))

  - id: value-form
    message: each Value must be one to three of A, P, R, L, H and F, on different axes
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: derivation_image
    within: [DerivationImageSequence, SourceImageSequence]
    when: >-
      has_value(this) and (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType ==
      "BIPED")
    require: >-
      all(matches(v, r"(?!.*[AP].*[AP]|.*[RL].*[RL]|.*[HF].*[HF])[APRLHF]{0,3}") for v in
      values(this))

  - id: value-form
    message: each Value must be one to three of LE, RT, D, V, CR, CD, R, M, L, PR, DI, PA and PL
    section: PS3.3 C.7.6.1.1.1
    keyword: PatientOrientation
    tables: derivation_image
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(this) and top.AnatomicalOrientationType == "QUADRUPED"
    require: all(matches(v, r"(LE|RT|CR|CD|PR|DI|PA|PL|[DVRML]){0,3}") for v in values(this))

  - id: values-disagree
    message: Value 1 is not the direction that ImageOrientationPatient gives the rows
    section: PS3.3 C.7.6.1.1.1
    note: Near 45 degrees either axis may come first.
    keyword: PatientOrientation
    tables: general_image
    let:
      cx: top.ImageOrientationPatient[1]
      cy: top.ImageOrientationPatient[2]
      cz: top.ImageOrientationPatient[3]
      main: >-
        cx if matches(this[1], r"L.*") else 0 - cx if matches(this[1], r"R.*") else cy if
        matches(this[1], r"P.*") else 0 - cy if matches(this[1], r"A.*") else cz if matches(this[1],
        r"H.*") else 0 - cz if matches(this[1], r"F.*") else 1
    when: >-
      count(this) == 2 and count(top.ImageOrientationPatient) == 6 and
      (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType == "BIPED") and
      matches(this[1], r"[APRLHF]{1,3}")
    require: >-
      abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05 and not
      (matches(this[1], r".+L.*") and cx < -0.02) and not (matches(this[1], r".+R.*") and cx > 0.02)
      and not (matches(this[1], r".+P.*") and cy < -0.02) and not (matches(this[1], r".+A.*") and cy
      > 0.02) and not (matches(this[1], r".+H.*") and cz < -0.02) and not (matches(this[1],
      r".+F.*") and cz > 0.02)

  - id: values-disagree
    message: Value 1 is not the direction that ImageOrientationPatient gives the rows
    section: PS3.3 C.7.6.1.1.1
    note: The axis of the other terms depends on the body part.
    keyword: PatientOrientation
    tables: general_image
    let:
      cx: top.ImageOrientationPatient[1]
      cy: top.ImageOrientationPatient[2]
      cz: top.ImageOrientationPatient[3]
      main: >-
        cx if matches(this[1], r"LE.*") else 0 - cx if matches(this[1], r"RT.*") else cy if
        matches(this[1], r"D(?!I).*") else 0 - cy if matches(this[1], r"V.*") else 1
    when: >-
      count(this) == 2 and count(top.ImageOrientationPatient) == 6 and top.AnatomicalOrientationType
      == "QUADRUPED"
    require: abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05

  - id: values-disagree
    message: Value 2 is not the direction that ImageOrientationPatient gives the columns
    section: PS3.3 C.7.6.1.1.1
    note: Near 45 degrees either axis may come first.
    keyword: PatientOrientation
    tables: general_image
    let:
      cx: top.ImageOrientationPatient[4]
      cy: top.ImageOrientationPatient[5]
      cz: top.ImageOrientationPatient[6]
      main: >-
        cx if matches(this[2], r"L.*") else 0 - cx if matches(this[2], r"R.*") else cy if
        matches(this[2], r"P.*") else 0 - cy if matches(this[2], r"A.*") else cz if matches(this[2],
        r"H.*") else 0 - cz if matches(this[2], r"F.*") else 1
    when: >-
      count(this) == 2 and count(top.ImageOrientationPatient) == 6 and
      (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType == "BIPED") and
      matches(this[2], r"[APRLHF]{1,3}")
    require: >-
      abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05 and not
      (matches(this[2], r".+L.*") and cx < -0.02) and not (matches(this[2], r".+R.*") and cx > 0.02)
      and not (matches(this[2], r".+P.*") and cy < -0.02) and not (matches(this[2], r".+A.*") and cy
      > 0.02) and not (matches(this[2], r".+H.*") and cz < -0.02) and not (matches(this[2],
      r".+F.*") and cz > 0.02)

  - id: values-disagree
    message: Value 2 is not the direction that ImageOrientationPatient gives the columns
    section: PS3.3 C.7.6.1.1.1
    note: The axis of the other terms depends on the body part.
    keyword: PatientOrientation
    tables: general_image
    let:
      cx: top.ImageOrientationPatient[4]
      cy: top.ImageOrientationPatient[5]
      cz: top.ImageOrientationPatient[6]
      main: >-
        cx if matches(this[2], r"LE.*") else 0 - cx if matches(this[2], r"RT.*") else cy if
        matches(this[2], r"D(?!I).*") else 0 - cy if matches(this[2], r"V.*") else 1
    when: >-
      count(this) == 2 and count(top.ImageOrientationPatient) == 6 and top.AnatomicalOrientationType
      == "QUADRUPED"
    require: abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05

  - id: values-disagree
    message: Value 1 is not the direction that ImageOrientationPatient gives the rows
    section: PS3.3 C.7.6.1.1.1
    note: Near 45 degrees either axis may come first.
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    let:
      cx: frame.ImageOrientationPatient[1]
      cy: frame.ImageOrientationPatient[2]
      cz: frame.ImageOrientationPatient[3]
      main: >-
        cx if matches(this[1], r"L.*") else 0 - cx if matches(this[1], r"R.*") else cy if
        matches(this[1], r"P.*") else 0 - cy if matches(this[1], r"A.*") else cz if matches(this[1],
        r"H.*") else 0 - cz if matches(this[1], r"F.*") else 1
    when: >-
      count(this) == 2 and count(frame.ImageOrientationPatient) == 6 and
      (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType == "BIPED") and
      matches(this[1], r"[APRLHF]{1,3}")
    require: >-
      abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05 and not
      (matches(this[1], r".+L.*") and cx < -0.02) and not (matches(this[1], r".+R.*") and cx > 0.02)
      and not (matches(this[1], r".+P.*") and cy < -0.02) and not (matches(this[1], r".+A.*") and cy
      > 0.02) and not (matches(this[1], r".+H.*") and cz < -0.02) and not (matches(this[1],
      r".+F.*") and cz > 0.02)

  - id: values-disagree
    message: Value 2 is not the direction that ImageOrientationPatient gives the columns
    section: PS3.3 C.7.6.1.1.1
    note: Near 45 degrees either axis may come first.
    keyword: PatientOrientation
    tables: patient_orientation_in_frame
    within: PatientOrientationInFrameSequence
    let:
      cx: frame.ImageOrientationPatient[4]
      cy: frame.ImageOrientationPatient[5]
      cz: frame.ImageOrientationPatient[6]
      main: >-
        cx if matches(this[2], r"L.*") else 0 - cx if matches(this[2], r"R.*") else cy if
        matches(this[2], r"P.*") else 0 - cy if matches(this[2], r"A.*") else cz if matches(this[2],
        r"H.*") else 0 - cz if matches(this[2], r"F.*") else 1
    when: >-
      count(this) == 2 and count(frame.ImageOrientationPatient) == 6 and
      (absent(top.AnatomicalOrientationType) or top.AnatomicalOrientationType == "BIPED") and
      matches(this[2], r"[APRLHF]{1,3}")
    require: >-
      abs(cx) <= main + 0.05 and abs(cy) <= main + 0.05 and abs(cz) <= main + 0.05 and not
      (matches(this[2], r".+L.*") and cx < -0.02) and not (matches(this[2], r".+R.*") and cx > 0.02)
      and not (matches(this[2], r".+P.*") and cy < -0.02) and not (matches(this[2], r".+A.*") and cy
      > 0.02) and not (matches(this[2], r".+H.*") and cz < -0.02) and not (matches(this[2],
      r".+F.*") and cz > 0.02)

  - id: implied-reference
    message: a derived image has the same SOP Instance UID as its source
    section: PS3.3 C.7.6.1.1.2
    note: A warning, as a new UID is due only if the change matters to a reader.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: general_reference
    within: SourceImageSequence
    when: >-
      top.ImageType[1] == "DERIVED" and absent(item.ReferencedFrameNumber) and not
      (top.LossyImageCompression == "01" and has_code(item.PurposeOfReferenceCodeSequence, "121320",
      "DCM"))
    require: this != top.SOPInstanceUID

  - id: values-disagree
    message: LossyImageCompression must be 01, as this transfer syntax is always lossy
    section: PS3.3 Table C.7-9
    note: These are the DCT processes of JPEG, and MPEG-2 and H.264 video.
    keyword: LossyImageCompression
    tables: image_pixel
    when: top.LossyImageCompression == "00" and encapsulated(PixelData)
    require: not matches(transfer_syntax(), r"1\.2\.840\.10008\.1\.2\.4\.(5[0-6]|10[0-6](\.1)?)")

  - id: implied-value
    message: LossyImageCompression is 00, but LossyImageCompressionMethod names a lossy step
    section: PS3.3 Table C.7-9
    note: >-
      A warning, as some writers name a lossless method there. The modules left out bar the method
      themselves.
    severity: warning
    keyword: LossyImageCompression
    tables: general_image
    when: >-
      this == "00" and has_value(LossyImageCompressionMethod) and not
      (module_present(corneal_topography_map_image) or module_present(enhanced_us_image) or
      module_present(ophthalmic_optical_coherence_tomography_en_face_image) or
      module_present(ophthalmic_photography_image) or module_present(ophthalmic_thickness_map) or
      module_present(photoacoustic_image) or module_present(whole_slide_microscopy_image)) and not
      matches(transfer_syntax(), r"1\.2\.840\.10008\.1\.2\.4\.(5[0-6]|10[0-6](\.1)?|10[78])")
    require: >-
      not LossyImageCompressionMethod in ("ISO_10918_1", "ISO_14495_1", "ISO_15444_1",
      "ISO_15444_15", "ISO_13818_2", "ISO_14496_10", "ISO_23008_2")

  - id: implied-value
    message: LossyImageCompression is 00, but HEVC video is nearly always lossy
    section: PS3.3 Table C.7-9
    note: >-
      A warning, as HEVC has a lossless mode, and PS3.5 calls only the older video syntaxes lossy by
      nature.
    severity: warning
    keyword: LossyImageCompression
    tables: image_pixel
    when: top.LossyImageCompression == "00" and encapsulated(PixelData)
    require: transfer_syntax() not in ("1.2.840.10008.1.2.4.107", "1.2.840.10008.1.2.4.108")

  - id: values-disagree
    message: LossyImageCompression must be 01, as DerivationCodeSequence records a lossy compression
    section: PS3.3 C.7.6.1.1.5
    keyword: LossyImageCompression
    tables: general_reference
    when: top.LossyImageCompression == "00"
    require: not has_code(DerivationCodeSequence, "113040", "DCM")

  - id: values-disagree
    message: Value 1 must be DERIVED in a lossy copy of another image
    section: PS3.3 C.7.6.1.1.5
    note: >-
      A lossy predecessor proves nothing, as this may be a decompressed copy of what the sensor
      gave.
    keyword: ImageType
    tables: general_reference
    when: >-
      top.LossyImageCompression == "01" and any(has_code(x.PurposeOfReferenceCodeSequence, "121320",
      "DCM") for x in SourceImageSequence)
    require: not top.ImageType[1] == "ORIGINAL"

  - id: values-disagree
    message: a lossy copy needs another SOP Instance UID than its predecessor
    section: PS3.3 C.7.6.1.1.5
    keyword: ReferencedSOPInstanceUID
    tables: general_reference
    within: SourceImageSequence
    when: >-
      top.LossyImageCompression == "01" and has_code(item.PurposeOfReferenceCodeSequence, "121320",
      "DCM")
    require: this != top.SOPInstanceUID

  - id: value-count
    message: >-
      LossyImageCompressionMethod and LossyImageCompressionRatio need one Value each for every step
    section: PS3.3 C.7.6.1.1.5.1
    keyword: LossyImageCompressionMethod
    tables: image_pixel
    when: has_value(item.LossyImageCompressionMethod) and has_value(item.LossyImageCompressionRatio)
    require: count(item.LossyImageCompressionMethod) == count(item.LossyImageCompressionRatio)

  - id: value-count
    message: >-
      LossyImageCompressionMethod and LossyImageCompressionRatio need one Value each for every step
    section: PS3.3 C.7.6.1.1.5.1
    keyword: LossyImageCompressionMethod
    tables: contributing_image_sources
    when: has_value(item.LossyImageCompressionMethod) and has_value(item.LossyImageCompressionRatio)
    require: count(item.LossyImageCompressionMethod) == count(item.LossyImageCompressionRatio)

  - id: value-count
    message: >-
      LossyImageCompressionMethod and LossyImageCompressionRatio need one Value each for every step
    section: PS3.3 C.7.6.1.1.5.1
    keyword: LossyImageCompressionMethod
    tables: floating_point_image_pixel
    when: has_value(item.LossyImageCompressionMethod) and has_value(item.LossyImageCompressionRatio)
    require: count(item.LossyImageCompressionMethod) == count(item.LossyImageCompressionRatio)

  - id: value-count
    message: >-
      LossyImageCompressionMethod and LossyImageCompressionRatio need one Value each for every step
    section: PS3.3 C.7.6.1.1.5.1
    keyword: LossyImageCompressionMethod
    tables: double_floating_point_image_pixel
    when: has_value(item.LossyImageCompressionMethod) and has_value(item.LossyImageCompressionRatio)
    require: count(item.LossyImageCompressionMethod) == count(item.LossyImageCompressionRatio)

  - id: value-fixed
    message: an icon must be MONOCHROME1, MONOCHROME2 or PALETTE COLOR
    section: PS3.3 C.7.6.1.1.6
    note: Older editions also include this macro at the top level, where it is no icon.
    keyword: PhotometricInterpretation
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and has_value(this)
    require: this in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")

  - id: value-fixed
    message: BitsAllocated of an icon must be 1 or 8
    section: PS3.3 C.7.6.1.1.6
    note: Other numbers are refused for every image.
    keyword: BitsAllocated
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and this > 8 and this % 8 == 0
    require: this in (1, 8)

  - id: value-fixed
    message: BitsStored of an icon must be 1 or 8
    section: PS3.3 C.7.6.1.1.6
    keyword: BitsStored
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and item.BitsAllocated == 8 and this >= 1 and this <= 8
    require: this in (1, 8)

  - id: value-fixed
    message: the pixels of an icon must be unsigned
    section: PS3.3 C.7.6.1.1.6
    keyword: PixelRepresentation
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and has_value(this)
    require: this != 1

  - id: attribute-barred
    message: an icon has square pixels, and must not have PixelAspectRatio
    section: PS3.3 C.7.6.1.1.6
    note: The row itself bars a ratio of 1 to 1 in most IODs. F.7 has a rule for directories.
    keyword: PixelAspectRatio
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and not iod(basic_directory)
    require: absent(this)

  - id: value-fixed
    message: BitsAllocated of a PALETTE COLOR icon must be 8
    section: PS3.3 C.7.6.1.1.6
    keyword: BitsAllocated
    tables: image_pixel_macro
    when: present(parent.IconImageSequence) and item.PhotometricInterpretation == "PALETTE COLOR"
    require: this != 1

  - id: value-range
    message: SpacingBetweenSlices must not be negative
    section: PS3.3 Table C.7-10
    keyword: SpacingBetweenSlices
    tables: image_plane
    when: has_value(this)
    require: this >= 0

  - id: implied-value
    message: SliceThickness is negative
    section: PS3.3 Table C.7-10
    severity: warning
    keyword: SliceThickness
    tables: image_plane
    when: has_value(this)
    require: this >= 0

  - id: attribute-barred
    message: ExtendedOffsetTable is only for pixel data whose frames are in fragments of their own
    section: PS3.3 Table C.7-11a
    note: The video syntaxes hold all frames in one stream.
    keyword: ExtendedOffsetTable
    tables: image_pixel
    when: present(this)
    require: >-
      present(PixelData) and encapsulated(PixelData) and not matches(transfer_syntax(),
      r"1\.2\.840\.10008\.1\.2\.4\.10[0-8](\.1)?")

  - id: planar-configuration
    message: PlanarConfiguration must be 1 for YBR_FULL in RLE
    section: PS3.3 C.7.6.3.1.2
    note: Only for RLE, as Table C.8-23 allows 0 otherwise.
    keyword: PlanarConfiguration
    tables: us_image
    when: PhotometricInterpretation == "YBR_FULL" and transfer_syntax() == "1.2.840.10008.1.2.5"
    require: this != 0

  - id: implied-value
    message: Rows is odd in native YBR_FULL_422 pixel data
    section: PS3.3 Table C.7-11c
    note: >-
      A warning: the example in the row demands it, but this model is not subsampled vertically.
    severity: warning
    keyword: Rows
    tables: image_pixel
    when: PhotometricInterpretation == "YBR_FULL_422" and length(PixelData) > 0
    require: this % 2 == 0

  - id: value-range
    message: both sizes in PixelAspectRatio must be positive
    section: PS3.3 C.7.6.3.1.7
    keyword: PixelAspectRatio
    tables: image_pixel_description
    when: has_value(this)
    require: lowest(this) > 0

  - id: implied-value
    message: SmallestImagePixelValue is greater than LargestImagePixelValue
    section: PS3.3 Table C.7-11c
    severity: warning
    keyword: SmallestImagePixelValue
    tables: image_pixel_description
    require: this <= item.LargestImagePixelValue

  - id: implied-value
    message: ColorSpace names another space, but the header of ICCProfile says sRGB
    section: PS3.3 Table C.7-11c
    note: The device model in the header is a hint only.
    severity: warning
    keyword: ColorSpace
    tables: image_pixel_description
    when: this in ("ADOBERGB", "ROMMRGB")
    require: not header_text(item.ICCProfile, 52, 4) == "sRGB"

  - id: lut-bits
    message: Value 3 of the descriptor must be 16 in an image or a presentation state
    section: PS3.3 C.7.6.3.1.5
    note: A label map may have 8 bits.
    keyword: RedPaletteColorLookupTableDescriptor
    tables: palette_color_lookup_table
    when: not iod(color_palette, segmentation)
    require: not this[3] == 8

  - id: lut-bits
    message: Value 3 of the descriptor must be 16 in a supplemental palette
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: supplemental_palette_color_lookup_table
    require: not this[3] == 8

  - id: lut-data-length
    message: the descriptor gives entries of 8 bits, but the data takes 16 for each
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: image_pixel_description
    let:
      entries: (this[1] - 1) % 65536 + 1
    when: this[3] == 8 and entries > 1
    require: >-
      not (length(item.RedPaletteColorLookupTableData) == 2 * entries or
      length(item.GreenPaletteColorLookupTableData) == 2 * entries or
      length(item.BluePaletteColorLookupTableData) == 2 * entries)

  - id: implied-value
    message: the entries have 16 bits, but none is above 255, so they seem not to be scaled
    section: PS3.3 C.7.6.3.1.6
    note: A warning, as a palette may be nearly black.
    severity: warning
    keyword: RedPaletteColorLookupTableDescriptor
    tables: image_pixel_description
    when: >-
      this[3] == 16 and highest(item.RedPaletteColorLookupTableData) +
      highest(item.GreenPaletteColorLookupTableData) + highest(item.BluePaletteColorLookupTableData)
      > 0
    require: >-
      highest(item.RedPaletteColorLookupTableData) > 255 or
      highest(item.GreenPaletteColorLookupTableData) > 255 or
      highest(item.BluePaletteColorLookupTableData) > 255

  - id: lut-data-length
    message: the descriptor gives entries of 8 bits, but the data takes 16 for each
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: palette_color_lookup_table_macro
    let:
      entries: (this[1] - 1) % 65536 + 1
    when: this[3] == 8 and entries > 1
    require: >-
      not (length(item.RedPaletteColorLookupTableData) == 2 * entries or
      length(item.GreenPaletteColorLookupTableData) == 2 * entries or
      length(item.BluePaletteColorLookupTableData) == 2 * entries)

  - id: implied-value
    message: the entries have 16 bits, but none is above 255, so they seem not to be scaled
    section: PS3.3 C.7.6.3.1.6
    note: A warning, as a palette may be nearly black.
    severity: warning
    keyword: RedPaletteColorLookupTableDescriptor
    tables: palette_color_lookup_table_macro
    when: >-
      this[3] == 16 and highest(item.RedPaletteColorLookupTableData) +
      highest(item.GreenPaletteColorLookupTableData) + highest(item.BluePaletteColorLookupTableData)
      > 0
    require: >-
      highest(item.RedPaletteColorLookupTableData) > 255 or
      highest(item.GreenPaletteColorLookupTableData) > 255 or
      highest(item.BluePaletteColorLookupTableData) > 255

  - id: implied-value
    message: the entries have 16 bits, but none is above 255, so they seem not to be scaled
    section: PS3.3 C.7.6.3.1.6
    note: A warning, as a palette may be nearly black.
    severity: warning
    keyword: RedPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    when: >-
      this[3] == 16 and highest(item.RedPaletteColorLookupTableData) +
      highest(item.GreenPaletteColorLookupTableData) + highest(item.BluePaletteColorLookupTableData)
      > 0
    require: >-
      highest(item.RedPaletteColorLookupTableData) > 255 or
      highest(item.GreenPaletteColorLookupTableData) > 255 or
      highest(item.BluePaletteColorLookupTableData) > 255

  - id: palette-descriptors
    message: the red, green and blue descriptors must agree in Values 1 and 3
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    require: >-
      this[1] == item.GreenPaletteColorLookupTableDescriptor[1] and this[3] ==
      item.GreenPaletteColorLookupTableDescriptor[3] and this[1] ==
      item.BluePaletteColorLookupTableDescriptor[1] and this[3] ==
      item.BluePaletteColorLookupTableDescriptor[3]

  - id: palette-descriptors
    message: the alpha table needs as many entries as the color tables
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    require: this[1] == item.RedPaletteColorLookupTableDescriptor[1]

  - id: lut-bits
    message: Value 3 of the descriptor must be 8 or 16
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    when: count(this) == 3
    require: this[3] in (8, 16)

  - id: lut-bits
    message: Value 3 of the alpha descriptor must be 8
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    when: count(this) == 3
    require: this[3] == 8

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    let:
      needed: >-
        ((item.RedPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.RedPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: GreenPaletteColorLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    let:
      needed: >-
        ((item.GreenPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.GreenPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: BluePaletteColorLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    let:
      needed: >-
        ((item.BluePaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.BluePaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: EnhancedPaletteColorLookupTableSequence
    let:
      needed: >-
        ((item.AlphaPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.AlphaPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.AlphaPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: palette-descriptors
    message: the red, green and blue descriptors must agree in Values 1 and 3
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    require: >-
      this[1] == item.GreenPaletteColorLookupTableDescriptor[1] and this[3] ==
      item.GreenPaletteColorLookupTableDescriptor[3] and this[1] ==
      item.BluePaletteColorLookupTableDescriptor[1] and this[3] ==
      item.BluePaletteColorLookupTableDescriptor[3]

  - id: palette-descriptors
    message: the alpha table needs as many entries as the color tables
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    require: this[1] == item.RedPaletteColorLookupTableDescriptor[1]

  - id: lut-bits
    message: Value 3 of the descriptor must be 8 or 16
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    when: count(this) == 3
    require: this[3] in (8, 16)

  - id: lut-bits
    message: Value 3 of the alpha descriptor must be 8
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    when: count(this) == 3
    require: this[3] == 8

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableData
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    let:
      needed: >-
        ((item.RedPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.RedPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: GreenPaletteColorLookupTableData
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    let:
      needed: >-
        ((item.GreenPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.GreenPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: BluePaletteColorLookupTableData
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    let:
      needed: >-
        ((item.BluePaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.BluePaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableData
    tables: mpr_volumetric_presentation_state_display
    within: PresentationStateClassificationComponentSequence
    let:
      needed: >-
        ((item.AlphaPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.AlphaPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.AlphaPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: palette-descriptors
    message: the red, green and blue descriptors must agree in Values 1 and 3
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    require: >-
      this[1] == item.GreenPaletteColorLookupTableDescriptor[1] and this[3] ==
      item.GreenPaletteColorLookupTableDescriptor[3] and this[1] ==
      item.BluePaletteColorLookupTableDescriptor[1] and this[3] ==
      item.BluePaletteColorLookupTableDescriptor[3]

  - id: palette-descriptors
    message: the alpha table needs as many entries as the color tables
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    require: this[1] == item.RedPaletteColorLookupTableDescriptor[1]

  - id: lut-bits
    message: Value 3 of the descriptor must be 8 or 16
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    when: count(this) == 3
    require: this[3] in (8, 16)

  - id: lut-bits
    message: Value 3 of the alpha descriptor must be 8
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    when: count(this) == 3
    require: this[3] == 8

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableData
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    let:
      needed: >-
        ((item.RedPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.RedPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: GreenPaletteColorLookupTableData
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    let:
      needed: >-
        ((item.GreenPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.GreenPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: BluePaletteColorLookupTableData
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    let:
      needed: >-
        ((item.BluePaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.BluePaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.3.1.5
    keyword: AlphaPaletteColorLookupTableData
    tables: render_display
    within: [VolumeStreamSequence, PresentationStateClassificationComponentSequence]
    let:
      needed: >-
        ((item.AlphaPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1) *
        item.AlphaPaletteColorLookupTableDescriptor[3] // 8
    when: has_value(this) and item.AlphaPaletteColorLookupTableDescriptor[3] in (8, 16)
    require: length(this) == needed + needed % 2

  - id: attribute-barred
    message: a palette needs SamplesPerPixel 1
    section: PS3.3 C.7.6.3.1.6
    keyword: RedPaletteColorLookupTableData
    tables: supplemental_palette_color_lookup_table
    when: present(this) and top.PixelPresentation in ("COLOR", "MIXED")
    require: not top.SamplesPerPixel > 1

  - id: value-count
    message: ContrastFlowDuration has more Values than ContrastFlowRate
    section: PS3.3 Table C.7-12
    keyword: ContrastFlowDuration
    tables: contrast_bolus
    when: has_value(this) and has_value(ContrastFlowRate)
    require: count(this) <= count(ContrastFlowRate)

  - id: implied-count
    message: ContrastFlowDuration and ContrastFlowRate do not pair up
    section: PS3.3 Table C.7-12
    note: A warning, as a duration may stand for the stop time, and a rate needs no duration.
    severity: warning
    keyword: ContrastFlowDuration
    tables: contrast_bolus
    when: has_value(this)
    require: has_value(ContrastFlowRate) and count(this) >= count(ContrastFlowRate)

  - id: value-range
    message: a percentage by volume must be from 0 to 100
    section: PS3.3 Table C.7-12b
    keyword: ContrastBolusIngredientPercentByVolume
    tables: enhanced_contrast_bolus
    within: ContrastBolusAgentSequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: frame-number-range
    message: StartTrim must be from 1 to NumberOfFrames
    section: PS3.3 Table C.7-13
    keyword: StartTrim
    tables: cine
    when: has_value(this) and absent(top.ConcatenationUID)
    require: this >= 1 and this <= top.NumberOfFrames

  - id: frame-number-range
    message: StopTrim must be from 1 to NumberOfFrames
    section: PS3.3 Table C.7-13
    keyword: StopTrim
    tables: cine
    when: has_value(this) and absent(top.ConcatenationUID)
    require: this >= 1 and this <= top.NumberOfFrames

  - id: implied-value
    message: StartTrim is after StopTrim
    section: PS3.3 Table C.7-13
    severity: warning
    keyword: StartTrim
    tables: cine
    when: StopTrim >= 1 and this <= top.NumberOfFrames
    require: this <= StopTrim

  - id: value-fixed
    message: Value 1 of FrameTimeVector must be 0
    section: PS3.3 C.7.6.5.1.2
    keyword: FrameTimeVector
    tables: cine
    when: present(this[1]) and absent(top.ConcatenationUID)
    require: this[1] == 0

  - id: implied-value
    message: FrameTimeVector has a negative increment
    section: PS3.3 Table C.7-13
    severity: warning
    keyword: FrameTimeVector
    tables: cine
    when: has_value(this)
    require: lowest(this) >= 0

  - id: implied-value
    message: FrameTime is negative, or 0 with several frames
    section: PS3.3 Table C.7-13
    severity: warning
    keyword: FrameTime
    tables: cine
    when: has_value(this)
    require: this > 0 or (this == 0 and not top.NumberOfFrames > 1)

  - id: value-range
    message: CineRate must not be negative
    section: PS3.3 Table C.7-13
    keyword: CineRate
    tables: cine
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: ChannelIdentificationCode must be from 1 to 9
    section: PS3.3 Table C.7-13
    keyword: ChannelIdentificationCode
    tables: cine
    within: MultiplexedAudioChannelsDescriptionCodeSequence
    when: has_value(this)
    require: this >= 1 and this <= 9

  - id: implied-count
    message: the frames are stereo pairs, but their number is odd
    section: PS3.3 C.7.6.6.1.3
    note: The syntaxes left out can carry both views in one frame.
    severity: warning
    keyword: StereoPairsPresent
    tables: [multi_frame, multi_frame_functional_groups, sparse_multi_frame_functional_groups]
    when: >-
      this == "YES" and absent(top.ConcatenationUID) and not matches(transfer_syntax(),
      r"1\.2\.840\.10008\.1\.2\.4\.10[5-8](\.1)?")
    require: NumberOfFrames % 2 == 0

  - id: value-count
    message: FrameOfInterestDescription needs one Value for each of FrameNumbersOfInterest
    section: PS3.3 Table C.7-15
    keyword: FrameOfInterestDescription
    tables: frame_pointers
    when: has_value(this) and has_value(FrameNumbersOfInterest)
    require: count(this) == count(FrameNumbersOfInterest)

  - id: value-count
    message: FrameOfInterestType needs one Value for each of FrameNumbersOfInterest
    section: PS3.3 Table C.7-15
    keyword: FrameOfInterestType
    tables: frame_pointers
    when: has_value(this) and has_value(FrameNumbersOfInterest)
    require: count(this) == count(FrameNumbersOfInterest)

  - id: frame-number-range
    message: ApplicableFrameRange must hold frame numbers, from 1 to the number of frames
    section: PS3.3 Table C.7-16
    keyword: ApplicableFrameRange
    tables: mask
    within: MaskSubtractionSequence
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and (present(top.ConcatenationUID) or highest(this) <= top.NumberOfFrames)

  - id: frame-number-range
    message: MaskFrameNumbers must hold frame numbers, from 1 to the number of frames
    section: PS3.3 Table C.7-16
    keyword: MaskFrameNumbers
    tables: mask
    within: MaskSubtractionSequence
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and (present(top.ConcatenationUID) or highest(this) <= top.NumberOfFrames)

  - id: value-order
    message: a range of frames ends before it begins
    section: PS3.3 Table C.7-16
    keyword: ApplicableFrameRange
    tables: mask
    within: MaskSubtractionSequence
    when: has_value(this)
    require: all(value_at(this, i - 1) <= value_at(this, i) for i in positions(this) if i % 2 == 0)

  - id: value-order
    message: the ranges must be in the order of their first frames
    section: PS3.3 C.7.6.10.1.1
    keyword: ApplicableFrameRange
    tables: mask
    within: MaskSubtractionSequence
    when: MaskOperation == "REV_TID"
    require: >-
      all(value_at(this, i - 2) < value_at(this, i) for i in positions(this) if i % 2 == 1 and i >
      1)

  - id: implied-reference
    message: TIDOffset leads to a mask frame that the image does not have
    section: PS3.3 C.7.6.10.1.1
    severity: warning
    keyword: TIDOffset
    tables: mask
    within: MaskSubtractionSequence
    when: >-
      MaskOperation == "TID" and absent(top.ConcatenationUID) and lowest(ApplicableFrameRange) >= 1
    require: >-
      lowest(ApplicableFrameRange) - this >= 1 and highest(ApplicableFrameRange) - this <=
      top.NumberOfFrames

  - id: implied-reference
    message: TIDOffset leads to a mask frame before the first frame
    section: PS3.3 C.7.6.10.1.1
    severity: warning
    keyword: TIDOffset
    tables: mask
    within: MaskSubtractionSequence
    when: >-
      MaskOperation == "REV_TID" and absent(top.ConcatenationUID) and lowest(ApplicableFrameRange)
      >= 1
    require: 2 * ApplicableFrameRange[1] - this - highest(ApplicableFrameRange) >= 1

  - id: item-key-repeated
    message: two items have the same SubtractionItemID
    section: PS3.3 Table C.7-16
    keyword: MaskSubtractionSequence
    tables: mask
    require: unique(x.SubtractionItemID for x in this)

  - id: value-form
    message: ShutterShape names a shape twice
    section: PS3.3 Table C.7-17a
    keyword: ShutterShape
    tables: display_shutter_macro
    require: unique(v for v in values(this))

  - id: value-order
    message: the left edge of the shutter is to the right of its right edge
    section: PS3.3 Table C.7-17a
    keyword: ShutterLeftVerticalEdge
    tables: display_shutter_macro
    require: this <= ShutterRightVerticalEdge

  - id: value-order
    message: the upper edge of the shutter is below its lower edge
    section: PS3.3 Table C.7-17a
    keyword: ShutterUpperHorizontalEdge
    tables: display_shutter_macro
    require: this <= ShutterLowerHorizontalEdge

  - id: value-range
    message: a radius must not be negative
    section: PS3.3 Table C.7-17a
    keyword: RadiusOfCircularShutter
    tables: display_shutter_macro
    when: has_value(this)
    require: this >= 0

  - id: value-count
    message: a polygon needs at least three vertices
    section: PS3.3 Table C.7-17a
    keyword: VerticesOfThePolygonalShutter
    tables: display_shutter_macro
    when: has_value(this)
    require: count(this) >= 6

  - id: geometry
    message: edges of the shutter cross each other
    section: PS3.3 Table C.7-17a
    keyword: VerticesOfThePolygonalShutter
    tables: display_shutter_macro
    when: count(this) >= 8
    require: not crosses_itself(this)

  - id: value-fixed
    message: the overlay of a bitmap shutter must have OverlayType G
    section: PS3.3 C.7.6.15
    keyword: OverlayType
    tables: bitmap_display_shutter
    when: top.ShutterOverlayGroup == overlay_group() and has_value(top.OverlayType)
    require: top.OverlayType != "R"

  - id: value-fixed
    message: the overlay of a bitmap shutter must begin at row 1, column 1
    section: PS3.3 C.7.6.15
    keyword: OverlayOrigin
    tables: bitmap_display_shutter
    when: top.ShutterOverlayGroup == overlay_group() and count(top.OverlayOrigin) == 2
    require: top.OverlayOrigin[1] == 1 and top.OverlayOrigin[2] == 1

  - id: values-disagree
    message: the overlay of a bitmap shutter must be as large as the image
    section: PS3.3 C.7.6.15
    keyword: OverlayRows
    tables: bitmap_display_shutter
    when: top.ShutterOverlayGroup == overlay_group()
    require: top.OverlayRows == top.Rows and top.OverlayColumns == top.Columns

  - id: attribute-barred
    message: the overlay of the bitmap shutter must not have an OverlayActivationLayer
    section: PS3.3 C.7.6.15
    note: For the other presentation states, the Overlay Activation Module has this rule.
    keyword: OverlayActivationLayer
    tables: bitmap_display_shutter
    iods: xa_xrf_grayscale_softcopy_presentation_state
    when: top.ShutterOverlayGroup == overlay_group()
    require: not has_value(top.OverlayActivationLayer)

  - id: value-range
    message: ShutterOverlayGroup must be an even number from 6000H to 601EH
    section: PS3.3 Table C.7.6.15-1
    keyword: ShutterOverlayGroup
    tables: bitmap_display_shutter
    when: has_value(this)
    require: this >= 24576 and this <= 24606 and this % 2 == 0
