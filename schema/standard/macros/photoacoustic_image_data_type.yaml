# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Image Data Type
table: C.8.34.5.3-1
section: C.8.34.5.3
attributes:
  - keyword: ImageDataTypeSequence
    type: 1
    items: 1-n
    paragraph: para_0409e0c4-a881-41f9-aa8d-fe0b5039d3c9
    attributes:
      - keyword: ImageDataTypeCodeSequence
        type: 1
        paragraph: para_a37e8156-1f53-4320-9f06-913ac7e85ff9
        attributes:
          - include: code_sequence
            paragraph: para_bd80e366-e59c-44d7-bd79-1fb880e0d0c1
