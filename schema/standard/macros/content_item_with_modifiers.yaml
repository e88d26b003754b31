# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Item with Modifiers
table: 10.2.1-1
section: 10.2.1
attributes:
  - include: content_item
    paragraph: para_9751d0cd-4246-46a0-8887-0e75503665c0
  - keyword: ContentItemModifierSequence
    type: 3
    items: 1-n
    paragraph: para_344896a5-21e5-4c58-a8e7-7dfc5a14063c
    attributes:
      - include: content_item
        paragraph: para_00282c0a-9d44-49d4-9e03-b49db3d51191
