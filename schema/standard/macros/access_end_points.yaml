# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Access End Points
table: C.38.2-4
section: C.38.2.4
attributes:
  - keyword: RetrieveAETitle
    type: 3
    paragraph: para_984337c5-da95-49f3-9688-7277e8b7beb3
  - keyword: RetrieveURL
    type: 3
    paragraph: para_f9ffdb47-efa0-4762-9abd-f7fe8ac87998
  - keyword: StoredInstanceBaseURI
    type: 3
    paragraph: para_1d927da3-61eb-4471-92e7-1093b0e8a5d9
