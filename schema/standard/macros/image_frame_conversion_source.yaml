# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Frame Conversion Source
table: C.7.6.16.2.25.3-1
section: C.7.6.16.2.25.3
attributes:
  - keyword: ConversionSourceAttributesSequence
    type: 1
    items: 1
    attributes:
      - include: image_sop_instance_reference
