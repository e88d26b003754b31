# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Assembly Template
table: A.62-1
section: A.62.3
modules:
  - module: implant_assembly_template
    entity: Implant Assembly
    usage: M
    paragraph: para_4658e2a2-b43a-4c93-9e1b-0480bccef1a9
  - module: sop_common
    entity: Implant Assembly
    usage: M
    paragraph: para_69643222-7950-4fcc-87fc-9ee1134a9883
