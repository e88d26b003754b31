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
    attributes:
      - include: code_sequence
  - keyword: LongitudinalTemporalOffsetFromEvent
    type: 3
  - keyword: LongitudinalTemporalEventType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a1fc1b794c63
    value_sets:
      - defined:
          - ENROLLMENT
          - BASELINE
        origin: grammar
  - keyword: ConsentForClinicalTrialUseSequence
    type: 3
    attributes:
      - keyword: DistributionType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 80e4053ffd6b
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
        sentence: 5b5fb58069e9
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
