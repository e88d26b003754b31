# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: ROI Contour
table: C.8-42
section: C.8.8.6
attributes:
  - keyword: ROIContourSequence
    type: 1
    items: 1-n
    paragraph: para_3fab2aee-8023-4adb-8591-c8d58fdd37c4
    attributes:
      - keyword: ReferencedROINumber
        type: 1
        paragraph: para_a5361281-0162-476a-a91a-b06f3fd4ac6a
      - keyword: ROIDisplayColor
        type: 3
        paragraph: para_875a03e7-028e-421d-b014-ef12996953a7
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
        paragraph: para_79837df9-0598-461a-ad0e-20832b2615bc
      - keyword: RecommendedDisplayCIELabValue
        type: 3
        paragraph: para_bfb9b03d-63c9-4d31-b208-5d90d200530e
      - keyword: SourcePixelPlanesCharacteristicsSequence
        type: 3
        items: 1
        paragraph: para_0f50084a-5b3b-4551-a488-0ce97f07fe4f
        attributes:
          - keyword: PixelSpacing
            type: 1
            paragraph: para_c2ab5232-6e66-4120-8bf2-705393054bed
          - keyword: SpacingBetweenSlices
            type: 1
            paragraph: para_18f32dc9-bf03-45b8-9e22-e669e32e799e
          - keyword: ImageOrientationPatient
            type: 1
            paragraph: para_b98b83ce-c1ae-429d-9ce2-057164b82161
          - keyword: ImagePositionPatient
            type: 1
            paragraph: para_0d5732ce-f715-4e5e-9441-23a1d772fa30
          - keyword: NumberOfFrames
            type: 1
            paragraph: para_7056279e-2945-4b2b-a932-987b52a28de3
          - keyword: Rows
            type: 1
            paragraph: para_67b3df3e-7729-4a26-a85e-f3583bfaaad1
          - keyword: Columns
            type: 1
            paragraph: para_a0062837-cfc4-47e6-8e6b-632f4256be0b
      - keyword: SourceSeriesSequence
        type: 3
        items: 1-n
        paragraph: para_ccc7aad7-b3f7-4fdc-b498-5590a1983bdd
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
            paragraph: para_4c6f3504-f085-482b-87c5-ea7a0ccdeb73
      - keyword: ContourSequence
        type: 3
        items: 1-n
        paragraph: para_8df2ae10-15f6-498d-b728-bf1db5c17d01
        attributes:
          - keyword: ContourNumber
            type: 3
            paragraph: para_4cce654e-16fe-4755-8df8-0461d943dfd8
          - keyword: ContourImageSequence
            type: 3
            items: 1-n
            paragraph: para_8e05d445-4adf-4f97-ab98-b186990d005b
            attributes:
              - include: image_sop_instance_reference
                paragraph: para_be87dfe9-6d09-451c-b532-72bb4adcc607
          - keyword: ContourGeometricType
            type: 1
            enumerated:
              - POINT
              - OPEN_PLANAR
              - OPEN_NONPLANAR
              - CLOSED_PLANAR
              - CLOSEDPLANAR_XOR
            paragraph: para_fc1c7979-9d22-45e9-b8c7-9067e6d51165
          - keyword: NumberOfContourPoints
            type: 1
            paragraph: para_e9423481-47ea-4972-8008-cffb0baa8086
          - keyword: ContourData
            type: 1
            paragraph: para_74f33656-9ca3-48da-9950-b5848204b25c
