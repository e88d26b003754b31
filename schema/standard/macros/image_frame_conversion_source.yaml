# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Frame Conversion Source
table: C.7.6.16.2.25.3-1
section: C.7.6.16.2.25.3
attributes:
  - keyword: ConversionSourceAttributesSequence
    type: 1
    items: 1
    paragraph: para_4dbb583c-5249-44e7-a8fa-06baa879a729
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_14b18196-1546-4c8f-ba4c-ebcbe3593e5a
