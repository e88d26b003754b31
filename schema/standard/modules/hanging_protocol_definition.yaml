# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol Definition
table: C.23.1-1
section: C.23.1
attributes:
  - keyword: HangingProtocolName
    type: 1
    paragraph: para_08db3267-5ea6-4ad7-b889-d48deb81afc8
  - keyword: HangingProtocolDescription
    type: 1
    paragraph: para_6d8c5bae-5ea0-424f-87b5-c2dc6464f1c8
  - keyword: HangingProtocolLevel
    type: 1
    enumerated:
      - MANUFACTURER
      - SITE
      - USER_GROUP
      - SINGLE_USER
    paragraph: para_4b314430-fec7-4cbb-a777-0654ff35cba6
  - keyword: HangingProtocolCreator
    type: 1
    paragraph: para_0878d92c-6841-49df-8358-ba8d3e2d1019
  - keyword: HangingProtocolCreationDateTime
    type: 1
    paragraph: para_51949470-9c9e-4f6c-82ba-534dce250485
  - keyword: HangingProtocolDefinitionSequence
    type: 1
    items: 1-n
    paragraph: para_05977a2e-2a34-428a-9f38-10e5ca284612
    attributes:
      - keyword: Modality
        type: 1C
        required_if: absent(AnatomicRegionSequence)
        otherwise: allowed
        sentence: 1a7cddb260ce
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
        paragraph: para_d95e1da6-4030-469d-883a-d6ada07e20c9
      - keyword: AnatomicRegionSequence
        type: 1C
        required_if: absent(Modality)
        otherwise: allowed
        sentence: cb3fda91b153
        items: 1-n
        paragraph: para_46d8b1b1-dfeb-43d0-b111-fbb46fcfab21
        attributes:
          - include: code_sequence
            paragraph: para_9be7ffc8-b4a4-4938-b98d-13e184f81745
      - keyword: Laterality
        type: 2C
        required_if: present(AnatomicRegionSequence)
        sentence: 833889714af6
        enumerated:
          - R
          - L
          - B
          - U
        paragraph: para_dc875ce9-c42e-4f76-a429-dfe10121e164
      - keyword: ProcedureCodeSequence
        type: 2
        items: 0-n
        paragraph: para_174da765-5e1e-4137-9850-23fc7488e2c0
        attributes:
          - include: code_sequence
            paragraph: para_ac860016-8ff9-479f-ae04-10365a8473fb
      - keyword: ReasonForRequestedProcedureCodeSequence
        type: 2
        items: 0-n
        paragraph: para_d58295f5-a604-4980-b67f-9f350fbf3934
        attributes:
          - include: code_sequence
            paragraph: para_53432c21-4fe5-457e-b1b0-f61a6fcd6bae
  - keyword: NumberOfPriorsReferenced
    type: 1
    paragraph: para_86c1e0a1-b026-456a-8eaa-006e69a347f0
  - keyword: ImageSetsSequence
    type: 1
    items: 1-n
    paragraph: para_872b7b61-cbcd-433e-a9c4-cb2b39c3a870
    attributes:
      - keyword: ImageSetSelectorSequence
        type: 1
        items: 1-n
        paragraph: para_d6603447-5caf-48db-8584-7036c45a052f
        attributes:
          - keyword: ImageSetSelectorUsageFlag
            type: 1
            enumerated:
              - MATCH
              - NO_MATCH
            paragraph: para_54848ca2-682e-47cd-9757-e080b640f64c
          - keyword: SelectorAttribute
            type: 1
            paragraph: para_954fffc7-adf3-41d2-94cb-bcc541012fa5
          - keyword: SelectorAttributeVR
            type: 1
            enumerated:
              - AE
              - AS
              - AT
              - CS
              - DA
              - DS
              - DT
              - FD
              - FL
              - IS
              - LO
              - LT
              - OB
              - OD
              - OF
              - OL
              - OV
              - OW
              - PN
              - SH
              - SL
              - SQ
              - SS
              - ST
              - SV
              - TM
              - UC
              - UI
              - UL
              - UN
              - UR
              - US
              - UT
              - UV
            paragraph: para_a84c9788-eaec-46b4-81e2-ef2c5a03eec5
          - include: hanging_protocol_selector_attribute_context
            paragraph: para_2391cfeb-72ef-4b0e-9b3a-440cf7b112e5
          - include: hanging_protocol_selector_attribute_value
            paragraph: para_1902322d-33c0-492f-ab79-a31acdf434e4
          - keyword: SelectorValueNumber
            type: 1
            paragraph: para_e4e63fe2-e3fa-48ab-9988-f878eafbcaa3
      - keyword: TimeBasedImageSetsSequence
        type: 1
        items: 1-n
        paragraph: para_f9e1e0e2-0cfa-4ea0-b93b-aa2e18a68c99
        attributes:
          - keyword: ImageSetNumber
            type: 1
            paragraph: para_ccdee79b-1cfb-4856-b798-6f7732e906d5
          - keyword: ImageSetSelectorCategory
            type: 1
            enumerated:
              - RELATIVE_TIME
              - ABSTRACT_PRIOR
            paragraph: para_f78e4527-189c-4e2a-bc7f-bddc889fb379
          - keyword: RelativeTime
            type: 1C
            required_if: ImageSetSelectorCategory == "RELATIVE_TIME"
            sentence: dee4a473c3a6
            paragraph: para_59dc9ce5-0a62-4e83-8e46-acfa22c00413
          - keyword: RelativeTimeUnits
            type: 1C
            required_if: present(RelativeTime)
            sentence: 913b8eccdae4
            enumerated:
              - SECONDS
              - MINUTES
              - HOURS
              - DAYS
              - WEEKS
              - MONTHS
              - YEARS
            paragraph: para_0113cc91-3ab4-485c-b068-ee5a960dbbdc
          - keyword: AbstractPriorValue
            type: 1C
            required_if: ImageSetSelectorCategory == "ABSTRACT_PRIOR" and absent(AbstractPriorCodeSequence)
            sentence: e2a53665487b
            paragraph: para_46ef1269-8060-47b2-8ec6-006818615d07
          - keyword: AbstractPriorCodeSequence
            type: 1C
            required_if: ImageSetSelectorCategory == "ABSTRACT_PRIOR" and absent(AbstractPriorValue)
            sentence: eb7171e96424
            items: 1
            paragraph: para_b799e973-9923-4725-9b3c-7f2462368d69
            attributes:
              - include: code_sequence
                paragraph: para_a53b00fe-9273-4f99-a0aa-e3f0bb3d7e3c
          - keyword: ImageSetLabel
            type: 3
            paragraph: para_53da867d-4080-4c5e-8b32-43e0568d9eb2
  - keyword: HangingProtocolUserIdentificationCodeSequence
    type: 2
    items: 0-1
    paragraph: para_06f3006d-8298-4cde-ae80-60d145a32713
    attributes:
      - include: code_sequence
        paragraph: para_32930079-0393-43d4-bdac-a6eee1edf15b
  - keyword: HangingProtocolUserGroupName
    type: 3
    paragraph: para_a1a87d74-f2f6-4aa9-b29c-4fc35280ebe4
  - keyword: SourceHangingProtocolSequence
    type: 3
    items: 1
    paragraph: para_23c61845-09e0-457c-9efd-c1a315928fa9
    attributes:
      - include: sop_instance_reference
        paragraph: para_4ace52aa-9a2e-4fa8-8561-81429ab4fb97
