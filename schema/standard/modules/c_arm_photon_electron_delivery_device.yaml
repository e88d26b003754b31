# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: C-Arm Photon-Electron Delivery Device
table: C.36.14-1
section: C.36.14
attributes:
  - keyword: RadiationSourceAxisDistance
    type: 1
  - include: radiation_generation_mode
  - include: rt_beam_limiting_devices_definition
  - include: wedges_definition
  - include: compensators_definition
  - include: blocks_definition
  - include: rt_accessory_holders_definition
  - include: general_accessories_definition
  - include: boluses_definition
