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
    items: 1-n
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
    required_if: absent(ClinicalTrialSubjectReadingID)
    otherwise: allowed
    sentence: e8153ff0e848
  - keyword: IssuerOfClinicalTrialSubjectID
    type: 3
  - keyword: ClinicalTrialSubjectReadingID
    type: 1C
    required_if: absent(ClinicalTrialSubjectID)
    otherwise: allowed
    sentence: d13b486fadd7
  - keyword: IssuerOfClinicalTrialSubjectReadingID
    type: 3
  - keyword: ClinicalTrialProtocolEthicsCommitteeName
    type: 1C
    required_if: present(ClinicalTrialProtocolEthicsCommitteeApprovalNumber)
    sentence: 5962b4a516bc
  - keyword: ClinicalTrialProtocolEthicsCommitteeApprovalNumber
    type: 3
