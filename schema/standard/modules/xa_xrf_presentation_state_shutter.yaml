# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Presentation State Shutter
table: C.11.20-1
section: C.11.20
attributes:
  - keyword: FrameDisplayShutterSequence
    type: 1
    items: 1-n
    paragraph: para_d58d1796-85d9-41a4-b7d0-866683ff9549
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 7752b6623117
        items: 1-n
        paragraph: para_93c220fc-d17e-42ad-ae1a-0e38840f50fc
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_6d5d936f-7050-48bb-a4bb-606613273cef
      - include: display_shutter_macro
        paragraph: para_72817d1d-a0aa-4b95-88dd-cc849fce9582
