# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Image
table: C.8.22-3
section: C.8.22.3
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
    paragraph: para_ff165dfb-728c-43eb-b5c5-e916967ce6e4
  - include: common_ct_mr_and_photoacoustic_image_description
    paragraph: para_58a07c73-49fc-45e4-8016-32b658cf1fd4
  - keyword: AcquisitionNumber
    type: 3
    paragraph: para_aac8daa9-4d07-4035-ae73-5c89ec32dc75
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 3be9a9d126dd
    origin: reading
    paragraph: para_342cc893-1635-4b9b-ad0c-556692873cf9
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 3be9a9d126dd
    origin: reading
    paragraph: para_48d02104-200d-4392-bed1-f89381e1a053
  - include: hierarchical_evidence_reference
    paragraph: para_8584a99d-fa52-4a7c-9bba-9d33cd055ed7
  - keyword: SamplesPerPixel
    type: 1
    checks:
      - require: this == 1
        sentence: 781d6b14b55b
    paragraph: para_572a12b2-a4c2-4956-8513-987014ba0056
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_9f29a514-899b-4410-ac39-281ce5c9901e
  - keyword: BitsAllocated
    type: 1
    checks:
      - require: this == 16
        sentence: 054502cc63bc
    paragraph: para_60e0edc3-5668-4e60-8fe0-3f35fb49b031
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == 16
        sentence: 054502cc63bc
    paragraph: para_048a9e9c-b1a3-4aa7-b847-29843b4bd7aa
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_01c23e5d-0a1e-4a03-8c34-e0548536eeb9
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_b64e5e3c-f7d4-4d2a-bc18-2af06a35acff
  - keyword: ImageComments
    type: 3
    paragraph: para_7457a157-e7b0-4014-9178-d8e76bb4b1f8
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 3d2a1afd562a
    enumerated:
      - "NO"
    paragraph: para_16a1eb30-2555-4d67-bdba-25e5624d817a
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_61c191a1-7ce3-4ec2-be76-b3f69ad4a6c6
  - keyword: LossyImageCompression
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 3d2a1afd562a
    enumerated:
      - "00"
      - "01"
    paragraph: para_c7d35545-7de4-4567-91cb-aedd73b5b69a
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_12118ba2-14e9-41e6-8852-e9eef22f3af1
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
    paragraph: para_f92aa332-e4ba-4968-897b-412a3743d7ab
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_eeae4e08-bcb6-4f32-9ccb-2b232be24853
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_1fd2d8ad-060e-4566-bb39-389354c5b997
    attributes:
      - include: image_pixel_macro
        paragraph: para_26411b52-29d2-4ba9-b356-9b4c78af45e4
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_51efe252-6237-48fe-9803-f21c27bc7bcf
