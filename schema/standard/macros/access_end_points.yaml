# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Access End Points
table: C.38.2-4
section: C.38.2.4
attributes:
  - keyword: RetrieveAETitle
    type: 3
  - keyword: RetrieveURL
    type: 3
  - keyword: StoredInstanceBaseURI
    type: 3
