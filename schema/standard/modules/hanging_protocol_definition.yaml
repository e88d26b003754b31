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
    value_sets:
      - enumerated:
          - MANUFACTURER
          - SITE
          - USER_GROUP
          - SINGLE_USER
        origin: grammar
  - keyword: HangingProtocolCreator
    type: 1
  - keyword: HangingProtocolCreationDateTime
    type: 1
  - keyword: HangingProtocolDefinitionSequence
    type: 1
    attributes:
      - keyword: Modality
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e73b75c114b6
      - keyword: AnatomicRegionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2e5be0b188f6
        attributes:
          - include: code_sequence
      - keyword: Laterality
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 8dca38e6122f
        value_sets:
          - enumerated:
              - R
              - L
              - B
              - U
            origin: grammar
      - keyword: ProcedureCodeSequence
        type: 2
        attributes:
          - include: code_sequence
      - keyword: ReasonForRequestedProcedureCodeSequence
        type: 2
        attributes:
          - include: code_sequence
  - keyword: NumberOfPriorsReferenced
    type: 1
  - keyword: ImageSetsSequence
    type: 1
    attributes:
      - keyword: ImageSetSelectorSequence
        type: 1
        attributes:
          - keyword: ImageSetSelectorUsageFlag
            type: 1
            value_sets:
              - enumerated:
                  - MATCH
                  - NO_MATCH
                origin: grammar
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
        attributes:
          - keyword: ImageSetNumber
            type: 1
          - keyword: ImageSetSelectorCategory
            type: 1
            value_sets:
              - enumerated:
                  - RELATIVE_TIME
                  - ABSTRACT_PRIOR
                origin: grammar
          - keyword: RelativeTime
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: bd3f2f987010
          - keyword: RelativeTimeUnits
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ae835d71237e
            value_sets:
              - enumerated:
                  - SECONDS
                  - MINUTES
                  - HOURS
                  - DAYS
                  - WEEKS
                  - MONTHS
                  - YEARS
                origin: grammar
          - keyword: AbstractPriorValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 166cba8f52d1
          - keyword: AbstractPriorCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1883f90c9ed2
            attributes:
              - include: code_sequence
          - keyword: ImageSetLabel
            type: 3
  - keyword: HangingProtocolUserIdentificationCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: HangingProtocolUserGroupName
    type: 3
  - keyword: SourceHangingProtocolSequence
    type: 3
    attributes:
      - include: sop_instance_reference
