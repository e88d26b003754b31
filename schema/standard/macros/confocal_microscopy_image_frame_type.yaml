# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Confocal Microscopy Image Frame Type
table: C.8.35.4.1-1
section: C.8.35.4.1
attributes:
  - keyword: ConfocalMicroscopyImageFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_a7445bbb-fbef-44f7-b7e9-fbfb6eac6874
    attributes:
      - keyword: FrameType
        type: 1
        value_sets:
          - defined:
              - VOLUME
              - THUMBNAIL
              - NONTILED
            position: 3
          - defined:
              - NONE
              - RESAMPLED
            position: 4
        paragraph: para_a657cb98-0df4-492f-8a0e-310aa7f5dbe3
