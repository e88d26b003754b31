# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Equipment
table: C.8-24
section: C.8.6.1
attributes:
  - keyword: ConversionType
    type: 1
    value_sets:
      - defined:
          - DV
          - DI
          - DF
          - WSD
          - SD
          - SI
          - DRW
          - SYN
        origin: grammar
  - keyword: Modality
    type: 3
  - keyword: SecondaryCaptureDeviceID
    type: 3
  - keyword: SecondaryCaptureDeviceManufacturer
    type: 3
  - keyword: SecondaryCaptureDeviceManufacturerModelName
    type: 3
  - keyword: SecondaryCaptureDeviceSoftwareVersions
    type: 3
  - keyword: VideoImageFormatAcquired
    type: 3
  - keyword: DigitalImageFormatAcquired
    type: 3
