# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_2c74bf2a-c1d1-4e7a-89a3-1bab697e6b9e
  - keyword: Modality
    type: 3
    defined:
      - ANN
      - AR
      - ASMT
      - AU
      - BDUS
      - BI
      - BMD
      - CFM
      - CR
      - CT
      - CTPROTOCOL
      - DMS
      - DG
      - DOC
      - DX
      - ECG
      - EEG
      - EMG
      - EOG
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
      - PA
      - PLAN
      - POS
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
      - XAPROTOCOL
      - XC
    overrides:
      - general_series
    paragraph: para_ae37c804-87a0-42ec-a150-a16a92520fdc
  - keyword: SecondaryCaptureDeviceID
    type: 3
    paragraph: para_3ee3565b-403e-4493-b6f5-14eea6aeac69
  - keyword: SecondaryCaptureDeviceManufacturer
    type: 3
    paragraph: para_8dfde123-6705-4871-a887-218ae4205c8f
  - keyword: SecondaryCaptureDeviceManufacturerModelName
    type: 3
    paragraph: para_3edd8353-d631-4ee8-94fa-4f2a593b7ece
  - keyword: SecondaryCaptureDeviceSoftwareVersions
    type: 3
    paragraph: para_59cfe419-b317-4165-a650-df6f5a6754f0
  - keyword: VideoImageFormatAcquired
    type: 3
    paragraph: para_9a4e6312-5680-4b1f-a4c5-90dac3e99cfb
  - keyword: DigitalImageFormatAcquired
    type: 3
    paragraph: para_094f3dfa-6480-4c8a-8e09-71a8fd2a0aaa
