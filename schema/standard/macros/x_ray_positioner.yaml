# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Positioner
table: C.8.19.6-10
section: C.8.19.6.10
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    items: 1
    paragraph: para_fd5da7d3-5e39-4d6c-b2f9-db3a14ab1ace
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: PositionerType == "CARM"
        sentence: 9d4cb2a9fced
        paragraph: para_d4bebdca-5466-49c1-a570-f9a6696697a6
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: PositionerType == "CARM"
        sentence: 9d4cb2a9fced
        paragraph: para_ded388d9-dba0-4d1e-a229-489c96536b3b
      - keyword: ColumnAngulationPatient
        type: 1C
        required_if: PositionerType == "COLUMN"
        sentence: d499db62c10f
        paragraph: para_1d081588-d66a-444e-8319-30960602f5e4
