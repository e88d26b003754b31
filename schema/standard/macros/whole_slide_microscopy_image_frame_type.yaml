# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Whole Slide Microscopy Image Frame Type
table: C.8.12.9-1
section: C.8.12.9
attributes:
  - keyword: WholeSlideMicroscopyImageFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_9e4e82c3-8b87-4d7f-bb39-c86f67390fa3
    attributes:
      - keyword: FrameType
        type: 1
        value_sets:
          - defined:
              - VOLUME
              - LABEL
              - OVERVIEW
              - THUMBNAIL
            position: 3
          - defined:
              - NONE
              - RESAMPLED
            position: 4
        paragraph: para_bd6829e6-9953-4b6a-8ad9-28e1993b66fa
