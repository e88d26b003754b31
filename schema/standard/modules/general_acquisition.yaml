# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Acquisition
table: C.7.10.1-1
section: C.7.10.1
attributes:
  - keyword: AcquisitionUID
    type: 3
    paragraph: para_f3af1688-76cd-4ca5-970e-6780293c886f
  - keyword: AcquisitionNumber
    type: 3
    paragraph: para_60848ddb-641c-4c4e-a059-f329100ef248
  - keyword: AcquisitionDate
    type: 3
    paragraph: para_a1ed21b8-c32e-4c06-91b1-411d10b063b9
  - keyword: AcquisitionTime
    type: 3
    paragraph: para_ca45fade-623a-42c7-b3d0-8c3ae0b6e930
  - keyword: AcquisitionDateTime
    type: 3
    paragraph: para_c7f35d4d-63be-4604-a00b-1c5dcd80da1d
  - keyword: AcquisitionDuration
    type: 3
    paragraph: para_d476202c-e74b-4ef1-b2b8-6004279040af
  - keyword: ImagesInAcquisition
    type: 3
    paragraph: para_4446659f-449e-4157-bd55-79fcddeacb53
  - keyword: IrradiationEventUID
    type: 3
    paragraph: para_0e9c35d5-34f9-42ab-8812-46d1e9959ed7
