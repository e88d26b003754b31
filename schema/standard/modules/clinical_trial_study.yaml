# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Trial Study
table: C.7-4b
section: C.7.2.3
attributes:
  - keyword: ClinicalTrialTimePointID
    type: 2
  - keyword: IssuerOfClinicalTrialTimePointID
    type: 3
  - keyword: ClinicalTrialTimePointDescription
    type: 3
  - keyword: ClinicalTrialTimePointTypeCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: LongitudinalTemporalOffsetFromEvent
    type: 3
  - keyword: LongitudinalTemporalEventType
    type: 1C
    required_if: present(LongitudinalTemporalOffsetFromEvent)
    sentence: 261d1b6c8380
    value_sets:
      - defined:
          - ENROLLMENT
          - BASELINE
        origin: grammar
  - keyword: ConsentForClinicalTrialUseSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DistributionType
        type: 1C
        required_if: ConsentForDistributionFlag in ("YES", "WITHDRAWN")
        sentence: b6bcbd3bb81f
        value_sets:
          - defined:
              - NAMED_PROTOCOL
              - RESTRICTED_REUSE
              - PUBLIC_RELEASE
            origin: grammar
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 922ade015d6d
      - keyword: IssuerOfClinicalTrialProtocolID
        type: 3
      - keyword: ConsentForDistributionFlag
        type: 1
        value_sets:
          - enumerated:
              - "NO"
              - "YES"
              - WITHDRAWN
            origin: grammar
