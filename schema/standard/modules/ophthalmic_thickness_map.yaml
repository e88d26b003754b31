# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Thickness Map
table: C.8.28.2-1
section: C.8.28.2
attributes:
  - keyword: OphthalmicMappingDeviceType
    type: 1
    defined:
      - OCT
      - POLARIMETRY
      - SLO_TOMO
    paragraph: para_ffb164ea-817c-448c-9687-d155485e4a40
  - keyword: AcquisitionMethodCodeSequence
    type: 1
    items: 1
    paragraph: para_c539cfb4-e578-469b-85ba-c11a094d9853
    attributes:
      - include: code_sequence
        paragraph: para_50f6b224-27a2-47cf-adc8-196ece492bc9
  - keyword: AcquisitionMethodAlgorithmSequence
    type: 1C
    required_if: has_code(AcquisitionMethodCodeSequence, "111923", "DCM")
    otherwise: allowed
    sentence: 5cb4fd49db9d
    items: 1
    paragraph: para_42b0a34f-f010-49db-b3c6-9874b9fafb25
    attributes:
      - include: algorithm_identification
        paragraph: para_c693a861-b355-422f-9d4e-837254d722a1
  - keyword: InstanceNumber
    type: 1
    paragraph: para_f88b0a52-010c-4671-bc26-b7374d73a22c
  - keyword: ContentDate
    type: 1
    paragraph: para_6c9d747d-8be7-44a0-8d86-fcfb3f94b8cc
  - keyword: ContentTime
    type: 1
    paragraph: para_28e45eba-1ec3-4751-ab90-ce120f9e57e6
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_bfdf208a-bd22-458e-ba12-d1f4d887d40e
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - ONH
          - RETINAL_THICK
        position: 3
    paragraph: para_52aaa24c-18c2-44cc-8efb-bdf627432d98
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_1e0ee359-a371-4a4c-b420-282072264a0e
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_c93916bf-0a9b-4090-a0b6-5efac12b8cae
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_5a7b4e70-844a-4cb9-849a-dc5d6d5f82a4
  - keyword: PixelSpacing
    type: 1
    paragraph: para_9c980e22-d609-44e2-bf56-69c3cda07218
  - keyword: PixelAspectRatio
    type: 1
    paragraph: para_1379ea4e-88a8-4ce6-909a-5ada2fded6b5
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_78f53fab-d2fb-4662-9e1d-d20aaf3b6c16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
    paragraph: para_c2008907-e30a-4565-8910-100cb2b0a5b5
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_f2b38538-5c18-421b-81a7-0356f055f1f8
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - COLOR_REF
    paragraph: para_843a028c-3e93-4606-982e-095531ffbcce
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: PixelPresentation == "COLOR_REF"
    sentence: ec653cfe186c
    paragraph: para_7edb607b-8eab-46d6-8c38-ecdafa89fd58
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_d7e01fa9-21c5-4ca8-b7ee-d8aab3b7033f
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_23b1e4f2-e1dd-4d19-a587-91a96ebdb651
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
    paragraph: para_b22d436b-42ab-4bcd-88ed-d8c76ec10196
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_413de558-1208-4ae2-9870-ebf0591b44ea
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "NO"
    paragraph: para_db3e1075-e676-4cf0-9db3-52fc5e7c83aa
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
    paragraph: para_c4a6acdc-4406-4c71-a687-4f605c4f2caf
  - keyword: OphthalmicThicknessMapTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_98575a07-d5af-416f-9d77-3292fb37d152
    attributes:
      - include: code_sequence
        paragraph: para_c1fe6af5-5870-4224-9c33-0b941d863914
  - include: real_world_value_mapping_macro
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111930", "DCM") or has_code(OphthalmicThicknessMapTypeCodeSequence, "111932", "DCM")
    sentence: 22f1c929a005
    paragraph: para_108414fe-c1b6-42f9-9124-a9dd3e4e7e61
  - keyword: PixelValueMappingToCodedConceptSequence
    type: 1C
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111931", "DCM")
    otherwise: allowed
    sentence: 1f37b6b275b0
    items: 1-n
    paragraph: para_91075ac3-1877-4afe-9b24-74811e5fe5e7
    attributes:
      - keyword: MappedPixelValue
        type: 1
        paragraph: para_9aafd31a-37bc-4ef8-85ba-ae362beebe97
      - keyword: PixelValueMappingCodeSequence
        type: 1
        items: 1
        paragraph: para_d8e4ac87-fbe3-49ac-835f-1eca489309bc
        attributes:
          - include: code_sequence
            paragraph: para_2a310a86-a385-4d62-ab0a-2b751ee43b02
      - keyword: PixelValueMappingExplanation
        type: 3
        paragraph: para_6b0d21f8-4d36-4736-9665-cd1a3bf6b4e4
  - keyword: OphthalmicThicknessMappingNormalsSequence
    type: 1C
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111931", "DCM") or has_code(OphthalmicThicknessMapTypeCodeSequence, "111932", "DCM")
    otherwise: allowed
    sentence: a9e273c7e64a
    origin: reading
    items: 1
    paragraph: para_3456b2de-a85d-478f-beaf-629e92c3762c
    attributes:
      - include: externally_sourced_data_set_identification
        paragraph: para_6007f102-aa52-4828-8df4-453c1843b9cf
  - keyword: RelevantOPTAttributesSequence
    type: 1C
    required_if: OphthalmicMappingDeviceType == "OCT"
    sentence: 08c92da69949
    items: 1
    paragraph: para_fd8d3464-c9b6-4fa7-9e8a-f7614d6c46f4
    attributes:
      - keyword: DepthSpatialResolution
        type: 1
        paragraph: para_8b21ee22-e70e-49d6-99b1-cc8d2cdc0829
      - keyword: MaximumDepthDistortion
        type: 1
        paragraph: para_ff74616d-d077-47f9-aeea-229d7d119f84
  - keyword: SourceImageSequence
    type: 1C
    required_if: OphthalmicMappingDeviceType == "OCT"
    otherwise: allowed
    sentence: 54c0798b2d95
    items: 1
    paragraph: para_098dd846-e8cf-4f19-b155-26d32c3fa0f1
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_aea8df22-4826-44b6-9685-d66b6f68b792
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_75b2b006-c7de-4fbc-add2-c65461fe158c
        attributes:
          - include: code_sequence
            paragraph: para_545ea23f-4857-4d7c-85ba-f4272bd8f4da
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(fundus_photograph_available)
    otherwise: allowed
    sentence: 8474dffe21c9
    items: 0-n
    paragraph: para_f268268d-b7c4-46bd-8dbd-ff4a455de0b6
    attributes:
      - include: sop_instance_reference
        paragraph: para_8ab158c0-747e-4d7e-9c9f-f59e06e710b5
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_2b7adaf4-5dc5-44fd-a3f1-ab2447e5d985
        attributes:
          - include: code_sequence
            paragraph: para_bfb66b31-3745-44ae-8aab-60da600a1c89
  - keyword: RegistrationToLocalizerSequence
    type: 3
    paragraph: para_bd1368c1-c232-4b73-af5d-87020b17b900
    attributes:
      - keyword: RegisteredLocalizerUnits
        type: 1
        enumerated:
          - PIXEL
        paragraph: para_0b58ab51-1f6d-41e7-863f-20b0d348fbd0
      - keyword: RegisteredLocalizerTopLeftHandCorner
        type: 1
        paragraph: para_8e91a587-21c6-45de-b3b0-e64351d46ee7
      - keyword: RegisteredLocalizerBottomRightHandCorner
        type: 1
        paragraph: para_d5ea1d4b-1b64-4d3d-9d25-63236fa1c8e6
  - include: general_anatomy_mandatory
    paragraph: para_17428ade-56b3-46fc-b780-d7dfa21225be
  - keyword: RelativeImagePositionCodeSequence
    type: 3
    items: 1
    paragraph: para_99254bdb-aac9-4b9a-884c-32b43e244b27
    attributes:
      - include: code_sequence
        paragraph: para_4a487b94-f37c-4d84-9d03-c0711ff7e123
  - keyword: AnatomicStructureReferencePoint
    type: 1C
    required_if: has_code(PrimaryAnatomicStructureSequence, "67046006", "SCT") or has_code(PrimaryAnatomicStructureSequence, "81016008", "SCT") or has_code(PrimaryAnatomicStructureSequence, "49755003", "SCT") or has_code(PrimaryAnatomicStructureSequence, "111934", "DCM")
    otherwise: allowed
    sentence: 5ea4698e543d
    paragraph: para_66c0a1de-97a3-4444-aa92-15b4518faf59
  - keyword: RetinalThicknessDefinitionCodeSequence
    type: 1C
    required_if: ImageType[3] == "RETINAL_THICK"
    sentence: 30e4c8a24b47
    items: 1
    paragraph: para_ae8128ad-d835-4cde-8ba7-8f97331123f8
    attributes:
      - include: code_sequence
        paragraph: para_97e1136a-98dc-4ff3-a553-2d5b17523d04
