# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ocular Region Imaged
table: C.8.17.5-1
section: C.8.17.5
attributes:
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
    paragraph: para_76e45c24-1332-426c-a59a-76115e579019
  - keyword: RelativeImagePositionCodeSequence
    type: 2C
    required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate)
    otherwise: allowed
    sentence: a8a36048d47e
    origin: reading
    items: 1
    paragraph: para_a4324f78-c730-4e36-9514-c6bcfd94361b
    attributes:
      - include: code_sequence
        paragraph: para_212744b4-a3df-4c2c-935a-c07a45f8c080
  - keyword: OphthalmicAnatomicReferencePointXCoordinate
    type: 2C
    required_if: OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 183a05eddaaa
    paragraph: para_ac2f8205-5fce-4e17-b607-2d041afa2d52
  - keyword: OphthalmicAnatomicReferencePointYCoordinate
    type: 2C
    required_if: OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 183a05eddaaa
    paragraph: para_f3814b1b-38dc-42b9-be29-443ceb0e303a
  - include: general_anatomy_mandatory
    paragraph: para_d74c5bdb-6099-41f2-9197-042d2f3e82cc
