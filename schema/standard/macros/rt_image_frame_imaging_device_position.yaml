# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame Imaging Device Position
table: C.36.2.4.9-1
section: C.36.2.4.9
attributes:
  - keyword: RTImageFrameImagingDevicePositionSequence
    type: 1
    items: 1
    attributes:
      - include: matrix_based_rt_imaging_geometry
