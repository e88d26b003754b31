# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Template Group
table: A.63-1
section: A.63.3
modules:
  - module: implant_template_group
    entity: Implant Template Group
    usage: M
    paragraph: para_aea8f363-3205-46cb-9ed2-9f9865172732
  - module: sop_common
    entity: Implant Template Group
    usage: M
    paragraph: para_03c511b1-45ac-42e7-8d80-30ef46edfc6b
