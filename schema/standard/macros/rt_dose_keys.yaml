# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Dose Keys
table: F.5-19
section: F.5.19
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_c68248d1-2ea4-4d17-b11e-5b88e3136782
  - keyword: InstanceNumber
    type: 1
    paragraph: para_8c6432e0-4398-40f1-a619-09f01b84e198
  - keyword: DoseSummationType
    type: 1
    paragraph: para_61b9d9b1-0b53-40a3-a4e7-f5647bca0dd9
  - keyword: DoseComment
    type: 3
    paragraph: para_caa11ed5-49e3-491c-992a-7285143e7b48
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_9892734c-a5bb-48e3-a0c6-b3847a472567
    attributes:
      - include: image_pixel_macro
        paragraph: para_3e08e62c-c095-4b18-9a07-a11e31ac9872
  - wildcard: any
