# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image Frame Imaging Device Position
table: C.36.2.4.9-1
section: C.36.2.4.9
attributes:
  - keyword: RTImageFrameImagingDevicePositionSequence
    type: 1
    items: 1
    paragraph: para_af9642dd-0122-4569-90db-11fc517c47b0
    attributes:
      - include: matrix_based_rt_imaging_geometry
        paragraph: para_e981ee0d-5696-45dc-9e30-6e6d48acd2b1
