# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Acquisition Device
table: C.36.28-1
section: C.36.28
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1C
    required_if: fact(has_equipment_mapping)
    sentence: e907fe015d12
    origin: reading
  - include: rt_patient_support_devices
  - include: rt_accessory_holders_definition
  - include: general_accessories_definition
  - include: rt_beam_limiting_devices_definition
  - include: patient_position_acquisition_device
