# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tomotherapeutic Delivery Device
table: C.36.16-1
section: C.36.16
attributes:
  - keyword: RadiationSourceAxisDistance
    type: 1
    paragraph: para_492b7ed8-220a-45c0-a20d-5990cbef188b
  - include: radiation_generation_mode
    paragraph: para_449c9198-4c51-4e58-9c30-ee778da8e6ae
  - include: rt_beam_limiting_devices_definition
    paragraph: para_29ed9486-badb-4adf-960c-557cf80a0938
