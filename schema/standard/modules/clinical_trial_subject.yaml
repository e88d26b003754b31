# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Trial Subject
table: C.7-2b
section: C.7.1.3
attributes:
  - keyword: ClinicalTrialSponsorName
    type: 1
  - keyword: ClinicalTrialProtocolID
    type: 1
  - keyword: IssuerOfClinicalTrialProtocolID
    type: 3
  - keyword: OtherClinicalTrialProtocolIDsSequence
    type: 3
    attributes:
      - keyword: ClinicalTrialProtocolID
        type: 1
      - keyword: IssuerOfClinicalTrialProtocolID
        type: 1
  - keyword: ClinicalTrialProtocolName
    type: 2
  - keyword: ClinicalTrialSiteID
    type: 2
  - keyword: IssuerOfClinicalTrialSiteID
    type: 3
  - keyword: ClinicalTrialSiteName
    type: 2
  - keyword: ClinicalTrialSubjectID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c07d41a9a811
  - keyword: IssuerOfClinicalTrialSubjectID
    type: 3
  - keyword: ClinicalTrialSubjectReadingID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c0efcb0757e0
  - keyword: IssuerOfClinicalTrialSubjectReadingID
    type: 3
  - keyword: ClinicalTrialProtocolEthicsCommitteeName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 279799fc56a2
  - keyword: ClinicalTrialProtocolEthicsCommitteeApprovalNumber
    type: 3
