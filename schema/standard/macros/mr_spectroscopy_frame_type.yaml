# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Frame Type
table: C.8-104
section: C.8.14.3.1
attributes:
  - keyword: MRSpectroscopyFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: mr_spectroscopy_description
