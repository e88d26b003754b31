# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Geometry
table: C.8.19.6-14
section: C.8.19.6.14
attributes:
  - keyword: XRayGeometrySequence
    type: 1
    items: 1
    paragraph: para_11c18f5f-7a5f-4c23-ba85-457e640a7873
    attributes:
      - keyword: DistanceSourceToIsocenter
        type: 1
        paragraph: para_7d774ca4-acf4-45b3-ab53-e9b4132ddce1
      - keyword: DistanceSourceToDetector
        type: 1
        paragraph: para_1245da37-fd2e-4e60-a3f8-8a5037d51f58
