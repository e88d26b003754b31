# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated Document Series
table: C.24-1
section: C.24.1
attributes:
  - keyword: Modality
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
    overrides:
      - sc_equipment
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: SeriesNumber
    type: 1
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ProtocolName
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: TreatmentSessionUID
    type: 3
