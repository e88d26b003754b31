# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Support Devices
table: C.36.2.2.2-1
section: C.36.2.2.2
attributes:
  - keyword: NumberOfPatientSupportDevices
    type: 1
  - keyword: PatientSupportDevicesSequence
    type: 1C
    required_if: NumberOfPatientSupportDevices != 0
    sentence: 54b4699a49f1
    checks:
      - require: count(this) == NumberOfPatientSupportDevices
        sentence: b8ca45df42e7
    attributes:
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - include: device_model
      - include: device_identification
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
