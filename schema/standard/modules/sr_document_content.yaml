# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SR Document Content
table: C.17-4
section: C.17.3
attributes:
  - include: document_content
    paragraph: para_b94776eb-06db-49ca-8a76-2764c695d888
  - include: document_relationship
    paragraph: para_c9f78055-5e59-4ed0-aff3-9a84a7543f4b
