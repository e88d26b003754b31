# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Identification
table: C.11.10-1
section: C.11.10
attributes:
  - keyword: PresentationCreationDate
    type: 1
  - keyword: PresentationCreationTime
    type: 1
  - include: content_identification
