# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Stereometric Relationship
table: C.8.18.2-1
section: C.8.18.2
attributes:
  - keyword: StereoPairsSequence
    type: 1
    items: 1-n
    paragraph: para_5eafcefa-1b1f-4ee6-a862-0b6eb588a2e6
    attributes:
      - keyword: StereoBaselineAngle
        type: 3
        paragraph: para_e5001c1a-dfcc-47e7-a42c-e897a42b41f3
      - keyword: StereoBaselineDisplacement
        type: 3
        paragraph: para_3204c0df-fd1b-48c1-ac4e-ea6bdf4424c9
      - keyword: StereoHorizontalPixelOffset
        type: 3
        paragraph: para_d8284e7a-5625-43b6-aecf-c45ccc1d1cb3
      - keyword: StereoVerticalPixelOffset
        type: 3
        paragraph: para_5fda7353-13e2-4e3d-a169-de2ed7fe3206
      - keyword: StereoRotation
        type: 3
        paragraph: para_b5a18498-8151-480d-b567-eb545827179f
      - keyword: LeftImageSequence
        type: 1
        items: 1
        paragraph: para_51d9887c-056e-43fc-90ba-55e2abdd66bd
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_1badca92-a4b3-440a-aeca-6c604bf7877a
      - keyword: RightImageSequence
        type: 1
        items: 1
        paragraph: para_c04f7770-ad60-4838-8b5e-75aa2be5a1a3
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_9791622f-7b16-409f-86ef-9ae1d0323376
