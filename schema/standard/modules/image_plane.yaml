# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Plane
table: C.7-10
section: C.7.6.2
attributes:
  - keyword: PixelSpacing
    type: 1
    paragraph: para_09be5138-c425-4b3a-b186-4deffbb7cb52
  - keyword: ImageOrientationPatient
    type: 1
    paragraph: para_5c1047cf-bfee-45ae-ac55-25d4fda02a33
  - keyword: ImagePositionPatient
    type: 1
    paragraph: para_4527eedd-9f70-4d9e-8b6d-1ca90e539ed3
  - keyword: SliceThickness
    type: 2
    paragraph: para_7f9e1890-b7bc-4f86-bf7d-e77beea6cbfe
  - keyword: SpacingBetweenSlices
    type: 3
    paragraph: para_b463d699-93b3-4bd3-b362-2d109f1e5d3a
  - keyword: SliceLocation
    type: 3
    paragraph: para_2b9e9c7e-1951-4216-8da5-170999d00061
