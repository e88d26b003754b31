# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Acquisition Context
table: C.7.6.14-1
section: C.7.6.14
attributes:
  - keyword: AcquisitionContextSequence
    type: 2
    items: 0-n
    paragraph: para_b0780935-0a90-403a-8b30-493c4e4bedd0
    attributes:
      - include: content_item_with_modifiers
        paragraph: para_e312dd5b-7622-48b7-84d4-e53df8227a10
  - keyword: AcquisitionContextDescription
    type: 3
    paragraph: para_03fff138-ae8e-4dbd-84f6-e6562e2545e6
