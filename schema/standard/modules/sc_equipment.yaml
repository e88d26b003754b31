# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Equipment
table: C.8-24
section: C.8.6.1
attributes:
  - keyword: ConversionType
    type: 1
    defined:
      - DV
      - DI
      - DF
      - WSD
      - SD
      - SI
      - DRW
      - SYN
  - keyword: Modality
    type: 3
    defined:
      - AR
      - ASMT
      - AU
      - BDUS
      - BI
      - BMD
      - CR
      - CT
      - CTPROTOCOL
      - DG
      - DOC
      - DX
      - ECG
      - EPS
      - ES
      - FID
      - GM
      - HC
      - HD
      - IO
      - IOL
      - IVOCT
      - IVUS
      - KER
      - KO
      - LEN
      - LS
      - MG
      - MR
      - M3D
      - NM
      - OAM
      - OCT
      - OP
      - OPM
      - OPT
      - OPTBSV
      - OPTENF
      - OPV
      - OSS
      - OT
      - PLAN
      - PR
      - PT
      - PX
      - REG
      - RESP
      - RF
      - RG
      - RTDOSE
      - RTIMAGE
      - RTINTENT
      - RTPLAN
      - RTRAD
      - RTRECORD
      - RTSEGANN
      - RTSTRUCT
      - RWV
      - SEG
      - SM
      - SMR
      - SR
      - SRF
      - STAIN
      - TEXTUREMAP
      - TG
      - US
      - VA
      - XA
      - XC
    overrides:
      - general_series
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
