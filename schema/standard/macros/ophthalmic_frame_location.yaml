# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Frame Location
table: C.8.17.10-1
section: C.8.17.10.1
attributes:
  - keyword: OphthalmicFrameLocationSequence
    type: 1
    items: 1-n
    paragraph: para_05ffe34b-6c0d-4e16-b6a6-8a06ea6db837
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_f487b0be-997b-4ecb-92f1-e8986ed578eb
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_2169ceb0-fa1d-4e83-9542-b94fd92e4fcc
        attributes:
          - include: code_sequence
            paragraph: para_5ef232c1-3836-474c-a262-8f88b6bfda08
      - keyword: ReferenceCoordinates
        type: 1
        paragraph: para_94a251b9-f230-466c-bd66-5b31e29eecca
      - keyword: DepthOfTransverseImage
        type: 2C
        required_if: OphthalmicImageOrientation == "TRANSVERSE"
        sentence: 808ae5c0fdf8
        paragraph: para_73e976e1-943e-4059-be0e-65b5984178db
      - keyword: OphthalmicImageOrientation
        type: 1
        enumerated:
          - LINEAR
          - NONLINEAR
          - TRANSVERSE
        paragraph: para_8ce407c9-b717-4af1-ad19-19a5d14d5fa9
