# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SR Document Content
table: C.17-4
section: C.17.3
attributes:
  - include: document_content
  - include: document_relationship
