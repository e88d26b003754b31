# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Table
table: C.8-29
section: C.8.7.4
attributes:
  - keyword: TableMotion
    type: 2
    defined:
      - STATIC
      - DYNAMIC
    paragraph: para_e9ecfee9-f795-482c-bd81-3898a25dea93
  - keyword: TableVerticalIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
    paragraph: para_1d17cb7a-8931-4344-a1fd-5d2d2fc31227
  - keyword: TableLongitudinalIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
    paragraph: para_32dbd7cd-312b-4f8e-a095-3127b16519a8
  - keyword: TableLateralIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
    paragraph: para_8a054534-ca45-4f6b-8e61-197f84e90ba3
  - keyword: TableAngle
    type: 3
    paragraph: para_a43e4529-47a7-4f88-96fa-bf647cf9e70e
