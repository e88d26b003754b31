# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated Document Series
table: C.24-1
section: C.24.1
attributes:
  - keyword: Modality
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
    overrides:
      - sc_equipment
    paragraph: para_c7df71fb-ca76-46d2-ae27-48f595654509
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_65d2f69a-ad77-4bfb-83b7-ac9df6ba20f0
  - keyword: SeriesNumber
    type: 1
    paragraph: para_ab6ae104-87e3-4e07-aa91-ec5415d9e759
  - keyword: SeriesDate
    type: 3
    paragraph: para_fca08e95-4cbe-41de-854a-f0c0728d1801
  - keyword: SeriesTime
    type: 3
    paragraph: para_00a6db37-9c7c-40ec-be05-963ab05f8395
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    items: 1
    paragraph: para_59fdb24c-6e36-4f21-9783-17c2d17254e8
    attributes:
      - include: sop_instance_reference
        paragraph: para_5469800c-878e-4901-8cca-d7d3daba1086
  - keyword: ProtocolName
    type: 3
    paragraph: para_fcd63173-f7cd-454a-bfed-ddf68f396ee6
  - keyword: SeriesDescription
    type: 3
    paragraph: para_ea735d2c-b286-42f2-8e22-70d439eff628
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    paragraph: para_faa7121d-253b-43d2-8c8f-fbc2c83df242
    attributes:
      - include: code_sequence
        paragraph: para_ba9f89e0-37f6-451e-aae4-f1c2b256a0bd
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_4f5188d3-7129-4b9d-a9a1-fdce841b61ff
    attributes:
      - include: request_attributes
        paragraph: para_0b78246b-201b-4192-8119-8183297ceccc
  - include: performed_procedure_step_summary
    paragraph: para_c87684b7-0700-41f3-bf63-25ad305240c4
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_b128eae0-7596-4649-ae74-52ec5e93c442
