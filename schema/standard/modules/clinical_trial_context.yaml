# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Clinical Trial Context
table: C.34.4-1
section: C.34.4
attributes:
  - keyword: ClinicalTrialSponsorName
    type: 1
    paragraph: para_f00c24de-2f73-4795-ba8f-3799f2512157
  - keyword: ClinicalTrialProtocolID
    type: 1
    paragraph: para_103e246e-db4f-4f9a-bd62-4d7180c5bc06
  - keyword: ClinicalTrialProtocolName
    type: 2
    paragraph: para_7758728f-1fee-4e9e-aaaa-6f70d2a26740
  - keyword: ClinicalTrialSiteID
    type: 2
    paragraph: para_ecce834c-0907-4988-aa38-4bee26bdfde7
  - keyword: ClinicalTrialSiteName
    type: 2
    paragraph: para_35a63696-0b49-4c9c-9846-4f7b1240ff88
  - keyword: ClinicalTrialProtocolEthicsCommitteeName
    type: 1C
    required_if: present(ClinicalTrialProtocolEthicsCommitteeApprovalNumber)
    sentence: 5962b4a516bc
    paragraph: para_8af93895-2cbf-4eb3-b874-bbef89e5883a
  - keyword: ClinicalTrialProtocolEthicsCommitteeApprovalNumber
    type: 3
    paragraph: para_e3d95942-630b-470c-b5bd-23dfba29af1c
  - keyword: EthicsCommitteeApprovalEffectivenessStartDate
    type: 3
    paragraph: para_63bb22f3-1dc6-4961-bbad-3d340badf419
  - keyword: EthicsCommitteeApprovalEffectivenessEndDate
    type: 3
    paragraph: para_8ffb6402-047c-4a18-ba06-c0d97b71d480
  - keyword: ClinicalTrialCoordinatingCenterName
    type: 2
    paragraph: para_7953ddea-0eda-44f7-a4a2-10e041e57e07
