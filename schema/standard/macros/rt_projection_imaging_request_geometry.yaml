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
    required_if: unread
    otherwise: unknown
    sentence: 5f2a545e5c53
    attributes:
      - include: matrix_based_rt_imaging_geometry
  - keyword: ImagingDeviceLocationParameterSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: da9a652223eb
    attributes:
      - keyword: ReferencedRadiationRTControlPointIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3e467ccdd847
      - include: parameterized_rt_imaging_geometry
