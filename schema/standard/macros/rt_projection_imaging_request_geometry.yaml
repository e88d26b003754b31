# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Projection Imaging Request Geometry
table: C.36.2.4.1-1
section: C.36.2.4.1
attributes:
  - keyword: ImagingSourceLocationSpecificationType
    type: 1
  - keyword: ImagingDeviceLocationMatrixSequence
    type: 1C
    required_if: ImagingSourceLocationSpecificationType == "ABSOLUTE_MATRIX"
    sentence: a9c90e60dd78
    items: 1
    attributes:
      - include: matrix_based_rt_imaging_geometry
  - keyword: ImagingDeviceLocationParameterSequence
    type: 1C
    required_if: ImagingSourceLocationSpecificationType in ("ABSOLUTE_PARAMS", "RELATIVE_PARAMS")
    sentence: 07ae8208cdf8
    items: 1
    attributes:
      - keyword: ReferencedRadiationRTControlPointIndex
        type: 1C
        required_if: ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS"
        sentence: b6f24b97d806
      - include: parameterized_rt_imaging_geometry
