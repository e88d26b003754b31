# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Definition
table: C.23.1-1
section: C.23.1
attributes:
  - keyword: HangingProtocolName
    type: 1
  - keyword: HangingProtocolDescription
    type: 1
  - keyword: HangingProtocolLevel
    type: 1
    enumerated:
      - MANUFACTURER
      - SITE
      - USER_GROUP
      - SINGLE_USER
  - keyword: HangingProtocolCreator
    type: 1
  - keyword: HangingProtocolCreationDateTime
    type: 1
  - keyword: HangingProtocolDefinitionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: Modality
        type: 1C
        required_if: absent(AnatomicRegionSequence)
        otherwise: allowed
        sentence: 1a7cddb260ce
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
      - keyword: AnatomicRegionSequence
        type: 1C
        required_if: absent(Modality)
        otherwise: allowed
        sentence: cb3fda91b153
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: Laterality
        type: 2C
        required_if: present(AnatomicRegionSequence)
        sentence: 833889714af6
        enumerated:
          - R
          - L
          - B
          - U
      - keyword: ProcedureCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
      - keyword: ReasonForRequestedProcedureCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: NumberOfPriorsReferenced
    type: 1
  - keyword: ImageSetsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ImageSetSelectorSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ImageSetSelectorUsageFlag
            type: 1
            enumerated:
              - MATCH
              - NO_MATCH
          - keyword: SelectorAttribute
            type: 1
          - keyword: SelectorAttributeVR
            type: 1
          - include: hanging_protocol_selector_attribute_context
          - include: hanging_protocol_selector_attribute_value
          - keyword: SelectorValueNumber
            type: 1
      - keyword: TimeBasedImageSetsSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ImageSetNumber
            type: 1
          - keyword: ImageSetSelectorCategory
            type: 1
            enumerated:
              - RELATIVE_TIME
              - ABSTRACT_PRIOR
          - keyword: RelativeTime
            type: 1C
            required_if: ImageSetSelectorCategory == "RELATIVE_TIME"
            sentence: dee4a473c3a6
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
          - keyword: AbstractPriorValue
            type: 1C
            required_if: ImageSetSelectorCategory == "ABSTRACT_PRIOR" and absent(AbstractPriorCodeSequence)
            sentence: e2a53665487b
          - keyword: AbstractPriorCodeSequence
            type: 1C
            required_if: ImageSetSelectorCategory == "ABSTRACT_PRIOR" and absent(AbstractPriorValue)
            sentence: eb7171e96424
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ImageSetLabel
            type: 3
  - keyword: HangingProtocolUserIdentificationCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: HangingProtocolUserGroupName
    type: 3
  - keyword: SourceHangingProtocolSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
