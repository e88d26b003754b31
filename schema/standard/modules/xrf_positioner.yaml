# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XRF Positioner
table: C.8-31
section: C.8.7.6
attributes:
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_2878a845-7302-4a55-a1ce-b54bb69d8908
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_11bb7186-4b2b-4a00-ab91-3f1d2c65336d
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
    paragraph: para_0976a65d-988c-4130-b680-41ccfc22f81f
  - keyword: ColumnAngulation
    type: 3
    paragraph: para_bae608ad-5620-47ea-a22e-c076d2d2c43e
