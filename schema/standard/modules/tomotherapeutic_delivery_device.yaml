# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tomotherapeutic Delivery Device
table: C.36.16-1
section: C.36.16
attributes:
  - keyword: RadiationSourceAxisDistance
    type: 1
  - include: radiation_generation_mode
  - include: rt_beam_limiting_devices_definition
