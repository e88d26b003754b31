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
    required_if: unread
    otherwise: unknown
    sentence: 425d65fcadda
    attributes:
      - keyword: DeviceIndex
        type: 1
      - include: device_model
      - include: device_identification
      - keyword: ConceptualVolumeSequence
        type: 2
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
