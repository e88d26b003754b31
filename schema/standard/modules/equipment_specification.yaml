# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equipment Specification
table: C.34.6-1
section: C.34.6
attributes:
  - keyword: EquipmentModality
    type: 1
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
  - keyword: ModelSpecificationSequence
    type: 3
    items: 0-n
    attributes:
      - keyword: Manufacturer
        type: 1
      - keyword: ManufacturerRelatedModelGroup
        type: 3
      - keyword: ManufacturerModelName
        type: 1C
        required_if: absent(ManufacturerRelatedModelGroup)
        otherwise: allowed
        sentence: 73892a3c7bba
      - keyword: SoftwareVersions
        type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        attributes:
          - keyword: AccessoryCode
            type: 1
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
