# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Corneal Topography Map Image
table: C.8.30.2-1
section: C.8.30.2
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_5cf1eed3-38b3-4a90-8ddd-964751de1762
  - keyword: ContentDate
    type: 1
    paragraph: para_74ce77a2-e59e-45cc-9e5b-7d5c887faf4c
  - keyword: ContentTime
    type: 1
    paragraph: para_4a4a756f-c1ba-4ba7-80d2-0ed16631396f
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_ec997434-bd52-4bb2-b6e5-6655456e529a
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - CORNEAL_TOPO
        position: 3
    paragraph: para_a146ad91-0685-4ddd-a7e5-3c206b4e9e61
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_5f033740-202a-4956-be16-a88edc32779f
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - PALETTE COLOR
    paragraph: para_8f4b2559-81d0-4923-9a6d-42e239b55eb5
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_7d96402a-8ff2-42ce-9fb5-ee326cb0f4c9
  - include: basic_pixel_spacing_calibration
    paragraph: para_716d333e-225a-4c17-804b-53462d539c34
  - keyword: PixelAspectRatio
    type: 1
    paragraph: para_deea6163-b1e6-43c9-aae0-2a9d04d8c55f
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_5263d693-c638-42f8-9d3c-b0df115d68af
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
    paragraph: para_d38200a1-2954-4530-b2f5-c6a1b7c0a4ad
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_50295ace-23da-4238-8031-7db4182b23a1
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_d3cf3ca9-4a15-4e88-9ec2-540ec0c1d2ed
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_ff7d3f4e-0241-4977-bb3b-cab44a1a5bfc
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
    paragraph: para_f9a3426e-1783-4395-9173-091e97c1c768
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_e9a82c21-0e7e-46d6-9f27-34c9ddd7695a
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
    paragraph: para_449ecb61-fd18-49e3-af32-5db58385490e
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
    paragraph: para_9b4635ec-4ab0-4aa3-9dd8-b5c57b24b3e9
  - include: real_world_value_mapping_macro
    paragraph: para_82f5bcbb-4127-4699-bfad-e57b349be3e9
  - include: general_anatomy_mandatory
    paragraph: para_a73e138e-ce2a-4c4a-b7dd-b0e2171b4a7b
