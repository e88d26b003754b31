# Values that the prose of an IOD (PS3.3 Annex A) or of a SOP Class (PS3.4 B.5) fixes, in words that
# the grammar does not read. Each IOD has entries of its own, so that a finding cites its section.
version: 1
rules:
  - id: iod-value
    message: Modality must be M3D in this IOD
    section: PS3.3 A.85.1.4.3
    keyword: Modality
    iods: encapsulated_stl
    when: has_value(Modality)
    require: Modality == "M3D"

  - id: iod-value
    message: Modality must be M3D in this IOD
    section: PS3.3 A.85.2.4.3
    keyword: Modality
    iods: encapsulated_obj
    when: has_value(Modality)
    require: Modality == "M3D"

  - id: iod-value
    message: Modality must be M3D in this IOD
    section: PS3.3 A.85.3.4.3
    keyword: Modality
    iods: encapsulated_mtl
    when: has_value(Modality)
    require: Modality == "M3D"

  - id: iod-value
    message: MIMETypeOfEncapsulatedDocument must be application/pdf in this IOD
    section: PS3.3 A.45.1.4.1
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_pdf
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "application/pdf"

  - id: iod-value
    message: MIMETypeOfEncapsulatedDocument must be text/XML or text/xml in this IOD
    section: PS3.3 A.45.2.4
    note: Only text/XML is enumerated, but case means nothing in a media type (RFC 2046).
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_cda
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument in ("text/XML", "text/xml")

  - id: iod-value
    message: MIMETypeOfEncapsulatedDocument must be model/stl in this IOD
    section: PS3.3 A.85.1.4.2
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_stl
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/stl"

  - id: iod-value
    message: MIMETypeOfEncapsulatedDocument must be model/obj in this IOD
    section: PS3.3 A.85.2.4.2
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_obj
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/obj"

  - id: iod-value
    message: MIMETypeOfEncapsulatedDocument must be model/mtl in this IOD
    section: PS3.3 A.85.3.4.2
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_mtl
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/mtl"

  - id: iod-value
    message: BitsStored must be from 9 to 16 in this IOD
    section: PS3.3 A.8.4.4
    keyword: BitsStored
    iods: multi_frame_grayscale_word_secondary_capture_image
    require: not BitsStored < 9

  - id: iod-value
    message: BitsAllocated must be 8 in this IOD
    section: PS3.3 A.41.4.1
    keyword: BitsAllocated
    iods: ophthalmic_photography_8_bit_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 8

  - id: iod-value
    message: BitsStored must be 8 in this IOD
    section: PS3.3 A.41.4.1
    keyword: BitsStored
    iods: ophthalmic_photography_8_bit_image
    when: has_value(BitsStored)
    require: BitsStored == 8

  - id: iod-value
    message: BitsAllocated must be 16 in this IOD
    section: PS3.3 A.42.4.1
    keyword: BitsAllocated
    iods: ophthalmic_photography_16_bit_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 16

  - id: iod-value
    message: BitsStored must be 16 in this IOD
    section: PS3.3 A.42.4.1
    keyword: BitsStored
    iods: ophthalmic_photography_16_bit_image
    when: has_value(BitsStored)
    require: BitsStored == 16

  - id: iod-value
    message: SamplesPerPixel must be 3 in this IOD
    section: PS3.3 Table C.8-82
    note: The table gives 3 for each Photometric Interpretation that A.36.4.3.1 allows.
    keyword: SamplesPerPixel
    iods: enhanced_mr_color_image
    when: has_value(SamplesPerPixel)
    require: SamplesPerPixel == 3

  - id: iod-value
    message: BitsStored must be 12 or 16 in this IOD
    section: PS3.3 Table C.8-114
    keyword: BitsStored
    iods: [enhanced_ct_image, legacy_converted_enhanced_ct_image]
    when: has_value(BitsStored)
    require: BitsStored in (12, 16)

  - id: iod-value
    message: PhotometricInterpretation must be MONOCHROME2, or in a label map PALETTE COLOR
    section: PS3.3 Table C.8.20-2
    note: >-
      Edition 2024c enumerates MONOCHROME2 alone. PALETTE COLOR came with label maps, and is taken
      from the conditions of 2025e that name it.
    keyword: PhotometricInterpretation
    iods: segmentation
    when: has_value(PhotometricInterpretation)
    require: >-
      PhotometricInterpretation == "MONOCHROME2"
      or (PhotometricInterpretation == "PALETTE COLOR" and not SegmentationType != "LABELMAP")

  - id: sop-class-value
    summary: &sop_class_value A value is not the one that the SOP Class fixes
    message: PresentationIntentType must be FOR PRESENTATION in this SOP Class
    section: PS3.4 B.5.1.1, B.5.1.2, B.5.1.3, B.5.1.13, B.5.1.18
    keyword: PresentationIntentType
    tables: [dx_series, intravascular_oct_series]
    when: >-
      top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2",
      "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.13.1.4",
      "1.2.840.10008.5.1.4.1.1.14.1")
    require: not PresentationIntentType != "FOR PRESENTATION"

  - id: sop-class-value
    summary: *sop_class_value
    message: PresentationIntentType must be FOR PROCESSING in this SOP Class
    section: PS3.4 B.5.1.1, B.5.1.2, B.5.1.3, B.5.1.13, B.5.1.18
    keyword: PresentationIntentType
    tables: [dx_series, intravascular_oct_series]
    when: >-
      top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2.1",
      "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.13.1.5",
      "1.2.840.10008.5.1.4.1.1.14.2")
    require: not PresentationIntentType != "FOR PROCESSING"

  - id: sop-class-value
    summary: *sop_class_value
    message: SegmentationType must be LABELMAP in this SOP Class
    section: PS3.4 Table B.5-1
    keyword: SegmentationType
    tables: segmentation_image
    when: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.7"
    require: not SegmentationType != "LABELMAP"

  - id: sop-class-value
    summary: *sop_class_value
    message: SegmentationType cannot be LABELMAP in this SOP Class; label maps have their own
    section: PS3.4 Table B.5-1
    note: Edition 2024c, which had no label maps, enumerates BINARY and FRACTIONAL (Table C.8.20-2).
    keyword: SegmentationType
    tables: segmentation_image
    when: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4"
    require: not SegmentationType == "LABELMAP"
