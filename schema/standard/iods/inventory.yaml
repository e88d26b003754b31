# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Inventory
table: A.88.3-1
section: A.88.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f0c50cc9-1cd3-4f00-9ca0-bf6ed0241ab4
  - module: inventory
    entity: Inventory
    usage: M
    paragraph: para_e4af653e-566c-4505-b342-148f02b9e404
  - module: sop_common
    entity: Inventory
    usage: M
    paragraph: para_cbb7e36b-31af-42fb-8cdc-f19faf1f82a8
