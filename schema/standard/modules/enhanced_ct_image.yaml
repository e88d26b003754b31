# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced CT Image
table: C.8-114
section: C.8.15.2
attributes:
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
          - ATTENUATION
          - CARDIAC_CTA
          - CARDIAC_CASCORE
          - REFERENCE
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
          - FILTERED
          - MEDIAN
          - ENERGY_PROP_WT
        position: 4
      - defined:
          - VMI
          - MAT_SPECIFIC
          - MAT_REMOVED
          - MAT_FRACTIONAL
          - EFF_ATOMIC_NUM
          - ELECTRON_DENSITY
          - MAT_MODIFIED
          - MAT_VALUE_BASED
          - MIXED
        position: 5
    paragraph: para_9840f0d4-b337-4f48-9121-3549c238212e
  - keyword: MultienergyCTAcquisition
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1d80bf10-7fe0-47cb-9d65-b001b5a9ef7e
  - include: common_ct_mr_and_photoacoustic_image_description
    paragraph: para_13746369-2654-4ad0-a48c-e3a9dc1b46fc
  - keyword: AcquisitionNumber
    type: 3
    paragraph: para_5d3356b2-b129-43d5-a724-fb872a69bfea
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
    sentence: 374f82abb1aa
    origin: reading
    paragraph: para_c6629ce9-10aa-4c1a-ad5a-d934639ab333
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
    sentence: 374f82abb1aa
    origin: reading
    paragraph: para_b910dd05-b26a-41b2-9501-63521da9738e
  - include: hierarchical_evidence_reference
    paragraph: para_5928ffcc-da95-443b-933c-61f296d84a78
  - keyword: SamplesPerPixel
    type: 1
    checks:
      - require: this == 1
        sentence: 781d6b14b55b
    paragraph: para_806897d0-9d0a-423f-afd4-f3b862d6e55a
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_01fc8f52-56f3-42d0-a16e-cb0305e16fbb
  - keyword: BitsAllocated
    type: 1
    checks:
      - require: this == 16
        sentence: 054502cc63bc
    paragraph: para_9c030d8e-16b6-4ee2-9139-20c626e63d14
  - keyword: BitsStored
    type: 1
    paragraph: para_a7f934dd-fd23-44c2-a3fb-18da8f366de5
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_16322949-c852-49ca-80d0-0c83ddbd8038
  - keyword: ContentQualification
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
    sentence: 7847ee588e19
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_35f6e517-8d44-477a-a91f-b4b67a283341
  - keyword: ImageComments
    type: 3
    paragraph: para_09cb462e-7809-4fb7-b5ef-718c2b1e1176
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
    sentence: 7847ee588e19
    enumerated:
      - "NO"
    paragraph: para_e01cb9b4-7649-4e2c-b801-ea2f8e1e1858
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4630fb53-873e-4421-87b2-aa193489ed12
  - keyword: LossyImageCompression
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
    sentence: 7847ee588e19
    enumerated:
      - "00"
      - "01"
    paragraph: para_bafa4a0d-2438-4033-a16d-aeaf79356db0
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_de715748-5ac9-4ae5-8965-c4affb9b3054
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
    paragraph: para_d6d01129-b05a-4161-9703-301fad6dc37e
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_9fb69c31-1e28-43df-9d0f-a8608d3d676f
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_64aa502d-b810-4bfb-8a9a-2ccb28e25c8e
    attributes:
      - include: image_pixel_macro
        paragraph: para_e5450895-487f-4712-a752-3ffb82306474
  - include: optional_view_and_slice_progression_direction
    paragraph: para_2654d080-1ce8-4b18-a35f-877578af354d
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_8da7b5de-6964-4405-82a4-21114e6ea598
