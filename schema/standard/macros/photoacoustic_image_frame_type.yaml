# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Image Frame Type
table: C.8.34.5.2-1
section: C.8.34.5.2
attributes:
  - keyword: PhotoacousticImageFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_91849b4c-46d6-4b51-ba72-84e23986800c
    attributes:
      - keyword: FrameType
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
              - VOLUME
              - NON_PARALLEL
              - PARALLEL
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
        paragraph: para_1bdd11d7-d2ee-4050-b41e-e50b35e15e72
      - include: common_ct_mr_and_photoacoustic_image_description
        paragraph: para_cffb30ff-14ec-42c2-8352-7e78656bda50
