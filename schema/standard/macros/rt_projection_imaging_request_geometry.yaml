# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Projection Imaging Request Geometry
table: C.36.2.4.1-1
section: C.36.2.4.1
attributes:
  - keyword: ImagingSourceLocationSpecificationType
    type: 1
    enumerated:
      - ABSOLUTE_MATRIX
      - ABSOLUTE_PARAMS
      - RELATIVE_PARAMS
    paragraph: para_24b19afa-5b12-402f-a568-693ea2d5b629
  - keyword: ImagingDeviceLocationMatrixSequence
    type: 1C
    required_if: ImagingSourceLocationSpecificationType == "ABSOLUTE_MATRIX"
    sentence: a9c90e60dd78
    items: 1
    paragraph: para_a9064fb3-e8b8-4f9b-a19a-257a07da883e
    attributes:
      - include: matrix_based_rt_imaging_geometry
        paragraph: para_bca6bb81-b85f-44f8-8d63-99ffb5e2ea08
  - keyword: ImagingDeviceLocationParameterSequence
    type: 1C
    required_if: ImagingSourceLocationSpecificationType in ("ABSOLUTE_PARAMS", "RELATIVE_PARAMS")
    sentence: 07ae8208cdf8
    items: 1
    paragraph: para_98abd05f-6565-4aba-89af-5809275ba926
    attributes:
      - keyword: ReferencedRadiationRTControlPointIndex
        type: 1C
        required_if: ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS"
        sentence: b6f24b97d806
        paragraph: para_d8b28f3e-2697-4858-a927-6390f3ef8d97
      - include: parameterized_rt_imaging_geometry
        paragraph: para_a2cbbd02-4f92-46ed-89f6-631fb5b059ea
