# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Identification
table: C.11.10-1
section: C.11.10
attributes:
  - keyword: PresentationCreationDate
    type: 1
    paragraph: para_b79f2482-75ed-4b20-b5fb-6a1d58eeedb3
  - keyword: PresentationCreationTime
    type: 1
    paragraph: para_0e6f9676-bfb7-42cd-a608-6cb4639668ed
  - include: content_identification
    paragraph: para_35b23da3-11bc-40f0-9a18-8909b028732e
