# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Robotic-Arm Delivery Device
table: C.36.18-1
section: C.36.18
attributes:
  - include: radiation_generation_mode
  - include: rt_beam_limiting_devices_definition
  - include: rt_accessory_holders_definition
