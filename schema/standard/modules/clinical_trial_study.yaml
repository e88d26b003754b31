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
    defined:
      - ENROLLMENT
      - BASELINE
  - keyword: ConsentForClinicalTrialUseSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DistributionType
        type: 1C
        required_if: ConsentForDistributionFlag in ("YES", "WITHDRAWN")
        sentence: b6bcbd3bb81f
        defined:
          - NAMED_PROTOCOL
          - RESTRICTED_REUSE
          - PUBLIC_RELEASE
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: DistributionType == "NAMED_PROTOCOL" and fact(consent_for_other_protocol)
        sentence: 922ade015d6d
        origin: reading
      - keyword: IssuerOfClinicalTrialProtocolID
        type: 3
      - keyword: ConsentForDistributionFlag
        type: 1
        enumerated:
          - "NO"
          - "YES"
          - WITHDRAWN
