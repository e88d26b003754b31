# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Extended Content Identification
table: 10.9.2-1
section: 10.9.2
attributes:
  - keyword: UserContentLongLabel
    type: 1
  - keyword: ContentDescription
    type: 2
  - include: content_creator
