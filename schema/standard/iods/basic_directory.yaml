# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Directory
table: F.3-1
section: F.3.1
modules:
  - module: file_set_identification
    entity: Directory
    usage: M
    paragraph: para_6d8e5dd9-a2a7-478d-b98c-ff1676ca99d7
  - module: directory_information
    entity: Directory
    usage: U
    paragraph: para_daf4753c-13bc-4dcc-b68b-2ac913bc1e23
