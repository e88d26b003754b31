# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Grid Description
table: C.8-36b
section: C.8.7.11
attributes:
  - keyword: GridAbsorbingMaterial
    type: 3
    paragraph: para_4080b8fc-a01c-4275-b3df-10a8e163419b
  - keyword: GridSpacingMaterial
    type: 3
    paragraph: para_d58a987a-8ac9-4223-b98e-d4f7c028de13
  - keyword: GridThickness
    type: 3
    paragraph: para_22789ef3-3b55-4378-9316-8f8a1e77f752
  - keyword: GridPitch
    type: 3
    paragraph: para_9c75d0b5-35b2-43c6-b1e3-ecf85918caa7
  - keyword: GridAspectRatio
    type: 3
    paragraph: para_a74862ef-c253-400d-9be9-88e4641585a8
  - keyword: GridPeriod
    type: 3
    paragraph: para_e6135707-e0fe-4ff5-87be-c33f02e9667c
  - keyword: GridFocalDistance
    type: 3
    paragraph: para_466eacf8-f532-4711-812d-b7c067b09b7e
  - keyword: GridID
    type: 3
    paragraph: para_0fa888ea-7f4b-43da-9a26-8f3c655d7591
