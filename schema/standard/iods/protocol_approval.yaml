# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Protocol Approval
table: A.82.3.1.3-1
section: A.82.3.1.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_cd6b2df5-731b-4563-a4a3-137a3e200c9e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_66979096-7cd4-426a-94a4-52a6adeaa3ea
  - module: sop_common
    entity: Approval
    usage: M
    paragraph: para_ad83597c-2804-4dbb-916c-e291bd9e9f5d
  - module: protocol_approval
    entity: Approval
    usage: M
    paragraph: para_0460e59a-28f2-40c7-991c-87124df16e59
