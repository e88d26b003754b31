# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Series Keys
table: F.5-3
section: F.5.3
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_b11a9a20-4d8b-4efc-9245-075760664ee8
  - keyword: Modality
    type: 1
    paragraph: para_5be6e85c-e695-44d0-b952-97d35f5ca720
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_b7426b8e-d36e-418a-924c-8b28fb7c467b
  - keyword: SeriesNumber
    type: 1
    paragraph: para_bbce467f-682b-42f8-9bd2-71bbcb906ccd
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_86fd0881-47eb-45ef-a75f-8ac586f1eadf
    attributes:
      - include: image_pixel_macro
        paragraph: para_359c14a4-e044-42c4-9c6d-9e755dbbb2a3
  - wildcard: any
