# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Vectors
table: C.27-3
section: C.27.3
attributes:
  - keyword: NumberOfVectors
    type: 1
    paragraph: para_2f978ae6-0e4e-48d2-80ed-f063b13dea6c
  - keyword: VectorDimensionality
    type: 1
    paragraph: para_36da1f16-5740-48a6-8866-36ba3003224b
  - keyword: VectorAccuracy
    type: 3
    paragraph: para_0dbfb8a0-7a50-4aba-8b02-3a3b31ad62bb
  - keyword: VectorCoordinateData
    type: 1
    paragraph: para_85f8c4a1-11b3-4508-b83c-1abf1ec20060
