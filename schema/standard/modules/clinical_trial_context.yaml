# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Trial Context
table: C.34.4-1
section: C.34.4
attributes:
  - keyword: ClinicalTrialSponsorName
    type: 1
  - keyword: ClinicalTrialProtocolID
    type: 1
  - keyword: ClinicalTrialProtocolName
    type: 2
  - keyword: ClinicalTrialSiteID
    type: 2
  - keyword: ClinicalTrialSiteName
    type: 2
  - keyword: ClinicalTrialProtocolEthicsCommitteeName
    type: 1C
    required_if: present(ClinicalTrialProtocolEthicsCommitteeApprovalNumber)
    sentence: 5962b4a516bc
  - keyword: ClinicalTrialProtocolEthicsCommitteeApprovalNumber
    type: 3
  - keyword: EthicsCommitteeApprovalEffectivenessStartDate
    type: 3
  - keyword: EthicsCommitteeApprovalEffectivenessEndDate
    type: 3
  - keyword: ClinicalTrialCoordinatingCenterName
    type: 2
