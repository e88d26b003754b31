# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Presentation State Shutter
table: C.11.20-1
section: C.11.20
attributes:
  - keyword: FrameDisplayShutterSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 7752b6623117
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - include: display_shutter_macro
