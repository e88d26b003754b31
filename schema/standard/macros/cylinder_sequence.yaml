# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Cylinder Sequence
table: C.8.25.6.1-1
section: C.8.25.6.1
attributes:
  - keyword: CylinderSequence
    type: 1C
    required_if: fact(cylinder_measured)
    sentence: c2f714d290bf
    items: 1
    paragraph: para_53e100fb-feec-45ea-821d-d163ffdefed1
    attributes:
      - keyword: CylinderPower
        type: 1
        paragraph: para_47dc1409-2cf9-46ce-b5de-44d51dfeffbc
      - keyword: CylinderAxis
        type: 1
        paragraph: para_a750f6d3-948f-444f-9179-c2679d4d1ec1
