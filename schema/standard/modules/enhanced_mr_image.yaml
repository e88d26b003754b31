# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced MR Image
table: C.8-79
section: C.8.13.1
attributes:
  - include: mr_image_and_spectroscopy_instance
    paragraph: para_f00fa962-f774-4b8e-ac42-e662e07b3c09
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
          - ANGIO_TIME
          - ASL
          - CINE
          - DIFFUSION
          - DIXON
          - FLOW_ENCODED
          - FLUID_ATTENUATED
          - FMRI
          - MAX_IP
          - MIN_IP
          - M_MODE
          - METABOLITE_MAP
          - MULTIECHO
          - PROTON_DENSITY
          - REALTIME
          - STIR
          - TAGGING
          - TEMPERATURE
          - T1
          - T2
          - T2_STAR
          - TOF
          - VELOCITY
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
    paragraph: para_1f7aeb51-948e-42a7-bb61-1a0fd28f548d
  - include: common_ct_mr_and_photoacoustic_image_description
    paragraph: para_0dfa7d25-8aba-44dc-96aa-fc21b7d0b88e
  - include: mr_image_description
    paragraph: para_5e0576a6-69d4-41c0-bffb-9de7970f6889
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
      - 3
    paragraph: para_b36071a9-4f2d-48e8-8b82-6aa226b5bfc8
  - keyword: PhotometricInterpretation
    type: 1
    defined:
      - MONOCHROME1
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - HSV
      - ARGB
      - CMYK
      - YBR_FULL
      - YBR_FULL_422
      - YBR_PARTIAL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
    paragraph: para_3be97a03-6608-43cc-a472-e275f1c20ba6
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_86e9a21b-344f-4d5b-b857-8b282de811cb
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 12
      - 16
    paragraph: para_2113f9dc-6a90-459d-8349-001a92c6a023
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_943859b5-2fce-4ce5-84d5-bb940bfb7944
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
      - 1
    paragraph: para_7e320f37-6bd1-41c8-a14a-9cbf20d9d583
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
      - 1
    paragraph: para_d25f1b21-b00a-4f41-b737-13c26e9a5650
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    enumerated:
      - "NO"
    paragraph: para_b70c8e78-39fd-42d1-80cb-9a29bf8aedce
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c43efd62-c41e-425c-9d9f-382ca9aefd57
  - keyword: LossyImageCompression
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    enumerated:
      - "00"
      - "01"
    paragraph: para_44afd3b5-c7f8-4499-a3c5-f46171ca60cb
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_a9c7ee60-949b-4444-bfeb-70a5c117df6c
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
    paragraph: para_79863ffd-60b7-4b0b-bf88-1d36f82edc5e
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
    paragraph: para_52ab3123-a619-437f-a33b-00e961e0da2b
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_375bd405-0742-4335-87c7-12335b9ef318
    attributes:
      - include: image_pixel_macro
        paragraph: para_4b51ce43-f8a0-4aa2-8cf2-c54c10b2f092
  - include: optional_view_and_slice_progression_direction
    paragraph: para_95a5ac85-e7c1-495c-a42b-e3b3150450ac
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_742150d7-7a48-4bff-bc5c-779f04dc724d
