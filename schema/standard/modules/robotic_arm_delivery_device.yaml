# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Robotic-Arm Delivery Device
table: C.36.18-1
section: C.36.18
attributes:
  - include: radiation_generation_mode
    paragraph: para_fae3d69c-298a-4766-a09a-2aaf5653d875
  - include: rt_beam_limiting_devices_definition
    paragraph: para_45d53744-8528-4f10-875f-fc3d3ecadcbd
  - include: rt_accessory_holders_definition
    paragraph: para_11375967-484d-4f4b-96a8-0a71a8946b6f
