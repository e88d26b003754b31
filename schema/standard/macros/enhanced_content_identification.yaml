# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Content Identification
table: 10.9.1-1
section: 10.9.1
attributes:
  - keyword: UserContentLabel
    type: 1
  - keyword: ContentDescription
    type: 2
  - include: content_creator
