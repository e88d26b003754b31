# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Equipment Specification
table: C.34.6-1
section: C.34.6
attributes:
  - keyword: EquipmentModality
    type: 1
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
    paragraph: para_925767aa-1df9-473b-bf21-b097fb5d3f3f
  - keyword: ModelSpecificationSequence
    type: 3
    items: 0-n
    paragraph: para_2760cbb1-51f9-44a0-9abd-08f296360f2d
    attributes:
      - keyword: Manufacturer
        type: 1
        paragraph: para_01463fed-cc30-4038-b0ec-76dc956d5e5a
      - keyword: ManufacturerRelatedModelGroup
        type: 3
        paragraph: para_1141aea9-f7b2-44f5-80f3-e728a4cbd15a
      - keyword: ManufacturerModelName
        type: 1C
        required_if: absent(ManufacturerRelatedModelGroup)
        otherwise: allowed
        sentence: 73892a3c7bba
        paragraph: para_43e0b3b3-4a0e-40b5-b4bb-89279d3365d7
      - keyword: SoftwareVersions
        type: 3
        paragraph: para_cd167512-64ad-494f-a501-973a1f3226f7
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_1de34af2-d20e-46df-a146-902661378e28
        attributes:
          - keyword: AccessoryCode
            type: 1
            paragraph: para_b52856fc-851d-410d-8f23-a9bb723656d3
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_4b8dcc71-4354-4799-85c5-06c2c92d58e1
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_bbff8f74-60d1-431a-ad0d-a21ca5b3ccee
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_0683b5fc-158b-486e-bd16-3649811c5465
